package org.lasort.internal.io.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.lasort.internal.io.InputException;

/**
 * CSV and its relatives, by RFC 4180.
 *
 * @param separator a space stands for any run of spaces
 * @param isGiven whether the user or the file has named the separator
 */
public record DelimitedText(InputFile file, char separator, Quoting quoting, boolean isGiven)
    implements RowSource {

  /** What a quote at the start of a cell means. */
  public enum Quoting {
    /** It encloses the cell. */
    STANDARD,
    /** The same after blanks, as in {@code 1, "a, b"}. Blanks around cells are then layout. */
    AFTER_BLANKS,
    /** It is text. */
    NONE
  }

  /** Excel's way to name the separator in a file's first line. */
  private static final Pattern DECLARATION = Pattern.compile("\"?sep=([^\"])\"?\\R");

  /** The separator that a file's first line names, if it does. */
  public static Optional<Character> declaredSeparator(InputFile file) {
    Matcher declaration = DECLARATION.matcher(file.start());
    return declaration.lookingAt() ? Optional.of(declaration.group(1).charAt(0)) : Optional.empty();
  }

  @Override
  public void read(Predicate<Row> action) {
    int firstLine = declaredSeparator(file).isPresent() ? 2 : 1;
    int line = 1;
    try (RowLimitReader text = new RowLimitReader(file.reader());
        CSVParser parser = format().parse(text)) {
      for (CSVRecord record : parser) {
        int lastLine = (int) parser.getCurrentLineNumber();
        Row row = new Row(line, lastLine, cells(record), column -> Row.Type.TEXT);
        if (row.length() > Limits.MAX_ROW_CHARACTERS) {
          throw new RowLimitReader.RowTooLong();
        }
        if (line >= firstLine && !action.test(row)) {
          return;
        }
        line = lastLine + 1;
        text.startRow();
      }
    } catch (UncheckedIOException e) {
      throw refusal(line, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw refusal(line, e);
    }
  }

  private CSVFormat format() {
    CSVFormat.Builder format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setQuote(quoting == Quoting.NONE ? null : '"')
            .setIgnoreSurroundingSpaces(quoting == Quoting.AFTER_BLANKS);
    if (separator == ' ') {
      // This makes the nothing between two spaces null, and leaves a quoted "" an empty cell.
      format.setNullString("").setQuoteMode(QuoteMode.ALL_NON_NULL);
    }
    return format.get();
  }

  private List<String> cells(CSVRecord record) {
    return separator == ' '
        ? record.stream().filter(Objects::nonNull).toList()
        : Arrays.asList(record.values());
  }

  private InputException refusal(int line, IOException cause) {
    if (cause instanceof RowLimitReader.RowTooLong) {
      return Limits.rowTooLong(file.path(), place(line));
    }
    if (cause instanceof CSVException) {
      return new InputException(
          file.path(),
          place(line),
          "a quoted cell does not end at a separator: write a quote inside it as \"\", or give --no-quotes if quotes are plain text");
    }
    return InputFile.unreadable(file.path(), cause);
  }

  /** Whether this may be the output of R's write.table, whose rows start with their names. */
  public boolean looksLikeR() {
    return (separator == ' ' || separator == '\t')
        && quoting != Quoting.NONE
        && file.start().startsWith("\"");
  }

  @Override
  public boolean isPreferred() {
    return switch (file.extension()) {
      case "csv" -> separator == ',';
      // Unlike the other separators, a tab is hardly ever part of a text.
      default -> separator == '\t';
    };
  }

  @Override
  public String description() {
    String name =
        switch (separator) {
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          case ' ' -> "spaces";
          default -> "\"" + separator + "\"";
        };
    return "text separated by " + name + (quoting == Quoting.NONE ? ", with quotes as text" : "");
  }
}
