package org.lasort.internal.io.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table drawn with bars and a rule below its header, as in Markdown and in the output of SQL
 * shells. The blanks around a cell, and asterisks that make all of it bold, are markup.
 *
 * @param headerLine the number of the header's line
 */
public record MarkdownTable(InputFile file, int headerLine, String headerText)
    implements RowSource {
  private static final Pattern RULE = Pattern.compile("(?=.*(--|==|:-|-:|\\| ?-))[-=:+| \t]+");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern BOLD = Pattern.compile("^\\*\\*([^*]+)\\*\\*$");

  /** The table, if one of a file's first lines has a bar, and a rule below it. */
  public static Optional<MarkdownTable> find(InputFile file) {
    List<String> lines = file.start().lines().toList();
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (lines.get(i).contains("|") && RULE.matcher(lines.get(i + 1)).matches()) {
        return Optional.of(new MarkdownTable(file, i + 1, lines.get(i).strip()));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Row> header() {
    return Optional.of(new Row(headerLine, cells(headerText)));
  }

  @Override
  public void read(Predicate<Row> action) {
    file.readLines(
        line -> {
          String text = line.cell(0).strip();
          // Below the header, a line such as "| -- | -- |" is a row; only a frame is not.
          boolean isFrame = text.startsWith("+") && RULE.matcher(text).matches();
          return line.line() <= headerLine + 1
              || isFrame
              || action.test(new Row(line.line(), cells(text)));
        });
  }

  private List<String> cells(String line) {
    String inner = headerText.startsWith("|") ? line.replaceAll("^\\||(?<!\\\\)\\|$", "") : line;
    return Stream.of(BAR.split(inner, -1))
        .map(cell -> BOLD.matcher(cell.strip().replace("\\|", "|")).replaceFirst("$1"))
        .toList();
  }

  @Override
  public String description() {
    return "a Markdown table";
  }
}
