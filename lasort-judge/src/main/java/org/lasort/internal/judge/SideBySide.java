package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.lasort.internal.io.TerminalText;

/** Two rows laid out beside each other in full, with each column's cells starting on one line. */
final class SideBySide {
  private static final String GUTTER = " | ";

  /** Room for the widest character, and a little more. */
  private static final int MIN_SIDE_WIDTH = 4;

  private final int sideWidth;
  private final List<AttributedString> left = new ArrayList<>();
  private final List<AttributedString> right = new ArrayList<>();

  SideBySide(Map<String, String> first, Map<String, String> second, int screenWidth) {
    sideWidth = Math.max(MIN_SIDE_WIDTH, (screenWidth - 1 - GUTTER.length()) / 2);
    first.forEach(
        (column, cell) -> {
          String label = first.size() == 1 ? "" : column + ": ";
          left.addAll(wrapped(label, cell));
          right.addAll(wrapped(label, second.getOrDefault(column, "")));
          for (List<AttributedString> side : List.of(left, right)) {
            side.addAll(
                Collections.nCopies(
                    Math.max(left.size(), right.size()) - side.size(), AttributedString.EMPTY));
          }
        });
  }

  /** Breaks a cell at its line breaks, and else after the last space that fits. */
  private List<AttributedString> wrapped(String label, String cell) {
    AttributedString text =
        new AttributedStringBuilder()
            .styled(AttributedStyle.DEFAULT.faint(), printable(label))
            .append(printable(cell))
            .toAttributedString();
    List<AttributedString> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      AttributedString line =
          text.subSequence(start, Math.min(text.length(), start + 2 * sideWidth))
              .columnSplitLength(sideWidth)
              .get(0);
      int end = start + line.length();
      int space = line.toString().lastIndexOf(' ');
      boolean endsAtBreak =
          end == text.length() || text.charAt(end) == '\n' || text.charAt(end) == ' ';
      lines.add(endsAtBreak || space < 0 ? line : line.subSequence(0, space));
      start = endsAtBreak ? end + 1 : space < 0 ? end : start + space + 1;
    }
    return lines;
  }

  private static String printable(String text) {
    return TerminalText.escapeControls(text.replace("\r\n", "\n")).replace('\t', ' ');
  }

  int height() {
    return left.size();
  }

  AttributedString line(int index) {
    return new AttributedStringBuilder()
        .append(left.get(index))
        .append(" ".repeat(Math.max(0, sideWidth - left.get(index).columnLength())))
        .append(GUTTER)
        .append(right.get(index))
        .toAttributedString();
  }

  /** The lines of a range on which the two rows differ. */
  IntStream differences(int from, int to) {
    return IntStream.range(from, to).filter(index -> !left.get(index).equals(right.get(index)));
  }

  /** A horizontal rule, with a text in it unless that is empty. */
  String rule(String text) {
    String rule = "-".repeat(sideWidth) + "-+-" + "-".repeat(sideWidth);
    return text.isEmpty() ? rule : StringUtils.center(" " + text + " ", rule.length(), '-');
  }
}
