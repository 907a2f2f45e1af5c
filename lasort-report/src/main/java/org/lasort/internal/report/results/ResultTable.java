package org.lasort.internal.report.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;

/**
 * One CSV file of a result folder: its columns, and how a record becomes a row and back.
 *
 * @param <T> the record of a row
 */
public abstract class ResultTable<T> {
  /** In a row about a group, the n of its cell. */
  private static final String MEDIAN_N = "median_n";

  static final String GROUP_COLUMNS = ",group," + MEDIAN_N;

  /** Rows are turned into text this many at a time, so that a large table is not held twice. */
  private static final int BATCH = 10_000;

  private final String fileName;
  private final List<String> columns;
  private final Function<T, Cell> cell;
  private final Function<T, String> algorithm;
  private final Comparator<T> identity;

  ResultTable(
      String fileName,
      String ownColumns,
      Function<T, Cell> cell,
      Function<T, String> algorithm,
      Comparator<T> ownKey) {
    this.fileName = fileName;
    this.columns = List.of(("workload,n,level,algorithm," + ownColumns).split(",", -1));
    this.cell = cell;
    this.algorithm = algorithm;
    this.identity =
        comparing(
                cell,
                comparing(Cell::workload)
                    .thenComparingInt(Cell::n)
                    .thenComparingDouble(Cell::level))
            .thenComparing(algorithm)
            .thenComparing(ownKey);
  }

  abstract Stream<Object> ownCells(T row);

  abstract T parse(Cell cell, String algorithm, Csv.Row row);

  /** The group of a row. Its size is written for n. */
  Group group(T row) {
    return Group.NONE;
  }

  /** The cells of the columns {@code group} and {@code median_n}. */
  static Stream<Object> groupCells(Cell cell, Group group) {
    return Stream.of(group.name(), group.equals(Group.NONE) ? "" : cell.n());
  }

  static Group parseGroup(Csv.Row row) {
    return row.cell(MEDIAN_N).isEmpty()
        ? Group.NONE
        : new Group(row.text("group").intern(), row.natural("n"));
  }

  /** The last cells of a row, which follow from other rows and are not read back. */
  Function<T, Stream<Object>> derivedCells(List<T> all) {
    return row -> Stream.empty();
  }

  String fileName() {
    return fileName;
  }

  /** The order of the file. Two rows that it cannot tell apart measure the same thing. */
  Comparator<T> identity() {
    return identity;
  }

  String header() {
    return CsvWriter.lines(List.of(columns));
  }

  String lines(List<T> rows) {
    return lines(rows, derivedCells(rows));
  }

  private String lines(List<T> rows, Function<T, Stream<Object>> derived) {
    return CsvWriter.lines(rows.stream().map(row -> cells(row, derived.apply(row))).toList());
  }

  private List<String> cells(T row, Stream<Object> derived) {
    Cell at = cell.apply(row);
    return Stream.concat(
            Stream.of(at.workload(), group(row).items(at), at.level(), algorithm.apply(row)),
            Stream.concat(ownCells(row), derived))
        .map(ResultTable::format)
        .toList();
  }

  private static String format(Object value) {
    if (value instanceof Double number) {
      return CsvWriter.number(number);
    }
    return value instanceof String text ? CsvWriter.guard(text) : value.toString();
  }

  /** Replaces the file with these rows, in their order. */
  void write(Path folder, List<T> rows) throws IOException {
    List<T> sorted = rows.stream().sorted(identity).toList();
    Function<T, Stream<Object>> derived = derivedCells(sorted);
    AtomicFile.write(
        folder.resolve(fileName),
        out -> {
          out.write(header().getBytes(UTF_8));
          for (int from = 0; from < sorted.size(); from += BATCH) {
            out.write(
                lines(sorted.subList(from, Math.min(from + BATCH, sorted.size())), derived)
                    .getBytes(UTF_8));
          }
        });
  }

  /** The rows. A run that did not end may have left no file, or half a line, which is ignored. */
  List<T> read(Path folder, boolean complete) {
    Path file = folder.resolve(fileName);
    List<T> rows = new ArrayList<>();
    Map<Cell, Cell> cells = new HashMap<>();
    try {
      byte[] bytes = complete || Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
      int whole = bytes.length;
      while (whole > 0 && bytes[whole - 1] != '\n') {
        whole--;
      }
      if (complete || whole > 0) {
        Csv.read(
            file,
            new ByteArrayInputStream(bytes, 0, complete ? bytes.length : whole),
            columns,
            row -> {
              Cell at =
                  new Cell(
                      row.text("workload"),
                      row.natural(row.cell(MEDIAN_N).isEmpty() ? "n" : MEDIAN_N),
                      row.number("level"));
              rows.add(
                  parse(
                      cells.computeIfAbsent(at, first -> first),
                      row.text("algorithm").intern(),
                      row));
            });
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
    return rows;
  }

  /** Three decimals: finer than any measurement here, and too coarse to show a JVM's rounding. */
  static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
