package org.lasort.internal.report.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.TimeRatio;

/**
 * The timings that can be compared: those of one machine, input and comparator.
 *
 * @param machine what ran them
 * @param cell the input
 * @param comparator the comparator's id
 * @param timings each algorithm's timing, in the manifests' order
 * @param contenders the algorithms that may win
 * @param unsettled those that might, had their timings settled
 * @param twin the second timing of one algorithm, by which the run checks itself
 */
public record Race(
    String machine,
    Cell cell,
    String comparator,
    Map<String, Timing> timings,
    List<String> contenders,
    List<String> unsettled,
    Optional<Timing> twin)
    implements Contest {
  /** Marks a timing whose warm-up ran into its cap. */
  public static final String UNSETTLED = "unsettled";

  @Override
  public double score(String algorithm) {
    Timing timing = timings.get(algorithm);
    return timing == null ? Double.NaN : timing.ns();
  }

  /** The timing of an algorithm that ran. */
  public Timing timing(String algorithm) {
    return Objects.requireNonNull(timings.get(algorithm), algorithm);
  }

  /** Whether the comparator is a step of the dial of synthetic work. */
  public boolean onDial() {
    return comparator.startsWith(Timing.SYNTHETIC_COST_PREFIX);
  }

  /** The time of one comparison; NaN if it was not measured. */
  public double comparatorNs() {
    return timings.values().stream()
        .mapToDouble(Timing::comparatorNs)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** How the items lay in memory; empty if that is not known. */
  public String layout() {
    return timings.values().stream()
        .map(timing -> timing.forks().layout())
        .max(String::compareTo)
        .orElse("");
  }

  /** The comparator, and the layout unless it is that of the input. */
  public String conditions() {
    return layout().equals("scattered") ? comparator + ", " + layout() : comparator;
  }

  /** Whether it ran, and its warm-up ended in time. */
  public boolean settled(String algorithm) {
    return timings.containsKey(algorithm) && timing(algorithm).forks().settled();
  }

  /** The first of the JDK's sorts that settled here. */
  public Optional<String> yardstick() {
    return RunCatalog.JDK_PEERS.stream().filter(this::settled).findFirst();
  }

  /** One algorithm's time over another's; NaN unless both ran. */
  public TimeRatio ratio(String algorithm, String other) {
    return timings.containsKey(algorithm) && timings.containsKey(other)
        ? timing(algorithm).ratioTo(timing(other))
        : TimeRatio.unpaired(Double.NaN);
  }

  /** The twin's time over its original's, which would be 1 on a perfect machine. */
  public Optional<TimeRatio> selfCheck() {
    return twin.filter(again -> timings.containsKey(again.timedSorter()))
        .map(again -> again.ratioTo(timing(again.timedSorter())));
  }

  /** Whether any of these algorithms is noisy. */
  public boolean noisy(List<String> algorithms) {
    return algorithms.stream().anyMatch(this::noisy);
  }

  /**
   * Whether the interval of its ratio to the yardstick is wide. The yardstick itself is held to its
   * narrowest ratio, and a time with no such ratio to its own interval.
   */
  public boolean noisy(String algorithm) {
    Timing timing = timings.get(algorithm);
    if (timing == null) {
      return false;
    }
    double share =
        yardstick().filter(id -> !id.equals(algorithm)).map(List::of).orElse(contenders).stream()
            .filter(other -> !other.equals(algorithm))
            .mapToDouble(other -> ratio(algorithm, other).precision())
            .filter(Double::isFinite)
            .min()
            .orElse(timing.marginNs() / timing.ns());
    return Timing.isNoisy(1, share);
  }

  /** "unsettled", "noisy" or nothing. */
  public String mark(String algorithm) {
    return !settled(algorithm) ? UNSETTLED : noisy(algorithm) ? "noisy" : "";
  }

  /** The mark of a ratio, which the other side can unsettle too. */
  public String mark(String algorithm, String other) {
    return timings.containsKey(other) && !settled(other) ? UNSETTLED : mark(algorithm);
  }

  /** Whether the ratio's interval is below 1; without one, whether JMH's intervals are apart. */
  @Override
  public boolean beats(String algorithm, String other) {
    TimeRatio ratio = ratio(algorithm, other);
    return ratio.hasInterval()
        ? ratio.high() < 1
        : score(other) - score(algorithm) > timing(algorithm).nsError() + timing(other).nsError();
  }

  /** What a comparison costs at most, by the sorts themselves: their least time for each. */
  double nsPerComparison() {
    return contenders.stream()
        .map(this::timing)
        .mapToDouble(timing -> timing.ns() / timing.clean())
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }
}
