package org.lasort.internal.baselines;

import org.lasort.IndexComparator;
import org.lasort.internal.core.support.RankedList;

/**
 * Binary insertion into a list with access by rank. On random input it is within a tenth of a
 * comparison per item of log2(n!), and on any other it makes hardly fewer. So it shows the least
 * that a sort can cost if it ignores the predictions. A search ends when it finds an equal item.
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
