package org.lasort.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lays out tables and paragraphs for a terminal of any encoding. */
public final class Terminal {
  private static final int WIDTH = 100;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final Pattern BLANKS = Pattern.compile(" +");

  private Terminal() {}

  /**
   * Rows in columns.
   *
   * @param alignment a letter for each column: {@code l} for left, {@code r} for right
   */
  public static List<String> table(String alignment, List<List<String>> rows) {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], printable(row.get(column)).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String text = printable(row.get(column));
        String padding = " ".repeat(widths[column] - text.length());
        line.append(alignment.charAt(column) == 'r' ? padding + text : text + padding).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** A paragraph broken at blanks, each line after the given indent. */
  public static List<String> paragraph(String indent, String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : BLANKS.split(printable(text), -1)) {
      if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > WIDTH) {
        lines.add(indent + line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(indent + line);
    return lines;
  }

  /** Our own signs in ASCII, and nothing in a user's text that a terminal would act on. */
  private static String printable(String text) {
    String ascii = text.replace('×', 'x').replace('µ', 'u').replace('–', '-').replace("±", "+-");
    return CONTROL.matcher(ascii).replaceAll(" ");
  }
}
