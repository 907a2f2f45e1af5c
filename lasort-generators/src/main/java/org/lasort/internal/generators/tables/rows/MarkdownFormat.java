package org.lasort.internal.generators.tables.rows;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.container.Lines;

/**
 * A table drawn with bars and a rule below its header, as in Markdown and in the output of SQL
 * shells. Quotes are text.
 *
 * @param framed whether the header starts with a bar
 */
public record MarkdownFormat(Container container, boolean framed) implements RowFormat {
  private static final Pattern DRAWN = Pattern.compile("--|==|:-|-:|^\\| ?-");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}|_{1,2}|`)(.+)\\1");

  /** The format, if one of a file's first lines has a bar, and a rule below it. */
  static Optional<RowFormat> of(Container container, List<String> head) {
    for (int i = 0; i + 1 < head.size(); i++) {
      if (head.get(i).contains("|") && isRule(head.get(i + 1))) {
        return Optional.of(new MarkdownFormat(container, head.get(i).strip().startsWith("|")));
      }
    }
    return Optional.empty();
  }

  static boolean isRule(String line) {
    return line.chars().allMatch(c -> "-=:+| \t".indexOf(c) >= 0) && DRAWN.matcher(line).find();
  }

  @Override
  public RowReader open(int firstLine, @Nullable RowShape shape) {
    Lines lines = new Lines(container, firstLine);
    return new RowReader() {
      @Override
      public @Nullable Row next() {
        String text = lines.next();
        return text == null ? null : new Row(lines.number(), cells(Names.strip(text)));
      }

      @Override
      public String describe() {
        return lines.describe() + ", a Markdown table";
      }

      @Override
      public void close() {
        lines.close();
      }
    };
  }

  private List<String> cells(String line) {
    if (isRule(line)) {
      return List.of("");
    }
    String inner = framed && line.startsWith("|") ? line.substring(1) : line;
    if (framed && inner.endsWith("|") && !inner.endsWith("\\|")) {
      inner = inner.substring(0, inner.length() - 1);
    }
    return Stream.of(BAR.split(inner, -1)).map(MarkdownFormat::plain).toList();
  }

  private static String plain(String cell) {
    String text = Names.strip(cell.replace("\\|", "|"));
    Matcher emphasis = EMPHASIS.matcher(text);
    return emphasis.matches() ? emphasis.group(2) : text;
  }

  @Override
  public String label() {
    return Separator.BAR.label();
  }
}
