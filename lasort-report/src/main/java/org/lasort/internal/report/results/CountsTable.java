package org.lasort.internal.report.results;

import java.util.Comparator;
import java.util.stream.Stream;

/** {@code counts.csv}, in the columns of some format. */
final class CountsTable extends ResultTable<Count> {
  private static final String COLUMNS =
      "rep,clean,dirty,seed,floor,log_displacement,log_left,log_right,log_min_side,log_dirty,dirty_estimated";
  private static final String CONTROL_COLUMNS =
      ",control_clean,shuffled_clean,shuffled_sd,shuffled_log_displacement";

  private final int format;

  /** Format 1 lacks the control, and format 2 the groups. */
  CountsTable(int format) {
    super(
        "counts.csv",
        COLUMNS + (format > 1 ? CONTROL_COLUMNS : "") + (format > 2 ? GROUP_COLUMNS : ""),
        Count::cell,
        Count::algorithm,
        Comparator.<Count, String>comparing(count -> count.group().name())
            .thenComparingInt(Count::rep)
            .thenComparingLong(count -> count.instance().seed()));
    this.format = format;
  }

  @Override
  Group group(Count row) {
    return row.group();
  }

  @Override
  Stream<Object> ownCells(Count row) {
    InstanceFacts facts = row.instance();
    Control control = facts.control();
    Stream<Object> first =
        Stream.of(
            row.rep(),
            row.clean(),
            row.dirty(),
            facts.seed(),
            rounded(facts.floor()),
            rounded(facts.logDisplacement()),
            rounded(facts.logLeft()),
            rounded(facts.logRight()),
            rounded(facts.logMinSide()),
            rounded(facts.logDirty()),
            facts.dirtyEstimated());
    Stream<Object> last =
        Stream.of(
            rounded(control.clean()),
            rounded(control.shuffled()),
            rounded(control.shuffledDeviation()),
            rounded(control.shuffledLogDisplacement()));
    return Stream.of(first, last, groupCells(row.cell(), row.group()))
        .limit(format)
        .flatMap(cells -> cells);
  }

  @Override
  Count parse(Cell cell, String algorithm, Csv.Row row) {
    Control control =
        new Control(
            row.optionalNumber("control_clean"),
            row.optionalNumber("shuffled_clean"),
            row.optionalNumber("shuffled_sd"),
            row.optionalNumber("shuffled_log_displacement"));
    InstanceFacts facts =
        new InstanceFacts(
            row.whole("seed"),
            row.optionalNumber("floor"),
            row.optionalNumber("log_displacement"),
            row.optionalNumber("log_left"),
            row.optionalNumber("log_right"),
            row.optionalNumber("log_min_side"),
            row.optionalNumber("log_dirty"),
            Boolean.parseBoolean(row.text("dirty_estimated")),
            control.known() ? control : Control.NONE);
    return new Count(
        cell,
        parseGroup(row),
        algorithm,
        row.natural("rep"),
        row.whole("clean"),
        row.whole("dirty"),
        facts);
  }
}
