package org.lasort.internal.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.format.RowSource;

/**
 * The columns that a command asks for, all by name or all by number from 1.
 *
 * @param values those that hold numbers or other values
 * @param labels those that hold keys, groups or other text
 */
public record Columns(List<String> values, List<String> labels) {
  public static final Columns NONE = new Columns(List.of(), List.of());

  List<String> all() {
    return Stream.concat(values.stream(), labels.stream()).toList();
  }

  boolean isEmpty() {
    return values.isEmpty() && labels.isEmpty();
  }

  /** Whether they are given by number. A number beyond the table's width, as 2020, is a name. */
  boolean areNumbers(int width) {
    return !isEmpty()
        && all().stream()
            .allMatch(name -> name.strip().matches("[1-9]\\d{0,5}") && index(name) < width);
  }

  /** The index of a column that is given by number. */
  static int index(String number) {
    return Integer.parseInt(number.strip()) - 1;
  }

  /** How many of them a row does not have as names. */
  int missingFrom(Row header) {
    return (int) all().stream().filter(name -> find(name, header).isEmpty()).count();
  }

  /** The indices of all columns with a name. */
  static List<Integer> find(String name, Row header) {
    String folded = Names.fold(name);
    List<Integer> columns =
        IntStream.range(0, header.size())
            .filter(column -> Names.fold(header.cell(column)).equals(folded))
            .boxed()
            .toList();
    // NumPy and gnuplot put # before a header, and R's write.csv leaves its first name empty.
    String first = Names.fold(header.cell(0).replaceFirst("^#", ""));
    boolean isFirst =
        first.equals(folded) || (first.isEmpty() && folded.equals(RowSource.ROW_NAMES));
    return columns.isEmpty() && isFirst ? List.of(0) : columns;
  }
}
