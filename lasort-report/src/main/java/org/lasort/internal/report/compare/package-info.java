/** Finds what changed between two runs, and whether that is a regression. Not API. */
@NullMarked
package org.lasort.internal.report.compare;

import org.jspecify.annotations.NullMarked;
