/**
 * Interprets results: winners, cost models, verdicts on tables and tests of the paper's claims. Not
 * API.
 */
@NullMarked
package org.lasort.internal.report.analysis;

import org.jspecify.annotations.NullMarked;
