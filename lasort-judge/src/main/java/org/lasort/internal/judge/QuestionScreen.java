package org.lasort.internal.judge;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;

/** Shows a person two rows side by side, and reads one key. */
final class QuestionScreen implements AutoCloseable {
  /** What the person may do. */
  enum Choice {
    LEFT,
    RIGHT,
    TIE,
    UNDO,
    QUIT
  }

  private static final String KEYS =
      "[<-] or [l] left   [->] or [r] right   [t] tie   [u] undo   [q] quit for now";
  private static final String GUTTER = " | ";
  private static final int ESCAPE = 27;

  /** The rest of an arrow key's code comes within this time. */
  private static final long SEQUENCE_MILLIS = 100;

  /** The lines above and below the rows. */
  private static final int FRAME_LINES = 6;

  private final Terminal terminal;
  private final Attributes originalAttributes;
  private boolean closed;

  /** Takes over the terminal of standard input. */
  static QuestionScreen open() {
    try {
      return new QuestionScreen(
          TerminalBuilder.builder()
              .system(true)
              .dumb(false)
              .systemOutput(TerminalBuilder.SystemOutput.SysErrOrSysOut)
              .nativeSignals(false)
              .build());
    } catch (IOException | IllegalStateException e) {
      throw new InputException(
          "--ask needs a terminal to read keys from; run it in one, or give --judge", e);
    }
  }

  QuestionScreen(Terminal terminal) {
    this.terminal = terminal;
    originalAttributes = terminal.enterRawMode();
    terminal.puts(InfoCmp.Capability.enter_ca_mode);
  }

  /** The end of the input counts as quitting. */
  Choice ask(TextTable table, JudgedTable.Pair pair, String status) {
    try {
      Optional<Choice> choice = Optional.empty();
      while (choice.isEmpty()) {
        draw(table, pair, status);
        choice = choiceOf(terminal.reader().read());
      }
      return choice.get();
    } catch (IOException e) {
      return Choice.QUIT;
    }
  }

  private Optional<Choice> choiceOf(int key) throws IOException {
    return Optional.ofNullable(
        switch (key == ESCAPE ? arrow() : Character.toLowerCase(key)) {
          case 'l' -> Choice.LEFT;
          case 'r' -> Choice.RIGHT;
          case 't', '=' -> Choice.TIE;
          case 'u' -> Choice.UNDO;
          case 'q', 3, 4, -1 -> Choice.QUIT; // Ctrl-C, Ctrl-D and the end.
          default -> null;
        });
  }

  /** Reads a whole escape sequence, so that no part of another key's passes for an answer. */
  private int arrow() throws IOException {
    int next = terminal.reader().read(SEQUENCE_MILLIS);
    if (next != '[' && next != 'O') {
      return 0;
    }
    do {
      next = terminal.reader().read(SEQUENCE_MILLIS);
    } while (next >= ' ' && next < '@');
    return next == 'D' ? 'l' : next == 'C' ? 'r' : 0;
  }

  private void draw(TextTable table, JudgedTable.Pair pair, String status) {
    int columns = terminal.getWidth() > 0 ? terminal.getWidth() : 80;
    int lines = terminal.getHeight() > 0 ? terminal.getHeight() : 24;
    int columnWidth = Math.max(4, (columns - 1 - GUTTER.length()) / 2);
    String rule = "-".repeat(columnWidth) + "-+-" + "-".repeat(columnWidth);
    terminal.puts(InfoCmp.Capability.clear_screen);
    PrintWriter out = terminal.writer();
    out.println(
        new AttributedString("Which belongs nearer the top?", AttributedStyle.BOLD)
            .toAnsi(terminal));
    out.println(rule);
    rows(table, pair, columnWidth, Math.max(1, lines - FRAME_LINES)).forEach(out::println);
    out.println(rule);
    out.println(KEYS);
    out.print(status);
    terminal.flush();
  }

  /** The cells of each column begin on one line. The longest are cut until all fit. */
  private List<String> rows(TextTable table, JudgedTable.Pair pair, int columnWidth, int maxLines) {
    List<List<AttributedString>> left = cells(table, pair.first(), columnWidth);
    List<List<AttributedString>> right = cells(table, pair.second(), columnWidth);
    int[] heights =
        IntStream.range(0, left.size())
            .map(at -> Math.max(left.get(at).size(), right.get(at).size()))
            .toArray();
    int maxHeight =
        IntStream.rangeClosed(1, maxLines)
            .filter(
                limit ->
                    Arrays.stream(heights).map(height -> Math.min(limit, height)).sum() <= maxLines)
            .max()
            .orElse(1);
    List<String> rows = new ArrayList<>();
    for (int column = 0; column < Math.min(maxLines, heights.length); column++) {
      for (int line = 0; line < Math.min(maxHeight, heights[column]); line++) {
        rows.add(
            line(left.get(column), line, maxHeight, columnWidth)
                + GUTTER
                + line(right.get(column), line, maxHeight, columnWidth).stripTrailing());
      }
    }
    return rows;
  }

  private static List<List<AttributedString>> cells(TextTable table, int row, int columnWidth) {
    List<List<AttributedString>> cells = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      String label = table.columns().size() == 1 ? "" : table.columns().get(column) + ": ";
      AttributedString text =
          new AttributedStringBuilder()
              .styled(AttributedStyle.DEFAULT.faint(), printable(label))
              .append(printable(table.items().get(row).cells().get(column)))
              .toAttributedString();
      cells.add(wrapped(text, columnWidth));
    }
    return cells;
  }

  private static String printable(String text) {
    return TerminalText.escapeControls(text.replace("\r\n", "\n")).replace('\t', ' ');
  }

  /** Breaks at a line break, or else after the last space that fits. */
  private static List<AttributedString> wrapped(AttributedString text, int columnWidth) {
    List<AttributedString> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      AttributedString line =
          text.subSequence(start, Math.min(text.length(), start + 2 * columnWidth))
              .columnSplitLength(columnWidth)
              .get(0);
      int end = start + line.length();
      int space = line.toString().lastIndexOf(' ');
      boolean broken = end == text.length() || text.charAt(end) == '\n' || text.charAt(end) == ' ';
      lines.add(broken || space < 0 ? line : line.subSequence(0, space));
      start = broken ? end + 1 : space < 0 ? end : start + space + 1;
    }
    return lines;
  }

  private String line(List<AttributedString> cell, int line, int maxHeight, int columnWidth) {
    AttributedString text = line < cell.size() ? cell.get(line) : AttributedString.EMPTY;
    if (line == maxHeight - 1 && cell.size() > maxHeight) {
      text =
          new AttributedStringBuilder()
              .append(text.columnSubSequence(0, columnWidth - 3))
              .append("...")
              .toAttributedString();
    }
    return text.toAnsi(terminal) + " ".repeat(Math.max(0, columnWidth - text.columnLength()));
  }

  /** Gives the terminal back as it was. Any thread may call it, also twice. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    terminal.writer().println();
    terminal.puts(InfoCmp.Capability.exit_ca_mode);
    terminal.flush();
    terminal.setAttributes(originalAttributes);
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
