package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.table.Names;
import org.lasort.internal.io.table.Table;
import org.lasort.internal.io.value.ValueParser;
import org.lasort.internal.io.value.ValueSeries;

/**
 * A user's rows with all their cells exactly as they are in the file, to be ranked by a judge.
 *
 * @param header the header as it is in the file, or the numbers of the columns if it has none
 * @param columns a different name for each column, as the judge sees it
 * @param notes lines for the user, on how the file was read
 */
record TextTable(List<String> header, List<String> columns, List<Item> items, List<String> notes) {

  /** Two of a million rows share a digest of this length with a chance of 3 in 10^8. */
  private static final int DIGEST_BYTES = 8;

  /**
   * One row.
   *
   * @param key the cell of the key; without one, the only cell, or else the digest
   * @param cells one for each column
   * @param score its prediction, or NaN
   */
  record Item(String key, List<String> cells, double score) {
    /** A hash of its text. */
    String digest() {
      return TextTable.digest(cells);
    }
  }

  /** Reads all rows of a table whose value column is the prediction and label column the key. */
  static TextTable read(Table table) {
    List<Row> rows = new ArrayList<>();
    table.forEachRow(rows::add);
    if (rows.isEmpty()) {
      throw new InputException(table.path(), "there are no rows to rank: add some");
    }
    List<String> notes = new ArrayList<>(List.of(table.description()));
    double[] scores = scores(table, rows, notes);
    int width =
        Stream.concat(Stream.ofNullable(table.header()), rows.stream())
            .mapToInt(Row::usedSize)
            .max()
            .orElseThrow();
    Map<String, Row> rowsByKey = new HashMap<>();
    List<Item> items = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells =
          IntStream.range(0, width).mapToObj(column -> table.text(row, column)).toList();
      String key =
          !table.labelColumns().isEmpty()
              ? uniqueKey(table, row, rowsByKey)
              : width == 1 ? Names.key(cells.get(0)) : digest(cells);
      // A line of no-break spaces is a row too, and an answer needs a key that is not empty.
      items.add(new Item(key.isEmpty() ? digest(cells) : key, cells, scores[items.size()]));
    }
    notes.replaceAll(note -> table.path().getFileName() + ": " + note);
    List<String> names = names(table, width);
    List<String> header =
        table.header() == null ? names : IntStream.range(0, width).mapToObj(table::name).toList();
    return new TextTable(header, names, items, notes);
  }

  private static double[] scores(Table table, List<Row> rows, List<String> notes) {
    ValueSeries scores = new ValueSeries();
    for (int column : table.valueColumns()) {
      ValueParser parser =
          table.valueParser(action -> rows.forEach(row -> action.accept(table.value(row, column))));
      notes.addAll(parser.notes());
      for (int item = 0; item < rows.size(); item++) {
        scores.set(item, parser.parse(table.value(rows.get(item), column)));
      }
    }
    return scores.toDoubles(IntStream.range(0, rows.size()).toArray());
  }

  private static String uniqueKey(Table table, Row row, Map<String, Row> rowsByKey) {
    int column = table.labelColumns().get(0);
    String key = table.key(row, column);
    if (key.isEmpty()) {
      throw table.refusal(
          row,
          "the key in "
              + table.describeColumn(column)
              + " is empty: fill it in, or remove the row");
    }
    Row other = rowsByKey.put(key, row);
    if (other != null) {
      throw new InputException(
          table.path(),
          "the key %s is on both %s and %s: remove one, or choose another --key"
              .formatted(
                  TerminalText.quote(key), table.place(other.line()), table.place(row.line())));
    }
    return key;
  }

  /** A column without a name goes by its number, and a repeated name gets that number added. */
  private static List<String> names(Table table, int width) {
    Set<String> names = new LinkedHashSet<>();
    for (int column = 0; column < width; column++) {
      String name = Names.plain(table.name(column));
      name = name.isEmpty() ? String.valueOf(column + 1) : name;
      while (!names.add(name)) {
        name += "_" + (column + 1);
      }
    }
    return List.copyOf(names);
  }

  /** Answers files hold these, so it must not change. Blanks around a cell do not count. */
  private static String digest(List<String> cells) {
    MessageDigest sha256 = DigestUtils.getSha256Digest();
    cells.stream()
        .map(Names::plain)
        .forEach(cell -> sha256.update((cell.length() + ":" + cell).getBytes(UTF_8)));
    return HexFormat.of().formatHex(sha256.digest(), 0, DIGEST_BYTES);
  }
}
