/** One model of a chart, which XChart draws for print and uPlot on the page. Not API. */
@NullMarked
package org.lasort.internal.report.chart;

import org.jspecify.annotations.NullMarked;
