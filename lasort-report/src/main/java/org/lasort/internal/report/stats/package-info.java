/** Means, confidence intervals, significance tests and fitted lines. Not API. */
@NullMarked
package org.lasort.internal.report.stats;

import org.jspecify.annotations.NullMarked;
