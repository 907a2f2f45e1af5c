package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.List;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.Race;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.Table.Column;
import org.lasort.internal.report.page.Value;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.Ratios;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.report.text.Numbers;

/** The labels and cells that several sections share, so that a thing has one name on the page. */
final class Wording {
  static final String CLEAN_PER_ITEM = "clean comparisons per item";
  static final String DIRTY_PER_ITEM = "dirty comparisons per item";
  static final String TIME_PER_ITEM = "time per item (ns)";
  static final String DEVIATION = "one standard deviation over the repetitions";
  static final String INTERVAL = "the 99.9% confidence interval";
  static final String TIME_INTERVAL =
      "the 95% interval over the forks, or without forks JMH's 99.9% interval";
  static final String NOISY = "noisy";

  private Wording() {}

  /** What the spread of a count is, where so many lists were counted. */
  static String deviation(int groups) {
    return groups > 1 ? "one standard deviation over the groups" : DEVIATION;
  }

  /** A workload at a level, as in "class 0.05". */
  static String level(Cell cell) {
    return cell.workload() + " " + Numbers.plain(cell.level());
  }

  /** As in "class 0.05, n = 10,000". */
  static String input(Cell cell) {
    return level(cell) + ", n = " + Numbers.whole(cell.n());
  }

  /** A short name for a machine; the section on the run says which it is. */
  static String machine(Analysis analysis, String machine) {
    return "machine " + (analysis.machines().indexOf(machine) + 1);
  }

  /** The end of a title that names the machine, if there are several. */
  static String on(Analysis analysis, String machine) {
    return analysis.machines().size() > 1 ? ", " + machine(analysis, machine) : "";
  }

  /** The columns of {@link #row}, then some more. */
  static List<Column> columns(Column... more) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Input"), Column.number("n")));
    columns.addAll(List.of(more));
    return columns;
  }

  /** A row of a {@link Table} that starts with its input; {@code where} may name a machine. */
  static List<Value> row(Cell cell, String where, Value... more) {
    List<Value> row =
        new ArrayList<>(List.of(Value.name(level(cell) + where), Value.whole(cell.n())));
    row.addAll(List.of(more));
    return row;
  }

  /** A mean with its standard deviation. */
  static Value mean(double mean, double deviation) {
    Value value = Value.fixed(mean);
    return Double.isNaN(deviation) ? value : value.detailed("± " + Numbers.fixed(deviation));
  }

  static Value mean(Sample sample) {
    return mean(sample.mean(), sample.deviation());
  }

  /** A time with its interval, marked if it is noisy or unsettled. */
  static Value time(Race race, String algorithm) {
    Timing timing = race.timing(algorithm);
    return marked(within(Value.duration(timing.ns()), timing.marginNs()), race.mark(algorithm));
  }

  /** A score of JMH with its interval, marked if it is noisy. */
  static Value measured(Value score, double error) {
    return marked(within(score, error), Timing.isNoisy(score.number(), error) ? NOISY : "");
  }

  private static Value within(Value score, double error) {
    double share = error / score.number();
    return score.detailed(Double.isFinite(share) ? "± " + Numbers.percent(share) : "no interval");
  }

  /** Adds a word of doubt, unless that is empty. */
  static Value marked(Value value, String doubt) {
    return doubt.isEmpty()
        ? value
        : value
            .detailed(value.detail().isEmpty() ? doubt : value.detail() + ", " + doubt)
            .toned(Value.Tone.MIXED);
  }

  /** A geometric mean with the range that it stands for. */
  static Value ratio(Ratios ratios) {
    Value mean = Value.times(ratios.mean());
    return ratios.size() > 1 ? mean.detailed(range(ratios)) : mean;
  }

  static String range(Ratios ratios) {
    return Numbers.range(Numbers.fixed(ratios.least()), Numbers.fixed(ratios.most()));
  }
}
