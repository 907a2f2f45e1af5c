/**
 * What {@code lasort sort} does: it ranks a user's rows with a program or a person as the judge.
 * Start at {@link org.lasort.internal.judge.SortJob}.
 */
@NullMarked
package org.lasort.internal.judge;

import org.jspecify.annotations.NullMarked;
