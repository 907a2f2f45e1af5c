/** What the results say: winners, costs, verdicts and the paper's claims. Not API. */
@NullMarked
package org.lasort.internal.report.analysis;

import org.jspecify.annotations.NullMarked;
