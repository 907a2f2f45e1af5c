/**
 * Turns the text of cells into exact numbers: amounts, ranks, durations and dates. Start at {@link
 * org.lasort.internal.io.value.ValueParser}.
 */
@NullMarked
package org.lasort.internal.io.value;

import org.jspecify.annotations.NullMarked;
