package org.lasort.internal.baselines;

import org.lasort.IndexComparator;
import org.lasort.internal.core.support.RankedList;

/**
 * Binary insertion into a list with access by rank. Its comparisons are within a tenth of a
 * comparison per item of log2(n!) on random input, and hardly fewer on any other: the cost of
 * ignoring predictions when nothing is wasted. An equal answer ends a search.
 */
public final class BinaryInsertionSort extends PresortedBaseline {
  @Override
  void sortIndices(int[] items, IndexComparator order) {
    RankedList sorted = new RankedList(items.length, /* tagged= */ false);
    for (int item : items) {
      int found = sorted.search(item, 0, sorted.size(), order);
      sorted.insert(found < 0 ? ~found : found + 1, item);
    }
    System.arraycopy(sorted.toArray(), 0, items, 0, items.length);
  }
}
