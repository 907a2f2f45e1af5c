package org.lasort.internal.core.frugal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.IndexComparator;

/** Sorts keys, checks that the order is right and stable, and keeps the questions asked. */
final class RecordedSort {
  private RecordedSort() {}

  record Question(int item, int other, int answer) {}

  /** The questions when the items are predicted to be in their present order. */
  static List<Question> of(double[] keys) {
    return of(keys, IntStream.range(0, keys.length).toArray());
  }

  static List<Question> of(double[] keys, int[] predictedPositions) {
    List<Question> questions = new ArrayList<>();
    IndexComparator clean =
        (i, j) -> {
          int answer = Double.compare(keys[i], keys[j]);
          questions.add(new Question(i, j, answer));
          return answer;
        };
    int[] order = new FrugalSort().order(predictedPositions, clean);
    assertThat(order).isEqualTo(sorted(keys, Comparator.naturalOrder()));
    return questions;
  }

  /** What the JDK's stable sort asks, starting from the present order. */
  static int askedByJdk(double[] keys) {
    int[] asked = {0};
    sorted(
        keys,
        (a, b) -> {
          asked[0]++;
          return a.compareTo(b);
        });
    return asked[0];
  }

  private static int[] sorted(double[] keys, Comparator<Double> byKey) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparing(i -> keys[i], byKey))
        .mapToInt(i -> i)
        .toArray();
  }
}
