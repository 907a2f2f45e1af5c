package org.lasort.internal.generators.tables.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.cells.Quantity;
import org.lasort.internal.generators.tables.container.Lines;
import org.lasort.internal.generators.tables.rows.CellSplitter.Quoting;
import org.lasort.internal.io.InputException;

/**
 * The rows of separated text. Many programs write quotes as they come, so two stray ones can look
 * like one cell that spans the lines between them. Such a quote is text if the line that it opens
 * on and the line that it closes on are both rows in their own right, unless the file has shown
 * that its writer quotes properly.
 */
final class DelimitedRows implements RowReader {
  private static final String ESCAPED_QUOTE = "\\\"";

  /** So many rows with quoted line breaks, and none with a stray quote, show a proper writer. */
  private static final int PROPER_ROWS = 5;

  private final DelimitedFormat format;
  private final Separator separator;
  private final @Nullable RowShape shape;
  private final Lines lines;

  /**
   * R, which writes a backslash before a quote, is also the main writer of quotes between spaces.
   */
  private final Quoting likelier;

  private final Quoting rarer;

  /** Whether the user has said that quotes pair up. Titles above the table need not. */
  private final boolean strict;

  /** Lines that were read in search of a closing quote, and put back. */
  private final Deque<String> ahead = new ArrayDeque<>();

  private final Occurrences strays =
      new Occurrences(
          "read the unpaired quotes of %s as text, the first on %s; --quotes makes them enclose cells",
          "line");
  private final Occurrences doubtful =
      new Occurrences(
          "kept lines that look like rows inside the quotes of %s, the first on %s; --no-quotes makes them rows",
          "cell");
  private int line;
  private int joinedRows;
  private boolean metStrayQuote;

  DelimitedRows(DelimitedFormat format, int firstLine, @Nullable RowShape shape) {
    this.format = format;
    this.separator = format.separator();
    this.shape = shape;
    this.likelier = separator.isSpaces() ? Quoting.BACKSLASH : Quoting.DOUBLED;
    this.rarer = separator.isSpaces() ? Quoting.DOUBLED : Quoting.BACKSLASH;
    this.lines = new Lines(format.container(), firstLine);
    this.strict = shape != null && Boolean.TRUE.equals(format.quotes());
    this.line = firstLine - 1;
  }

  @Override
  public @Nullable Row next() {
    String text = nextLine();
    if (text == null) {
      return null;
    }
    line++;
    if ((separator.isSpaces() || separator.equals(Separator.BAR)) && MarkdownFormat.isRule(text)) {
      return new Row(line, List.of(""));
    }
    if (text.indexOf('"') < 0 || Boolean.FALSE.equals(format.quotes())) {
      return split(text, Quoting.NONE).row(line, line);
    }
    CellSplitter alone = splitAlone(text);
    if (alone.hasUnclosedQuote() || (text.contains(ESCAPED_QUOTE) && !isSound(alone))) {
      Row joined = join(text, likelier);
      joined = joined == null ? join(text, rarer) : joined;
      if (joined != null) {
        joinedRows += joined.lastLine() > line ? 1 : 0;
        line = joined.lastLine();
        return joined;
      }
    }
    metStrayQuote |= alone.hasStrayQuote() || !alone.isClean();
    Row row = rowAlone(text, alone);
    if (alone.hasStrayQuote() && shape != null && !shape.isComment(row, format)) {
      if (strict || (alone.hasUnclosedQuote() && !shape.width().fits(row))) {
        throw refusal(
            "a quoted cell does not end properly within the row's limit of "
                + Names.count(Limits.ROW_CHARACTERS, "character")
                + ": close its quote and double any quote inside it, or give --no-quotes");
      }
      strays.add(line);
    }
    return row;
  }

  private @Nullable String nextLine() {
    return ahead.isEmpty() ? lines.next() : ahead.removeFirst();
  }

  private CellSplitter split(String text, Quoting quoting) {
    return new CellSplitter(separator, quoting, false, text);
  }

  /** A backslash before a quote may escape it or, as in "C:\", be text. */
  private CellSplitter splitAlone(String text) {
    if (!text.contains(ESCAPED_QUOTE)) {
      return split(text, Quoting.DOUBLED);
    }
    CellSplitter first = split(text, likelier);
    CellSplitter second = isSound(first) ? first : split(text, rarer);
    return isSound(second) ? second : first;
  }

  private boolean isSound(CellSplitter cells) {
    return cells.isClean() && (shape == null || shape.width().fits(cells.row(line, line)));
  }

  private Row rowAlone(String text) {
    return rowAlone(text, splitAlone(text));
  }

