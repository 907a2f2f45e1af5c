package org.lasort.internal.generators.tables.rows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.io.InputException;

/**
 * JSON records: one after another, in an array, or in an array that is a field of the file's one
 * object. The columns are the fields of all records, so a first pass collects them.
 *
 * @param wrapper the field that holds the records, or null
 * @param inArray whether records are counted; they may all stand on one line
 * @param fields the index of each column
 */
record JsonFormat(
    Container container, @Nullable String wrapper, boolean inArray, Map<String, Integer> fields)
    implements RowFormat {
  private static final Pattern START =
      Pattern.compile(
          "\uFEFF?\\s*+(?:```\\w*+\\s*+|//.*+\\s*+){0,50}(\\[\\s*+)?(?:\\{\\s*+(?:[\"'}]|$)|(?<=\\[)\\]\\s*+$"
              + "|(?<=\\[\\s{0,99})\\[\\s*+(?:[\"']|(?:[-+.\\deE]++|null|NaN|true|false)\\s*+,))");

  static boolean startsLike(String text) {
    return START.matcher(text).lookingAt();
  }

  static JsonFormat of(Container container) {
    Matcher start = START.matcher(container.start());
    boolean array = start.lookingAt() && start.group(1) != null;
    String wrapper = array ? null : JsonRows.wrapper(container);
    JsonFormat format =
        new JsonFormat(container, wrapper, array || wrapper != null, new LinkedHashMap<>());
    try (RowReader rows = format.open(1, null)) {
      Row row = rows.next();
      while (row != null) {
        row = rows.next();
      }
    }
    if (format.fields.isEmpty()) {
      throw new InputException(container.file(), "JSON with no records: add the data");
    }
    return format;
  }

  /** Always starts at the first record, since no title or header stands above it. */
  @Override
  public RowReader open(int firstLine, @Nullable RowShape shape) {
    return new JsonRows(this);
  }

  @Override
  public String label() {
    return wrapper == null ? "JSON records" : "the JSON records in " + Names.quote(wrapper);
  }

  @Override
  public String place(int line) {
    return line == 0 ? "in its records" : (inArray ? "record " : "line ") + line;
  }

  @Override
  public boolean hasFixedColumns() {
    return true;
  }

  @Override
  public Optional<Row> header() {
    return Optional.of(new Row(0, fields.keySet().stream().map(Names::strip).toList()));
  }
}
