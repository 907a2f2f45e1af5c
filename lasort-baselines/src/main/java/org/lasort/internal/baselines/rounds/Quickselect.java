package org.lasort.internal.baselines.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.Seeds;

/**
 * Quickselect and quicksort in one: each round partitions every stretch that reaches into the
 * wanted places. The first pivot is the predicted k-th, or the predicted median for a whole sort.
 * Later ones are the predicted medians of their stretches, and random if that has gone badly.
 */
public final class Quickselect implements Selection {
  private record Stretch(int from, int to) {}

  @Override
  public int[] top(int k, int[] predicted, RoundJudge judge) {
    int n = predicted.length;
    int[] items = predicted.clone();
    Random random = Seeds.generator(n);
    List<Stretch> open = n > 1 && k > 0 ? List.of(new Stretch(0, n)) : List.of();
    for (int depth = 0; !open.isEmpty(); depth++) {
      List<int[]> pairs = new ArrayList<>();
      for (Stretch stretch : open) {
        int length = stretch.to - stretch.from;
        int offset =
            depth == 0 && k < n
                ? k - 1
                : depth < 3 * Bits.length(n) ? length / 2 : random.nextInt(length);
        int pivot = items[stretch.from + offset];
        Arrays.stream(items, stretch.from, stretch.to)
            .filter(item -> item != pivot)
            .forEach(item -> pairs.add(new int[] {item, pivot}));
      }
      open =
          partition(items, open, pairs, judge.less(pairs)).stream()
              .filter(stretch -> stretch.from < k && stretch.to - stretch.from > 1)
              .toList();
    }
    return Arrays.copyOf(items, k);
  }

  /** Each side keeps its predicted order. */
  private static List<Stretch> partition(
      int[] items, List<Stretch> stretches, List<int[]> pairs, boolean[] less) {
    List<Stretch> parts = new ArrayList<>();
    int first = 0;
    for (Stretch stretch : stretches) {
      int end = first + stretch.to - stretch.from - 1;
      int middle = stretch.from + (int) IntStream.range(first, end).filter(at -> less[at]).count();
      items[middle] = pairs.get(first)[1];
      for (int low = stretch.from, high = middle + 1; first < end; first++) {
        items[less[first] ? low++ : high++] = pairs.get(first)[0];
      }
      parts.add(new Stretch(stretch.from, middle));
      parts.add(new Stretch(middle + 1, stretch.to));
    }
    return parts;
  }
}
