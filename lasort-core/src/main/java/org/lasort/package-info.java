/**
 * Exact sorting with predictions. Start at {@link org.lasort.PositionalSorters} or {@link
 * org.lasort.DirtySorters}.
 */
@NullMarked
package org.lasort;

import org.jspecify.annotations.NullMarked;
