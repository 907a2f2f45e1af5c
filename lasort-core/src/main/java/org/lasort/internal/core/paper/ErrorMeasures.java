package org.lasort.internal.core.paper;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.PredictedOrder;

/** The errors of predictions, as {@link org.lasort.PredictionError} defines them. */
public final class ErrorMeasures {
  private ErrorMeasures() {}

  /** For each item, the first and last place in the sorted order that its value occupies. */
  private static final class Places {
    final int[] first;
    final int[] last;

    Places(int[] values) {
      int n = values.length;
      int[] order = PredictedOrder.of(values);
      first = new int[n];
      last = new int[n];
      int start = 0;
      for (int end = 1; end <= n; end++) {
        if (end == n || values[order[end]] != values[order[start]]) {
          for (int place = start; place < end; place++) {
            first[order[place]] = start;
            last[order[place]] = end - 1;
          }
          start = end;
        }
      }
    }
  }

  /** The distance from each item's predicted place to the nearest place that is right for it. */
  public static int[] displacement(int[] predicted, int[] truth) {
    int[] places = asPlaces(predicted);
    Places right = new Places(truth);
    int[] errors = new int[predicted.length];
    Arrays.setAll(
        errors, i -> Math.max(0, Math.max(right.first[i] - places[i], places[i] - right.last[i])));
    return errors;
  }

  private static int[] asPlaces(int[] predicted) {
    if (Arrays.stream(predicted).allMatch(place -> place >= 0 && place < predicted.length)) {
      return predicted;
    }
    Places ranked = new Places(predicted);
    int[] places = new int[predicted.length];
    Arrays.setAll(places, i -> (ranked.first[i] + ranked.last[i]) >>> 1);
    return places;
  }

  /** For each item, how many greater items were predicted no later. */
  public static int[] left(int[] predicted, int[] truth) {
    int n = predicted.length;
    int[] order = PredictedOrder.of(predicted);
    int[] truePlace = new Places(truth).first;
    int[] fenwick = new int[n];
    int[] errors = new int[n];
    int entered = 0;
    for (int item : order) {
      for (; entered < n && predicted[order[entered]] == predicted[item]; entered++) {
        for (int k = truePlace[order[entered]]; k < n; k |= k + 1) {
          fenwick[k]++;
        }
      }
      int noGreater = 0;
      for (int k = truePlace[item]; k >= 0; k = (k & (k + 1)) - 1) {
        noGreater += fenwick[k];
      }
      errors[item] = entered - noGreater;
    }
    return errors;
  }

  /** For each item, how many lesser items were predicted no earlier. */
  public static int[] right(int[] predicted, int[] truth) {
    return left(mirrored(predicted), mirrored(truth));
  }

  /** The complement reverses the order of all ints; negation would overflow. */
  private static int[] mirrored(int[] values) {
    return Arrays.stream(values).map(value -> ~value).toArray();
  }

  /** For each item, the number of its pairs that the dirty comparator gets wrong. */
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

  /** An unbiased estimate of {@link #dirty}, or the count itself where that is no dearer. */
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
