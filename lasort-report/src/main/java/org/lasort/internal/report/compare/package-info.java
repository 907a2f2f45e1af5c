/** What changed between two runs, and whether that is a regression. */
@NullMarked
package org.lasort.internal.report.compare;

import org.jspecify.annotations.NullMarked;
