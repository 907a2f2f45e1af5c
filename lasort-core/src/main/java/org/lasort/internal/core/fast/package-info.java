/**
 * The sorters that take the least time. Start at {@code HybridSort}. Not API.
 *
 * <p>An item's <em>position</em> is its index in the predicted order, and its <em>offset</em> is
 * its index within its block. The sorts rearrange arrays of these, called {@code order}, and move
 * the items themselves as seldom as possible. An <em>outlier</em> is an item that is far from where
 * it belongs; outliers are sorted separately and merged in later. An item's <em>inversions</em> are
 * the earlier items that it has to pass, not counting outliers.
 *
 * <p>The thresholds were chosen by benchmark on x86 servers. They affect the time and the number of
 * comparisons, but never the result.
 */
package org.lasort.internal.core.fast;
