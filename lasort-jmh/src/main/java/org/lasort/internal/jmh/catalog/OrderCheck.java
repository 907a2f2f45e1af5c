package org.lasort.internal.jmh.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks a sorter's answer against the truth. */
public final class OrderCheck {
  private OrderCheck() {}

  /** As {@link #check}, for a result that has only the first places. */
  public static void checkTop(Problem problem, int[] top, boolean stable) {
    int[] ranks = problem.instance().ranks();
    Set<Integer> taken = Arrays.stream(top).boxed().collect(Collectors.toSet());
    IntStream rest =
        IntStream.range(0, ranks.length)
            .boxed()
            .filter(item -> !taken.contains(item))
            .sorted(Comparator.comparingInt(item -> ranks[item]))
            .mapToInt(item -> item);
    check(problem, IntStream.concat(Arrays.stream(top), rest).toArray(), stable);
  }

  /** Throws a {@link MeasurementException} that says how the order is wrong, if it is. */
  public static void check(Problem problem, int[] order, boolean stable) {
    int[] ranks = problem.instance().ranks();
    checkPermutation(ranks.length, order);
    for (int place = 0; place < order.length; place++) {
      int item = order[place];
      int before = order[Math.max(0, place - 1)];
      if (ranks[before] > ranks[item]) {
        throw new MeasurementException(
            "wrong order: item " + before + " stands before the lesser item " + item);
      }
      if (stable && ranks[before] == ranks[item] && before > item) {
        throw new MeasurementException(
            "wrong order: the equal items " + item + " and " + before + " changed places");
      }
    }
  }

  static void checkPermutation(int n, int[] order) {
    if (order.length != n) {
      throw new MeasurementException("wrong order: " + order.length + " items instead of " + n);
    }
    boolean[] seen = new boolean[n];
    for (int item : order) {
      if (item < 0 || item >= n || seen[item]) {
        throw new MeasurementException(
            "wrong order: item " + item + " is doubled or does not exist");
      }
      seen[item] = true;
    }
  }
}
