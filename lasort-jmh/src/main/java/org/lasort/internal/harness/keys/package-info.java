/** The items that are timed, and their comparators. Not API. */
@NullMarked
package org.lasort.internal.harness.keys;

import org.jspecify.annotations.NullMarked;
