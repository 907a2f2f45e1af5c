package org.lasort.internal.core.paper;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.PredictedOrder;

/** The errors of predictions, as {@link org.lasort.PredictionError} defines them. */
public final class ErrorMeasures {
  private ErrorMeasures() {}

  /** For each item, the first and the last rank that items with its value have in sorted order. */
  private static final class RankRanges {
    final int[] first;
    final int[] last;

    RankRanges(int[] values) {
      int n = values.length;
      int[] order = PredictedOrder.of(values);
      first = new int[n];
      last = new int[n];
      int start = 0;
      for (int end = 1; end <= n; end++) {
        if (end == n || values[order[end]] != values[order[start]]) {
          for (int rank = start; rank < end; rank++) {
            first[order[rank]] = start;
            last[order[rank]] = end - 1;
          }
          start = end;
        }
      }
    }
  }

  /** Returns the distance from each item's predicted rank to the nearest of its correct ranks. */
  public static int[] displacement(int[] predicted, int[] truth) {
    int[] ranks = asRanks(predicted);
    RankRanges correct = new RankRanges(truth);
    int[] errors = new int[predicted.length];
    Arrays.setAll(
        errors,
        i -> Math.max(0, Math.max(correct.first[i] - ranks[i], ranks[i] - correct.last[i])));
    return errors;
  }

  private static int[] asRanks(int[] predicted) {
    if (Arrays.stream(predicted).allMatch(rank -> rank >= 0 && rank < predicted.length)) {
      return predicted;
    }
    RankRanges ranges = new RankRanges(predicted);
    int[] ranks = new int[predicted.length];
    Arrays.setAll(ranks, i -> (ranges.first[i] + ranges.last[i]) >>> 1);
    return ranks;
  }

  /** Counts, for each item, the greater items that were predicted no later, with a Fenwick tree. */
  public static int[] left(int[] predicted, int[] truth) {
    int n = predicted.length;
    int[] order = PredictedOrder.of(predicted);
    int[] trueRank = new RankRanges(truth).first;
    int[] fenwick = new int[n];
    int[] errors = new int[n];
    int added = 0;
    for (int item : order) {
      for (; added < n && predicted[order[added]] == predicted[item]; added++) {
        for (int k = trueRank[order[added]]; k < n; k |= k + 1) {
          fenwick[k]++;
        }
      }
      int noGreater = 0;
      for (int k = trueRank[item]; k >= 0; k = (k & (k + 1)) - 1) {
        noGreater += fenwick[k];
      }
      errors[item] = added - noGreater;
    }
    return errors;
  }

  /** Counts, for each item, the lesser items that were predicted no earlier. */
  public static int[] right(int[] predicted, int[] truth) {
    return left(mirrored(predicted), mirrored(truth));
  }

  /** The complement reverses the order of all ints; negation would overflow. */
  private static int[] mirrored(int[] values) {
    return Arrays.stream(values).map(value -> ~value).toArray();
  }

  /** Counts, for each item, the pairs with it that the dirty comparator gets wrong. */
  public static int[] dirty(int n, IndexComparator dirty, IndexComparator clean) {
    int[] errors = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        if (isWrong(i, j, dirty, clean)) {
          errors[i]++;
          errors[j]++;
        }
      }
    }
    return errors;
  }

  /** Estimates {@link #dirty} without bias, or computes it exactly if that costs no more. */
  public static double[] estimateDirty(
      int n, IndexComparator dirty, IndexComparator clean, int samplesPerItem, long seed) {
    if (2L * samplesPerItem >= n - 1) {
      return Arrays.stream(dirty(n, dirty, clean)).asDoubleStream().toArray();
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[] errors = new double[n];
    for (int item = 0; item < n; item++) {
      int wrong = 0;
      for (int sample = 0; sample < samplesPerItem; sample++) {
        int other = random.nextInt(n - 1);
        if (other < item
            ? isWrong(other, item, dirty, clean)
            : isWrong(item, other + 1, dirty, clean)) {
          wrong++;
        }
      }
      errors[item] = (double) wrong * (n - 1) / samplesPerItem;
    }
    return errors;
  }

  private static boolean isWrong(int i, int j, IndexComparator dirty, IndexComparator clean) {
    int truth = Integer.signum(clean.compare(i, j));
    return truth != 0 && Integer.signum(dirty.compare(i, j)) != truth;
  }
}
