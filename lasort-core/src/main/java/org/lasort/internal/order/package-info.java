/** Ordering by prediction, and moving the caller's items. Not API. */
@NullMarked
package org.lasort.internal.order;

import org.jspecify.annotations.NullMarked;
