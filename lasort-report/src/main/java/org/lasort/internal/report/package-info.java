/** Turns results into a dashboard and a summary for the terminal. Not API. */
@NullMarked
package org.lasort.internal.report;

import org.jspecify.annotations.NullMarked;