  /** The row that a line is by itself, mended where stray quotes have given it the wrong width. */
  private Row rowAlone(String text, CellSplitter cells) {
    Row row = cells.row(line, line);
    if (shape == null || strict || shape.width().fits(row)) {
      return row;
    }
    Row mended = row;
    if (separator.isSpaces() && row.size() > shape.width().written()) {
      mended = joinWordsAtQuote(row, row.size() - shape.width().written());
    } else if (separator.equals(Separator.TAB) || row.size() == 1) {
      mended = split(text, Quoting.NONE).row(line, line);
    }
    return shape.isRow(mended) ? mended : row;
  }

  /** Between spaces, words too many belong to the cell that has only one of its quotes. */
  private static Row joinWordsAtQuote(Row row, int extra) {
    int[] marked =
        IntStream.range(0, row.size())
            .filter(i -> row.cell(i).startsWith("\"") != row.cell(i).endsWith("\""))
            .toArray();
    if (marked.length != 1) {
      return row;
    }
    int first = row.cell(marked[0]).startsWith("\"") ? marked[0] : marked[0] - extra;
    if (first < 0 || first + extra >= row.size()) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    List<String> words = cells.subList(first, first + extra + 1);
    String cell = String.join(" ", words);
    words.clear();
    words.add(cell);
    return row.with(cells);
  }

  /** The row that an open quote makes of this line and the next ones, or null if it is text. */
  private @Nullable Row join(String text, Quoting quoting) {
    Row first = rowAlone(text);
    CellSplitter cells = new CellSplitter(separator, quoting, true, text);
    List<String> taken = new ArrayList<>();
    long characters = text.length();
    boolean escapes = text.contains(ESCAPED_QUOTE);
    boolean stray = false;
    while (cells.isOpen() && !stray) {
      String next = nextLine();
      if (next == null) {
        break;
      }
      taken.add(next);
      cells.add(next);
      characters += next.length() + 1;
      escapes |= next.contains(ESCAPED_QUOTE);
      stray = characters > Limits.ROW_CHARACTERS || areRows(first, next, taken.size() == 1);
    }
    Row joined = cells.row(line, line + taken.size());
    boolean misfit =
        shape != null && !strict && !shape.width().fits(joined) && shape.width().fits(first);
    if (stray
        || misfit
        || cells.isOpen()
        || cells.hasStrayQuote()
        || (escapes && !isSound(cells))) {
      for (int i = taken.size() - 1; i >= 0; i--) {
        ahead.addFirst(taken.get(i));
      }
      return null;
    }
    if (shape != null && !strict) {
      checkSwallowed(
          shape, Stream.concat(Stream.of(first), taken.stream().map(this::rowAlone)), joined);
    }
    return joined;
  }

  /** Whether the line with an open quote and a later one show that quote to be stray. */
  private boolean areRows(Row first, String later, boolean adjacent) {
    if (Boolean.TRUE.equals(format.quotes())
        || (shape != null && joinedRows >= PROPER_ROWS && !metStrayQuote)) {
      return false;
    }
    if (shape == null) {
      // With no width to go by, a first cell that is properly quoted speaks for the others.
      Row row = rowAlone(later);
      return !first.quoted()
          && first.size() > 1
          && first.size() == row.size()
          && row.cells().stream().anyMatch(Quantity::isValue);
    }
    if (later.indexOf('"') < 0) {
      return false;
    }
    Row last = rowAlone(later);
    // Bare separators inside a real cell can give one of its two lines the table's width.
    boolean bare = adjacent && (shape.isBlank(first) || shape.isBlank(last));
    return shape.isComment(first, format) || (!bare && shape.isRow(first) && shape.isRow(last));
  }

  /** One line of a real cell's row may look like a row by itself, but seldom two. */
  private void checkSwallowed(RowShape shape, Stream<Row> swallowed, Row joined) {
    boolean tabs = separator.equals(Separator.TAB);
    Predicate<Row> likeRow =
        row -> shape.isRow(row) || shape.resemblesRow(row) || (tabs && shape.width().fits(row));
    if (swallowed.filter(likeRow).count() < 2) {
      return;
    }
    // Whatever writes commas or semicolons has to quote properly; other files need not.
    if (!separator.equals(Separator.COMMA) && !separator.equals(Separator.SEMICOLON)) {
      throw refusal(
          "a quote makes one row of the lines down to %s, but some look like rows of their own: give --quotes or --no-quotes"
              .formatted(joined.lastLine()));
    }
    doubtful.add(line);
  }

  private InputException refusal(String message) {
    return new InputException(format.container().file(), format.place(line), message);
  }

  @Override
  public String describe() {
    return lines.describe() + ", separated by " + separator.label();
  }

  @Override
  public List<String> notes() {
    return Occurrences.notes(format, strays, doubtful);
  }

  @Override
  public void close() {
    lines.close();
  }
}
