package org.lasort.internal.baselines.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Seeds;

/**
 * Answers batches of questions, and counts them and their rounds. It remembers its answers, so no
 * pair is counted twice, and it orders equal items by their index.
 */
public final class RoundJudge {
  private final IndexComparator clean;
  private final int width;
  private final Map<Long, Boolean> cache = new HashMap<>();
  private long rounds;

  /** A batch of more than {@code width} questions takes several rounds. */
  public RoundJudge(IndexComparator clean, int width) {
    this.clean = clean;
    this.width = width;
  }

  /** Returns, for each pair, whether its first item belongs before its second. */
  boolean[] less(List<int[]> pairs) {
    long before = questions();
    boolean[] less = new boolean[pairs.size()];
    for (int i = 0; i < less.length; i++) {
      int low = Math.min(pairs.get(i)[0], pairs.get(i)[1]);
      int high = Math.max(pairs.get(i)[0], pairs.get(i)[1]);
      boolean lowFirst =
          cache.computeIfAbsent(
              Seeds.mix((long) low << Integer.SIZE | high), pair -> clean.compare(low, high) <= 0);
      less[i] = lowFirst == (pairs.get(i)[0] == low);
    }
    rounds += (questions() - before + width - 1) / width;
    return less;
  }

  boolean less(int one, int other) {
    return less(List.of(new int[] {one, other}))[0];
  }

  public long questions() {
    return cache.size();
  }

  public long rounds() {
    return rounds;
  }
}
