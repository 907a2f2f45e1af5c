package org.lasort.internal.report.results;

import java.util.List;
import org.lasort.internal.report.stats.TimeRatio;

/**
 * A row of {@code timings.csv}: one JMH benchmark. A figure that was not measured is NaN.
 *
 * @param cell the input
 * @param algorithm an algorithm's id, or {@link #COPY_ONLY}
 * @param comparator a comparator's id; those of the dial start with {@link #SYNTHETIC_COST_PREFIX}
 * @param nsPerSort the mean time, as JMH pools it over all forks
 * @param nsError half of the 99.9% confidence interval
 * @param clean mean clean comparisons per sort
 * @param bytesPerSort mean allocation
 * @param comparatorNs the time of one call of the comparator, measured apart from any sort
 * @param machine the host, CPU and JVM that ran it, in words; times from two are never pooled
 * @param forks what each fork measured
 */
public record Timing(
    Cell cell,
    String algorithm,
    String comparator,
    double nsPerSort,
    double nsError,
    double clean,
    double bytesPerSort,
    double comparatorNs,
    String machine,
    Forks forks) {
  /** Ends the id under which a run times a sorter a second time, to check itself. */
  public static final String SELF_CHECK_SUFFIX = "+again";

  /** The JDK's sort with the predictions ignored. */
  public static final String JDK_UNAIDED = "jdk-unaided";

  /** The JDK's sort after ordering by prediction. */
  public static final String JDK_TIMSORT = "jdk-timsort";

  /** The benchmark that copies the input and sorts nothing: the harness's own cost. */
  public static final String COPY_ONLY = "copy-only";

  /** Starts the id of a comparator that is a {@code long} key plus synthetic work. */
  public static final String SYNTHETIC_COST_PREFIX = "work-";

  /** With an interval this wide, two sorters that differ by half could swap places. */
  private static final double NOISY_SHARE = 0.2;

  /**
   * The forks of a timing. The k-th took turns with the k-th of every other timing of its race.
   *
   * @param ns the time per sort in each
   * @param settled whether warm-up ended before its cap in all of them
   * @param layout how the items lay in memory: "input" or "scattered"; empty if that is not known
   */
  public record Forks(List<Double> ns, boolean settled, String layout) {
    /** Of a row of format 1, which did not record them. */
    public static final Forks NONE = new Forks(List.of(), true, "");

    public Forks {
      ns = List.copyOf(ns);
    }
  }

  /** What the timings that took turns have in common. The one that only copies ran alone. */
  public List<Object> benchmarkGroup() {
    return List.of(machine, cell, comparator, algorithm.equals(COPY_ONLY));
  }

  /** Whether this is the run's self-check, and no contender. */
  public boolean isSelfCheck() {
    return algorithm.endsWith(SELF_CHECK_SUFFIX);
  }

  /** The id of the sorter that was timed, which for a twin is not the row's. */
  public String timedSorter() {
    return isSelfCheck()
        ? algorithm.substring(0, algorithm.length() - SELF_CHECK_SUFFIX.length())
        : algorithm;
  }

  /** How far the time's interval reaches: 95% over the forks, or else JMH's 99.9%. */
  public double marginNs() {
    return forks.ns().size() < 2 ? nsError : ns() * TimeRatio.of(forks.ns()).precision();
  }

  /** The time per sort: the forks' geometric mean, or else JMH's mean. */
  public double ns() {
    return forks.ns().isEmpty() ? nsPerSort : TimeRatio.of(forks.ns()).ratio();
  }

  /** This time over another of its race; with an interval only if the two took turns. */
  public TimeRatio ratioTo(Timing other) {
    return !forks.ns().isEmpty() && forks.ns().size() == other.forks.ns().size()
        ? TimeRatio.of(forks.ns(), other.forks.ns())
        : TimeRatio.unpaired(ns() / other.ns());
  }

  /** This row without its fork times. */
  Timing unpaired() {
    return new Timing(
        cell,
        algorithm,
        comparator,
        nsPerSort,
        nsError,
        clean,
        bytesPerSort,
        comparatorNs,
        machine,
        new Forks(List.of(), forks.settled(), forks.layout()));
  }

  /** Whether JMH's pooled interval is wide, or missing. */
  public boolean isNoisy() {
    return isNoisy(nsPerSort, nsError);
  }

  /** The same rule, for any score of JMH's. */
  public static boolean isNoisy(double score, double error) {
    return !(error <= NOISY_SHARE * score);
  }
}
