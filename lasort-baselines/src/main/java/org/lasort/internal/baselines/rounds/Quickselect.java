package org.lasort.internal.baselines.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.Seeds;

/**
 * Partial quicksort: each round partitions every range that overlaps the top k. The first pivot is
 * the predicted k-th item, or the predicted median for a full sort. Later pivots are the predicted
 * medians of their ranges, or random items once the recursion is too deep.
 */
public final class Quickselect implements Selection {
  /** Random pivots stay within a depth of about 3 log2 n, so deeper predicted ones are poor. */
  private static final int DEPTH_LIMIT_PER_BIT = 3;

  private record Range(int from, int to) {}

  @Override
  public int[] top(int k, int[] predicted, RoundJudge judge) {
    int n = predicted.length;
    int[] items = predicted.clone();
    Random random = Seeds.generator(n);
    List<Range> unsorted = n > 1 && k > 0 ? List.of(new Range(0, n)) : List.of();
    for (int depth = 0; !unsorted.isEmpty(); depth++) {
      List<int[]> pairs = new ArrayList<>();
      for (Range range : unsorted) {
        int length = range.to - range.from;
        int offset =
            depth == 0 && k < n
                ? k - 1
                : depth < DEPTH_LIMIT_PER_BIT * Bits.length(n)
                    ? length / 2
                    : random.nextInt(length);
        int pivot = items[range.from + offset];
        Arrays.stream(items, range.from, range.to)
            .filter(item -> item != pivot)
            .forEach(item -> pairs.add(new int[] {item, pivot}));
      }
      unsorted =
          partition(items, unsorted, pairs, judge.less(pairs)).stream()
              .filter(range -> range.from < k && range.to - range.from > 1)
              .toList();
    }
    return Arrays.copyOf(items, k);
  }

  /** Partitions each range around its pivot. Both sides keep their predicted order. */
  private static List<Range> partition(
      int[] items, List<Range> ranges, List<int[]> pairs, boolean[] less) {
    List<Range> parts = new ArrayList<>();
    int first = 0;
    for (Range range : ranges) {
      int end = first + range.to - range.from - 1;
      int middle = range.from + (int) IntStream.range(first, end).filter(i -> less[i]).count();
      items[middle] = pairs.get(first)[1];
      for (int low = range.from, high = middle + 1; first < end; first++) {
        items[less[first] ? low++ : high++] = pairs.get(first)[0];
      }
      parts.add(new Range(range.from, middle));
      parts.add(new Range(middle + 1, range.to));
    }
    return parts;
  }
}
