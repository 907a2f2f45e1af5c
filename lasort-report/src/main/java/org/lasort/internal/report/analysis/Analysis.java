package org.lasort.internal.report.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.Timing;

/** The rows of some results, grouped into what may be averaged and what may be compared. */
public final class Analysis {
  /** Compares two keys and does nothing else, so no other is cheaper, whatever a timing says. */
  private static final String BARE_COMPARATOR = "long";

  private final Results results;
  private final RunCatalog catalog;
  private final Set<List<String>> failed;
  private final Map<String, List<CellCounts>> cells;
  private final List<Race> races;
  private final List<CostModel> costModels;

  public Analysis(Results results) {
    this.results = results;
    catalog = new RunCatalog(results);
    failed = results.failures().stream().map(Analysis::culprit).collect(toSet());
    cells = groups(tally(), cell -> cell.cell().workload());
    races = race();
    costModels =
        groups(races, race -> List.of(race.machine(), race.cell())).values().stream()
            .map(ofInput -> CostModel.of(ofInput, catalog.algorithmOrder()))
            .toList();
  }

  /** Groups in the order in which their first members come. */
  public static <T, K> Map<K, List<T>> groups(Collection<T> members, Function<T, K> key) {
    return members.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  private static List<String> culprit(Failure failure) {
    return List.of(failure.cell().workload(), failure.algorithm());
  }

  /**
   * A sorter that once gave a wrong order on a workload is never recommended for it. On a user's
   * table each level is one prediction, so a sorter that is given all of them is no rival there.
   */
  private Predicate<String> contendsOn(Cell cell) {
    boolean table = catalog.workload(cell.workload()).ownData();
    return id ->
        catalog.family(id) != Family.REFERENCE
            && !failed.contains(List.of(cell.workload(), id))
            && !(table && catalog.algorithm(id).prediction() == Prediction.MULTIPLE);
  }

  private List<CellCounts> tally() {
    Comparator<String> order = catalog.algorithmOrder();
    List<CellCounts> tallied = new ArrayList<>();
    groups(results.counts(), Count::cell)
        .forEach(
            (cell, rows) -> {
              Map<String, List<Count>> byAlgorithm = new TreeMap<>(order);
              byAlgorithm.putAll(groups(rows, Count::algorithm));
              tallied.add(
                  CellCounts.of(
                      cell,
                      byAlgorithm,
                      contendsOn(cell),
                      catalog.workload(cell.workload()).controlSorter()));
            });
    tallied.sort(Comparator.comparing(CellCounts::cell, catalog.cellOrder()));
    return tallied;
  }

  private List<Race> race() {
    List<Timing> timings =
        results.timings().stream()
            .filter(timing -> timing.nsPerSort() > 0 && Double.isFinite(timing.nsPerSort()))
            .sorted(Comparator.comparing(Timing::algorithm, catalog.algorithmOrder()))
            .toList();
    return groups(timings, Timing::benchmarkGroup).values().stream()
        .filter(rows -> !rows.stream().allMatch(Timing::isSelfCheck))
        .map(this::race)
        .sorted(
            Comparator.comparing(Race::machine)
                .thenComparing(Race::cell, catalog.cellOrder())
                .thenComparingDouble(Race::comparatorNs)
                .thenComparing(Race::comparator))
        .toList();
  }

  private Race race(List<Timing> timings) {
    Map<String, Timing> byAlgorithm = new LinkedHashMap<>();
    timings.stream()
        .filter(timing -> !timing.isSelfCheck())
        .forEach(timing -> byAlgorithm.put(timing.algorithm(), timing));
    Timing any = timings.get(0);
    Map<Boolean, List<String>> bySettled =
        groups(
            byAlgorithm.keySet().stream().filter(contendsOn(any.cell())).toList(),
            id -> Objects.requireNonNull(byAlgorithm.get(id)).forks().settled());
    return new Race(
        any.machine(),
        any.cell(),
        any.comparator(),
        byAlgorithm,
        bySettled.getOrDefault(true, List.of()),
        bySettled.getOrDefault(false, List.of()),
        timings.stream().filter(Timing::isSelfCheck).findFirst());
  }

  public Results results() {
    return results;
  }

  public RunCatalog catalog() {
    return catalog;
  }

  /** Every cell with counts, by workload, size and level. */
  public List<CellCounts> cells() {
    return cells.values().stream().flatMap(List::stream).toList();
  }

  public List<CellCounts> cells(String workload) {
    return cells.getOrDefault(workload, List.of());
  }

  /** A workload's counts at each size, the smallest first. */
  public List<Sweep> sweeps(String workload) {
    return Sweep.of(workload, cells(workload));
  }

  /** The sweep that stands for a workload: of those with the most levels, the largest. */
  public Optional<Sweep> mainSweep(String workload) {
    return sweeps(workload).stream()
        .reduce(
            (smaller, larger) ->
                larger.cells().size() >= smaller.cells().size() ? larger : smaller);
  }

  /**
   * Whether a workload's prediction is a dirty comparator. Then the sorters that need positions ask
   * it too, to get them.
   */
  public boolean isDirty(String workload) {
    Map<Boolean, Boolean> askedByPositional = new HashMap<>();
    for (CellCounts cell : cells(workload)) {
      cell.tallies()
          .forEach(
              (id, tally) ->
                  askedByPositional.merge(
                      catalog.algorithm(id).prediction() == Prediction.POSITIONAL,
                      tally.dirty().mean() > 0,
                      Boolean::logicalOr));
    }
    return askedByPositional.getOrDefault(true, askedByPositional.getOrDefault(false, false));
  }

  /** Whether a workload has several dirty comparators, of which most sorters get only the first. */
  public boolean hasSeveralPredictors(String workload) {
    return catalog.workload(workload).severalPredictors();
  }

  /**
   * Every race, by machine and input; of the comparators with a measured cost, the cheapest first.
   */
  public List<Race> races() {
    return races;
  }

  /** The races with real comparators; all of them if only the dial was timed. */
  public List<Race> racesOffDial() {
    List<Race> real = races.stream().filter(race -> !race.onDial()).toList();
    return real.isEmpty() ? races : real;
  }

  /** One for each machine and input that has timings. */
  public List<CostModel> costModels() {
    return costModels;
  }

  public List<String> machines() {
    return races.stream().map(Race::machine).distinct().toList();
  }

  /**
   * Of some races on one machine, those with the cheapest real comparator that set two sorters
   * against each other. The dial stands in where no real comparator was timed.
   */
  public static List<Race> withCheapestComparator(List<Race> races) {
    // A run with a single comparator does not measure its cost.
    boolean measured = races.stream().allMatch(race -> Double.isFinite(race.comparatorNs()));
    return races.stream()
        .min(
            Comparator.<Race, Boolean>comparing(race -> race.contenders().size() < 2)
                .thenComparing(Race::onDial)
                .thenComparing(race -> !race.comparator().equals(BARE_COMPARATOR))
                .thenComparingDouble(measured ? Race::comparatorNs : Race::nsPerComparison))
        .map(
            first -> races.stream().filter(r -> r.comparator().equals(first.comparator())).toList())
        .orElse(List.of());
  }
}
