/**
 * Exact sorting with predictions. The <em>clean</em> comparator defines the true order, and a
 * <em>dirty</em> one is a cheap guess at it. Start at {@link org.lasort.PositionalSorters} or
 * {@link org.lasort.DirtySorters}; for the top k, or many questions at once, at {@link
 * org.lasort.Ranking}.
 *
 * <p>Every sorter that the first two classes return keeps one contract:
 *
 * <ul>
 *   <li>The result is the clean order, whatever the predictions say, and equal items keep their
 *       input order.
 *   <li>A predicted position is any {@code int}, repeated or not. Only the order of predictions
 *       matters. A dirty comparator may be cyclic, may contradict itself, and may answer 0 for
 *       "cannot tell".
 *   <li>If a comparator throws, the exception reaches the caller and the items are unchanged.
 *   <li>If the clean comparator is not a total order, the sort still ends in O(n log n)
 *       comparisons. It leaves a permutation of the input, or throws {@link
 *       java.lang.IllegalArgumentException} and leaves the items unchanged.
 *   <li>No item is compared with itself, only the sign of an answer is used, and the predictions
 *       are not changed.
 *   <li>It makes O(n log n) clean comparisons at worst (in expectation, if it takes a seed), in
 *       O(n) memory and without deep recursion. Each factory says how many dirty ones it makes;
 *       only {@link org.lasort.DirtySorters#hedgeExact} needs a quadratic number.
 *   <li>Any list that {@link java.util.List#sort} can sort is sorted. An unmodifiable one is
 *       refused before any comparison. If the list changes during the sort, it is left as it then
 *       is, with a {@link java.util.ConcurrentModificationException}. As in its own sort, a
 *       synchronized list stays locked throughout.
 *   <li>It is immutable and can be shared by threads. The same seed gives the same comparisons,
 *       except in {@link org.lasort.PositionalSorters#auto}, which reads a clock. Comparators are
 *       called from the caller's thread alone, except by {@link
 *       org.lasort.PositionalSorters#fastParallel}.
 *   <li>A null argument or a mismatched length is refused before any work, with a message that
 *       names the argument. So are more than 715,827,879 items for a sorter of {@link
 *       org.lasort.DirtySorters}.
 * </ul>
 *
 * <p>Every method here throws {@link java.lang.NullPointerException} for a null argument.
 */
@NullMarked
package org.lasort;

import org.jspecify.annotations.NullMarked;
