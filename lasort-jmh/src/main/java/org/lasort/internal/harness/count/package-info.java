/** Counting comparisons. Not API. */
@NullMarked
package org.lasort.internal.harness.count;

import org.jspecify.annotations.NullMarked;
