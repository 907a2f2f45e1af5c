package org.lasort.internal.report.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.GeometricSummary;
import org.lasort.internal.report.stats.Line;

/**
 * How slow the host was while each synthetic comparator cost was timed.
 *
 * <p>The costs are timed one after another, and the host's speed may change in between. All sorters
 * take turns at one cost, so if they all miss their fitted lines there by the same factor, the host
 * is the cause. The lines and these factors are fitted alternately.
 *
 * @param slowdowns a factor for each comparator's id; their geometric mean is 1
 */
public record HostDrift(Map<String, Double> slowdowns) {
  static final HostDrift NONE = new HostDrift(Map.of());

  /** This is enough to undo a slowdown of 50% at one cost. More would mostly fit the noise. */
  private static final int ITERATIONS = 30;

  /** Estimates the drift from each sorter's timings at the synthetic costs. */
  static HostDrift estimate(List<List<Timing>> timingsBySorter) {
    HostDrift drift = NONE;
    for (int i = 0; i < ITERATIONS; i++) {
      drift = drift.refine(timingsBySorter);
    }
    return drift;
  }

  private HostDrift refine(List<List<Timing>> timingsBySorter) {
    Map<String, DescriptiveStatistics> residuals = new HashMap<>();
    for (List<Timing> timings : timingsBySorter) {
      Optional<Line> line = fitLine(timings);
      for (Timing timing : timings) {
        double fitted = line.map(fit -> fit.at(timing.comparatorNs())).orElse(0.0);
        // A timing without fork times did not take turns with the others.
        if (fitted > 0 && !timing.forks().ns().isEmpty()) {
          residuals
              .computeIfAbsent(timing.comparator(), id -> new DescriptiveStatistics())
              .addValue(timing.ns() / fitted);
        }
      }
    }
    // With a single sorter, a slow host cannot be told from a slow sorter.
    residuals.values().removeIf(ratios -> ratios.getN() < 2);
    Map<String, Double> medians = new HashMap<>();
    residuals.forEach((comparator, ratios) -> medians.put(comparator, ratios.getPercentile(50)));
    double mean = GeometricSummary.of(medians.values(), Double::doubleValue).mean();
    medians.replaceAll((comparator, median) -> median / mean);
    return new HostDrift(medians);
  }

  /** Returns the time that a host of constant speed would have measured. */
  double correctedNs(Timing timing) {
    return timing.ns() / slowdowns.getOrDefault(timing.comparator(), 1.0);
  }

  /**
   * Fits a line to one sorter's corrected times. The slope is fitted and not taken from the counted
   * comparisons, because a parallel sorter waits for only some of its comparisons.
   */
  Optional<Line> fitLine(List<Timing> timings) {
    return Line.fit(
            timings.stream().mapToDouble(Timing::comparatorNs).toArray(),
            timings.stream().mapToDouble(this::correctedNs).toArray())
        .filter(line -> line.slope() > 0);
  }
}
