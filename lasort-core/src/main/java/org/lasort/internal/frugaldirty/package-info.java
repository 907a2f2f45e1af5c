/** The sorter that learns how a dirty comparator errs. Not API. */
@NullMarked
package org.lasort.internal.frugaldirty;

import org.jspecify.annotations.NullMarked;
