package org.lasort.internal.report.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import org.lasort.internal.report.text.Numbers;

/** A workload's counts at one size, from its lowest level to its highest: one chart's worth. */
public record Sweep(String workload, List<CellCounts> cells) {
  /** Splits one workload's cells by size, the smallest first. */
  static List<Sweep> of(String workload, List<CellCounts> cells) {
    List<CellCounts> byLevel =
        cells.stream().sorted(Comparator.comparingDouble(cell -> cell.cell().level())).toList();
    // A table has one size at each level, but a few rows come and go between its periods.
    long levels = cells.stream().mapToDouble(cell -> cell.cell().level()).distinct().count();
    IntSummaryStatistics sizes = sizes(cells);
    if (levels > 0 && levels == cells.size() && sizes.getMax() < 2L * sizes.getMin()) {
      return List.of(new Sweep(workload, byLevel));
    }
    return byLevel.stream()
        .collect(groupingBy(cell -> cell.cell().n(), TreeMap::new, toList()))
        .values()
        .stream()
        .map(ofSize -> new Sweep(workload, ofSize))
        .toList();
  }

  private static IntSummaryStatistics sizes(List<CellCounts> cells) {
    return cells.stream().mapToInt(cell -> cell.cell().n()).summaryStatistics();
  }

  /** The number of items, in words. */
  public String size() {
    IntSummaryStatistics sizes = sizes(cells);
    return Numbers.range(Numbers.whole(sizes.getMin()), Numbers.whole(sizes.getMax()));
  }

  /** The workload and its size, in words. */
  public String title() {
    return workload + ", n = " + size();
  }

  /** Whether it ran at any level. */
  public boolean ran(String algorithm) {
    return cells.stream().anyMatch(cell -> cell.tallies().containsKey(algorithm));
  }
}
