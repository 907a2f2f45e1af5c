package org.lasort.internal.report.analysis;

import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.stats.Sample;

/**
 * One algorithm's clean and dirty comparisons per item on one input. The standard deviations are
 * over the repetitions or, if the input is a table with several groups, over the groups.
 */
public record CountStats(Sample clean, Sample dirty) {
  static CountStats of(List<Count> rows) {
    return new CountStats(
        perItem(rows, count -> (double) count.clean()),
        perItem(rows, count -> (double) count.dirty()));
  }

  /** Divides a total by the items sorted. Groups are weighted by size, so each item counts once. */
  static Sample perItem(Collection<Count> rows, ToDoubleFunction<Count> total) {
    Collection<List<Count>> groups = groupBy(rows, Count::group).values();
    if (groups.size() <= 1) {
      return Sample.of(
          rows.stream().mapToDouble(count -> total.applyAsDouble(count) / count.items()));
    }
    double[] means = groups.stream().mapToDouble(group -> perItem(group, total).mean()).toArray();
    double[] sizes = groups.stream().mapToDouble(group -> group.get(0).items()).toArray();
    double sum = IntStream.range(0, means.length).mapToDouble(i -> means[i] * sizes[i]).sum();
    return new Sample(sum / StatUtils.sum(sizes), Sample.of(Arrays.stream(means)).deviation());
  }
}
