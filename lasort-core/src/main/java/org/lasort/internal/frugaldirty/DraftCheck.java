package org.lasort.internal.frugaldirty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lasort.IndexComparator;
import org.lasort.internal.dirty.EqualItems;
import org.lasort.internal.frugal.FrugalSort;

/**
 * Puts a drafted list in the clean order. The draft is a positional prediction, so {@link
 * FrugalSort} does the work; this class keeps it from asking what follows from the order of the
 * items that were certain before the draft, and notes which items prove equal.
 */
final class DraftCheck {
  private final PivotList list;
  private final int[] draft;
  private final IndexComparator clean;
  private final EqualItems equalItems;

  // What is known of each drafted item, on a scale where the k-th certain item is at 2k + 1.
  private final int[] lows;
  private final int[] highs;

  /** A check of a list that holds the {@code certain} items in their order, and others. */
  DraftCheck(PivotList list, int[] certain, IndexComparator clean, EqualItems equalItems) {
    this.list = list;
    this.clean = clean;
    this.equalItems = equalItems;
    draft = list.toArray();
    lows = new int[draft.length];
    highs = new int[draft.length];
    int next = 0;
    for (int rank = 0; rank < draft.length; rank++) {
      if (next < certain.length && draft[rank] == certain[next]) {
        lows[rank] = 2 * next++ + 1;
        highs[rank] = lows[rank];
      } else {
        highs[rank] = 2 * certain.length;
      }
    }
  }

  /** Leaves the list sorted, with one item for each key. */
  void correct() {
    int[] ranks = new FrugalSort().order(IntStream.range(0, draft.length).toArray(), this::compare);
    double[] suspicions = new double[draft.length];
    Arrays.setAll(suspicions, list::suspicion);
    list.clear();
    for (int rank : ranks) {
      if (equalItems.leads(draft[rank])) {
        list.insert(list.size(), draft[rank], suspicions[rank]);
      }
    }
  }

  private int compare(int i, int j) {
    if (highs[i] < lows[j]) {
      return -1;
    } else if (highs[j] < lows[i]) {
      return 1;
    }
    int answer = clean.compare(draft[i], draft[j]);
    if (answer < 0) {
      noteLess(i, j);
    } else if (answer > 0) {
      noteLess(j, i);
    } else {
      equalItems.join(draft[i], draft[j]);
      lows[i] = Math.max(lows[i], lows[j]);
      lows[j] = lows[i];
      highs[i] = Math.min(highs[i], highs[j]);
      highs[j] = highs[i];
    }
    return answer;
  }

  /** The order is strict, so a bound that is a certain item's place moves to the gap beside it. */
  private void noteLess(int lesser, int greater) {
    highs[lesser] = Math.min(highs[lesser], highs[greater] & ~1);
    lows[greater] = Math.max(lows[greater], (lows[lesser] + 1) & ~1);
  }
}
