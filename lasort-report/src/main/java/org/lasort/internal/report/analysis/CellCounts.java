package org.lasort.internal.report.analysis;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lasort.internal.report.results.AlgorithmInfo.Bound;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.Group;
import org.lasort.internal.report.results.InstanceFacts;

/**
 * The counts of one cell, as means per item.
 *
 * @param cell the input
 * @param tallies each algorithm's comparisons, in the manifests' order
 * @param contenders the algorithms that may win
 * @param floor the information floor; NaN where it is not known
 * @param errorSums the sum of logarithms in each theorem; NaN where it is not known
 * @param dirtyEstimated whether the dirty error sum comes from a sample of the pairs
 * @param trial the control experiment
 * @param groups the lists that were counted; just {@link Group#NONE} for an input that is one
 */
public record CellCounts(
    Cell cell,
    Map<String, Tally> tallies,
    List<String> contenders,
    double floor,
    Map<Bound, Double> errorSums,
    boolean dirtyEstimated,
    ControlExperiment trial,
    List<Group> groups)
    implements Contest {

  static CellCounts of(
      Cell cell, Map<String, List<Count>> rows, Predicate<String> contends, String controlSorter) {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    // Every algorithm gets the same instance, so each instance's facts count once.
    Map<Long, Count> instances = new TreeMap<>();
    rows.forEach(
        (algorithm, repetitions) -> {
          tallies.put(algorithm, Tally.of(repetitions));
          repetitions.forEach(count -> instances.putIfAbsent(count.instance().seed(), count));
        });
    Collection<Count> facts = instances.values();
    Map<Bound, Double> errorSums = new EnumMap<>(Bound.class);
    for (Bound bound : Bound.values()) {
      errorSums.put(bound, mean(facts, instance -> errorSum(instance, bound)));
    }
    return new CellCounts(
        cell,
        tallies,
        tallies.keySet().stream().filter(contends).toList(),
        mean(facts, InstanceFacts::floor),
        errorSums,
        facts.stream().anyMatch(count -> count.instance().dirtyEstimated()),
        ControlExperiment.of(controlSorter, facts),
        facts.stream().map(Count::group).distinct().toList());
  }

  private static double mean(Collection<Count> facts, ToDoubleFunction<InstanceFacts> of) {
    return Tally.perItem(facts, count -> of.applyAsDouble(count.instance())).mean();
  }

  private static double errorSum(InstanceFacts instance, Bound bound) {
    return switch (bound) {
      case DISPLACEMENT -> instance.logDisplacement();
      case LEFT -> instance.logLeft();
      case RIGHT -> instance.logRight();
      case MIN_SIDE -> instance.logMinSide();
      case DIRTY -> instance.logDirty();
    };
  }

  /** Whether it pools the groups of a table. */
  public boolean isGrouped() {
    return !groups.contains(Group.NONE);
  }

  /** The tally of an algorithm that ran. */
  public Tally tally(String algorithm) {
    return Objects.requireNonNull(tallies.get(algorithm), algorithm);
  }

  /** The mean of log2(error + 2) over the items. */
  public double errorSum(Bound bound) {
    return errorSums.getOrDefault(bound, Double.NaN);
  }

  @Override
  public double score(String algorithm) {
    Tally tally = tallies.get(algorithm);
    return tally == null ? Double.NaN : tally.clean().mean();
  }

  /** What a sort with no prediction needs per item, to first order. */
  public double log2n() {
    return Math.log(cell.n()) / Math.log(2);
  }
}
