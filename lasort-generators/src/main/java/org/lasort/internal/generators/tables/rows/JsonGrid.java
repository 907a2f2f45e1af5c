package org.lasort.internal.generators.tables.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.io.InputException;

/**
 * JSON that holds a table in two levels of arrays or objects, as pandas writes it unless asked for
 * records. One row may be spread over the whole file, so the file is held in memory.
 *
 * @param header absent if a row of the table may be the header
 * @param cells those of each row, from 0
 */
record JsonGrid(String label, Optional<Row> header, int height, IntFunction<List<JsonTree>> cells)
    implements RowFormat {

  /** The ways to read a file's value: two if either level of its keys could name the columns. */
  static List<RowFormat> of(Container container, JsonTree root) {
    if (root.isArray()) {
      return List.of(ofArrays(Optional.empty(), root));
    }
    JsonTree names = root.part("columns");
    if (names.isArray() && root.part("data").part("0").isArray()) {
      return List.of(
          ofArrays(header(names.parts().values().stream().map(JsonTree::text)), root.part("data")));
    }
    List<String> outer = List.copyOf(root.parts().keySet());
    Collection<JsonTree> parts = root.parts().values();
    if (parts.stream().filter(JsonTree::isArray).map(list -> list.parts().size()).distinct().count()
        > 1) {
      throw new InputException(
          container.file(), "its arrays differ in length: write null for a missing value");
    }
    List<String> inner =
        parts.stream().flatMap(part -> part.parts().keySet().stream()).distinct().toList();
    if ((long) outer.size() * inner.size() > Limits.JSON_VALUES) {
      throw JsonTree.tooLarge(container);
    }
    return List.of(
        ofKeys("JSON by columns", inner, outer, (row, column) -> root.part(column).part(row)),
        ofKeys("JSON by rows", outer, inner, (row, column) -> root.part(row).part(column)));
  }

  private static JsonGrid ofArrays(Optional<Row> header, JsonTree rows) {
    return new JsonGrid(
        "JSON arrays",
        header,
        rows.parts().size(),
        row -> List.copyOf(rows.part(String.valueOf(row)).parts().values()));
  }

  private static JsonGrid ofKeys(
      String label,
      List<String> rows,
      List<String> columns,
      BiFunction<String, String, JsonTree> cell) {
    return new JsonGrid(
        label,
        header(Stream.concat(Stream.of(Row.NAMES_COLUMN), columns.stream())),
        rows.size(),
        index -> {
          List<JsonTree> row = new ArrayList<>(List.of(JsonTree.of(rows.get(index))));
          columns.forEach(column -> row.add(cell.apply(rows.get(index), column)));
          return row;
        });
  }

  private static Optional<Row> header(Stream<String> names) {
    return Optional.of(new Row(0, names.map(Names::strip).toList()));
  }

  @Override
  public RowReader open(int firstLine, @Nullable RowShape shape) {
    return new RowReader() {
      private int line = firstLine - 1;

      @Override
      public @Nullable Row next() {
        if (line >= height) {
          return null;
        }
        List<JsonTree> row = cells.apply(line++);
        List<String> texts =
            row.isEmpty() ? List.of("") : row.stream().map(JsonTree::text).toList();
        return new Row(line, line, texts, false, at -> at < row.size() && row.get(at).isNumber());
      }

      @Override
      public String describe() {
        return label;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public String place(int line) {
    return line == 0 ? "in its keys" : "row " + line;
  }

  @Override
  public boolean hasFixedColumns() {
    return true;
  }
}
