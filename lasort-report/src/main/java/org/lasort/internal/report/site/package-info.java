/** A static site of runs, with their headline figures over time. */
@NullMarked
package org.lasort.internal.report.site;

import org.jspecify.annotations.NullMarked;
