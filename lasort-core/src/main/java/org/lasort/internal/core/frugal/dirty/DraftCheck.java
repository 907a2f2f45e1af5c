package org.lasort.internal.core.frugal.dirty;

import java.util.Arrays;
import org.lasort.internal.core.frugal.FrugalSort;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.RankedList;

/**
 * Sorts a drafted list by clean comparisons. The draft is a positional prediction, so {@link
 * FrugalSort} does the work. This class answers, without a comparison, the questions that follow
 * from the order of the <em>verified</em> items: those inserted by clean searches before the draft.
 */
final class DraftCheck {
  private final RankedList list;
  private final int[] draft;
  private final EqualItems clean;

  // Bounds on each item's position, where verified item k is at 2k + 1 and the gap below it at 2k.
  private final int[] lows;
  private final int[] highs;

  /** The list must contain the {@code verified} items in their order, among the drafted ones. */
  DraftCheck(RankedList list, int[] verified, EqualItems clean) {
    this.list = list;
    this.clean = clean;
    draft = list.toArray();
    lows = new int[draft.length];
    highs = new int[draft.length];
    int next = 0;
    for (int rank = 0; rank < draft.length; rank++) {
      if (next < verified.length && draft[rank] == verified[next]) {
        lows[rank] = 2 * next++ + 1;
        highs[rank] = lows[rank];
      } else {
        highs[rank] = 2 * verified.length;
      }
    }
  }

  /** Leaves the list sorted, with one item for each key. */
  void correct() {
    int[] ranks = new FrugalSort().order(PredictedOrder.identity(draft.length), this::compare);
    double[] tags = new double[draft.length];
    Arrays.setAll(tags, list::tag);
    list.clear();
    for (int rank : ranks) {
      if (clean.represents(draft[rank])) {
        list.insert(list.size(), draft[rank]);
        list.setTag(list.size() - 1, tags[rank]);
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
      recordLess(i, j);
    } else if (answer > 0) {
      recordLess(j, i);
    } else {
      lows[i] = Math.max(lows[i], lows[j]);
      lows[j] = lows[i];
      highs[i] = Math.min(highs[i], highs[j]);
      highs[j] = highs[i];
    }
    return answer;
  }

  /** The order is strict, so a bound at a verified item moves into the gap beside it. */
  private void recordLess(int lesser, int greater) {
    highs[lesser] = Math.min(highs[lesser], highs[greater] & ~1);
    lows[greater] = Math.max(lows[greater], (lows[lesser] + 1) & ~1);
  }
}
