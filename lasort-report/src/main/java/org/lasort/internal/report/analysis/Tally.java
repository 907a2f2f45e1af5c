package org.lasort.internal.report.analysis;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.stats.Sample;

/**
 * One algorithm's comparisons per item in one cell. The spread is over the repetitions or, where
 * there are several groups, over those.
 */
public record Tally(Sample clean, Sample dirty) {
  static Tally of(List<Count> rows) {
    return new Tally(
        perItem(rows, count -> (double) count.clean()),
        perItem(rows, count -> (double) count.dirty()));
  }

  /** Groups are pooled, so that each item counts once, whatever the size of its group. */
  static Sample perItem(Collection<Count> rows, ToDoubleFunction<Count> total) {
    Collection<List<Count>> groups = Analysis.groups(rows, Count::group).values();
    if (groups.size() <= 1) {
      return Sample.of(
          rows.stream().mapToDouble(count -> total.applyAsDouble(count) / count.items()));
    }
    double[] means = groups.stream().mapToDouble(group -> perItem(group, total).mean()).toArray();
    int[] sizes = groups.stream().mapToInt(group -> group.get(0).items()).toArray();
    double sum = IntStream.range(0, means.length).mapToDouble(k -> means[k] * sizes[k]).sum();
    return new Sample(
        sum / Arrays.stream(sizes).asDoubleStream().sum(),
        Sample.of(Arrays.stream(means)).deviation());
  }
}
