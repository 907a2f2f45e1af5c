package org.lasort.internal.tables;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits lines into rows of cells with Jackson CSV, and keeps count of the lines. */
final class Rows implements Closeable {
  private static final CsvFactory CSV =
      CsvFactory.builder()
          .enable(CsvParser.Feature.TRIM_SPACES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.ROW_CHARACTERS).build())
          .build();

  private static final Pattern BLANKS = Pattern.compile("[ \t]+");

  /** Gives lines without their ends, and then null. */
  interface LineSource {
    @Nullable String next();
  }

  private final JsonParser parser;
  private int nextLine;

  Rows(LineSource lines, int firstLine, Separator separator) throws IOException {
    parser = CSV.createParser(new LineReader(lines, separator));
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator.mark()));
    nextLine = firstLine;
  }

  /**
   * The next row, or null after the last.
   *
   * @throws IOException if the quotes of the row at {@link #nextLine} do not pair up
   */
  @Nullable Row next() throws IOException {
    if (parser.nextToken() == null) {
      return null;
    }
    List<String> cells = new ArrayList<>();
    int characters = 0;
    int lines = 1;
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      String cell = parser.getText();
      characters += cell.length();
      if (characters + cells.size() > Limits.ROW_CHARACTERS) {
        throw new IOException("the row is too long");
      }
      for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
        lines++;
      }
      cells.add(Names.strip(cell));
    }
    Row row = new Row(nextLine, cells);
    nextLine += lines;
    return row;
  }

  int nextLine() {
    return nextLine;
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  /** Hands over at most a line at a time, so that faults are met in the order of the file. */
  private static final class LineReader extends Reader {
    private final LineSource lines;
    private final Separator separator;
    private String line = "";
    private int position;

    LineReader(LineSource lines, Separator separator) {
      this.lines = lines;
      this.separator = separator;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      if (position == line.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        line = (separator.isSpaces() ? BLANKS.matcher(next.strip()).replaceAll(" ") : next) + '\n';
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
