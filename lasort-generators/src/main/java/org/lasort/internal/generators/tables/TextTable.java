package org.lasort.internal.generators.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.container.Lines;
import org.lasort.internal.generators.tables.header.Columns;
import org.lasort.internal.generators.tables.header.Layout;
import org.lasort.internal.generators.tables.header.TableFile;
import org.lasort.internal.generators.tables.header.WholeTable;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.generators.tables.rows.Separator;
import org.lasort.internal.io.InputException;

/**
 * A user's rows with all their cells as text, to be ranked by a judge.
 *
 * @param columns a different name for each
 * @param notes lines for the user, on how it was read
 */
public record TextTable(List<String> columns, List<Item> items, List<String> notes) {
  /** The column of a plain list. */
  private static final String ITEM = "item";

  /** Of a row's digest: two of a million rows share one with a chance of 3 in 10^8. */
  private static final int DIGEST_BYTES = 8;

  /**
   * One row.
   *
   * @param key the cell of the key; without one, the only cell, or else the digest
   * @param cells one for each column
   * @param score its prediction, or NaN
   */
  public record Item(String key, List<String> cells, double score) {
    /** Stands for its text. */
    public String digest() {
      return TextTable.digest(cells);
    }
  }

  /** Reads a table, or a plain list if no column is named and it looks like no table. */
  public static TextTable load(
      Path file, @Nullable String key, @Nullable String prediction, Dialect dialect) {
    Columns wanted =
        new Columns(Stream.ofNullable(prediction).toList(), Stream.ofNullable(key).toList());
    Function<Dialect, Optional<TableFile>> find =
        form ->
            key == null && prediction == null
                ? WholeTable.find(file, form)
                : Optional.of(TableFile.open(file, wanted, form));
    return properCsv(find, dialect)
        .or(() -> find.apply(dialect).map(table -> read(table, dialect)))
        .orElseGet(() -> list(file, dialect.encoding()));
  }

  /**
   * The table, if it is CSV whose quotes all pair up. Detection tells stray quotes by the numbers
   * beside them, and could take the lines of a long text for rows.
   */
  private static Optional<TextTable> properCsv(
      Function<Dialect, Optional<TableFile>> find, Dialect dialect) {
    try {
      return (dialect.quotes() == null ? find.apply(dialect.quoted()) : Optional.<TableFile>empty())
          .filter(
              table ->
                  Stream.of(Separator.COMMA, Separator.SEMICOLON)
                      .anyMatch(table.layout().format()::isSeparatedBy))
          .map(table -> read(table, dialect));
    } catch (InputException improper) {
      return Optional.empty(); // Detection reads it, or refuses it in its own words.
    }
  }

  /** Reads a file with an item on each line that is not blank. */
  public static TextTable list(Path file, @Nullable String encoding) {
    Container container = Container.of(file, encoding);
    if (container.isWorkbook()) {
      throw new InputException(file, "a workbook is no plain list: leave out --list");
    }
    container.checkUnpackedSize();
    List<Item> items = new ArrayList<>();
    try (Lines lines = new Lines(container, 1)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = Names.strip(line);
        if (!text.isEmpty()) {
          items.add(new Item(Names.composed(text), List.of(text), Double.NaN));
        }
      }
      String note =
          "read as "
              + lines.describe()
              + ", a plain list; --separator or --key would make it a table";
      return of(file, List.of(ITEM), items, List.of(note));
    }
  }

  private static TextTable read(TableFile file, Dialect dialect) {
    Layout layout = file.layout();
    List<Row> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>(file.forEachRow(rows::add));
    Map<Integer, Double> scores =
        layout.numbers().isEmpty() ? Map.of() : scoresByLine(file, dialect);
    Row header = layout.header();
    int width =
        Stream.concat(Stream.ofNullable(header), rows.stream())
            .mapToInt(Row::filled)
            .max()
            .orElse(0);
    Map<String, Row> byKey = new HashMap<>();
    List<Item> items = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells = IntStream.range(0, width).mapToObj(row::cell).toList();
      String key =
          !layout.labels().isEmpty()
              ? keyOf(file, row, byKey)
              : width == 1 ? Names.composed(cells.get(0)) : digest(cells);
      items.add(new Item(key, cells, scores.getOrDefault(row.line(), Double.NaN)));
    }
    return of(file.path(), names(header, width), items, notes);
  }

  private static TextTable of(
      Path file, List<String> columns, List<Item> items, List<String> notes) {
    if (items.isEmpty()) {
      throw new InputException(file, "there are no rows to rank: add some");
    }
    return new TextTable(
        columns, items, notes.stream().map(note -> file.getFileName() + ": " + note).toList());
  }

  private static Map<Integer, Double> scoresByLine(TableFile file, Dialect dialect) {
    Layout given = file.layout();
    Layout keyless =
        new Layout(
            given.format(),
            given.header(),
            given.dataLine(),
            given.width(),
            given.byName(),
            given.numbers(),
            List.of(),
            given.notes());
    ValueSeries series =
        new Reading(new TableFile(file.path(), keyless), new ItemIndex(false), List.of(), dialect)
            .series()
            .get(0);
    return IntStream.range(0, series.size())
        .boxed()
        .collect(Collectors.toMap(series::line, series::value));
  }

  private static String keyOf(TableFile file, Row row, Map<String, Row> byKey) {
    Layout layout = file.layout();
    String key = Names.composed(row.cell(layout.labels().get(0)));
    String place = layout.format().place(row.line());
    if (key.isEmpty()) {
      throw new InputException(
          file.path(),
          place,
          "the key in "
              + layout.column(layout.labels().get(0))
              + " is empty: fill it in, or remove the row");
    }
    Row other = byKey.put(key, row);
    if (other != null) {
      throw new InputException(
          file.path(),
          "the key %s is on both %s and %s: remove one, or choose another --key"
              .formatted(Names.quote(key), layout.format().place(other.line()), place));
    }
    return key;
  }

  /** A column without a name goes by its number, and a repeated name gets that added. */
  private static List<String> names(@Nullable Row header, int width) {
    Set<String> names = new LinkedHashSet<>();
    for (int column = 0; column < width; column++) {
      String name =
          header == null || header.cell(column).isEmpty()
              ? String.valueOf(column + 1)
              : header.cell(column);
      while (!names.add(name)) {
        name += "_" + (column + 1);
      }
    }
    return List.copyOf(names);
  }

  private static String digest(List<String> cells) {
    MessageDigest sha256 = Sha256.create();
    cells.forEach(cell -> sha256.update((cell.length() + ":" + cell).getBytes(UTF_8)));
    return HexFormat.of().formatHex(sha256.digest(), 0, DIGEST_BYTES);
  }
}
