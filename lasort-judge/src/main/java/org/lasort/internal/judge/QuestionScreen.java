package org.lasort.internal.judge;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.Plural;

/** Shows a person two rows side by side, scrolls through them, and waits for a decision. */
final class QuestionScreen implements AutoCloseable {
  private static final String KEYS =
      "[<-] or [l] left   [->] or [r] right   [t] tie   [u] undo   [q] quit for now";

  /** The lines above and below the rows. */
  private static final int FRAME_LINES = 6;

  /** For a terminal that does not tell its size. */
  private static final int DEFAULT_WIDTH = 80;

  private static final int DEFAULT_HEIGHT = 24;

  /** Lines that stay visible above the first difference, if the screen must start scrolled. */
  private static final int CONTEXT_LINES = 2;

  private final Terminal terminal;
  private final TextTable rows;
  private final KeyReader keys;
  private final Attributes originalAttributes;
  private @Nullable Pair pair;
  private String status = "";

  /** The first visible line of the rows; -1 until a question is first drawn. */
  private int scroll;

  private boolean closed;

  /** Takes over the terminal of standard input. */
  static QuestionScreen open(TextTable rows) {
    try {
      QuestionScreen screen =
          new QuestionScreen(
              TerminalBuilder.builder()
                  .system(true)
                  .dumb(false)
                  .systemOutput(TerminalBuilder.SystemOutput.SysErrOrSysOut)
                  .nativeSignals(false)
                  .build(),
              rows);
      // Windows has neither signal, and there JLine ignores these calls.
      Signals.register("CONT", screen::takeOver);
      Signals.register("WINCH", screen::draw);
      return screen;
    } catch (IOException | IllegalStateException e) {
      throw new InputException(
          "--ask needs a terminal to read keys from; run it in one, or give --judge", e);
    }
  }

  QuestionScreen(Terminal terminal, TextTable rows) {
    this.terminal = terminal;
    this.rows = rows;
    keys = new KeyReader(terminal.reader());
    originalAttributes = terminal.getAttributes();
    takeOver();
  }

  private synchronized void takeOver() {
    if (closed) {
      return;
    }
    terminal.enterRawMode();
    // Ctrl-Z then comes as a key, so that the terminal can be given back before the program stops.
    Attributes raw = terminal.getAttributes();
    raw.setControlChar(Attributes.ControlChar.VSUSP, 0);
    terminal.setAttributes(raw);
    if (terminal.puts(InfoCmp.Capability.enter_ca_mode)) {
      terminal.writer().print(KeyReader.MARK_PASTES);
    }
    draw();
  }

  private synchronized void giveBack() {
    terminal.writer().println();
    if (terminal.puts(InfoCmp.Capability.exit_ca_mode)) {
      terminal.writer().print(KeyReader.STOP_MARKING_PASTES);
    }
    terminal.flush();
    terminal.setAttributes(originalAttributes);
  }

  /** Returns an answer, {@link Key#UNDO} or {@link Key#QUIT}. */
  Key ask(Pair shown, String statusLine) {
    synchronized (this) {
      pair = shown;
      status = statusLine;
      scroll = -1;
      draw();
    }
    try {
      while (true) {
        Key key = keys.read();
        switch (key) {
          case UP -> scrollBy(-1);
          case DOWN -> scrollBy(1);
          case PAGE_UP -> scrollBy(-visibleLines());
          case PAGE_DOWN -> scrollBy(visibleLines());
          case SUSPEND -> suspend();
          default -> {
            return key;
          }
        }
      }
    } catch (IOException | InterruptedException e) {
      return Key.QUIT;
    }
  }

  private synchronized void scrollBy(int lines) {
    scroll = Math.max(0, scroll + lines);
    draw();
  }

  /** Stops this job as Ctrl-Z would, and returns once the shell lets it go on. */
  private void suspend() throws IOException, InterruptedException {
    if (!ProcessGroups.WINDOWS) {
      giveBack();
      new ProcessBuilder("/bin/sh", "-c", "kill -s TSTP 0").start().waitFor();
      takeOver();
    }
  }

  private int visibleLines() {
    return Math.max(
        1, (terminal.getHeight() > 0 ? terminal.getHeight() : DEFAULT_HEIGHT) - FRAME_LINES);
  }

  private synchronized void draw() {
    if (closed || pair == null) {
      return;
    }
    int width = terminal.getWidth() > 0 ? terminal.getWidth() : DEFAULT_WIDTH;
    SideBySide view = new SideBySide(rows.shown(pair.first()), rows.shown(pair.second()), width);
    int visible = visibleLines();
    if (scroll < 0) {
      int firstDifference = view.differences(0, view.height()).findFirst().orElse(0);
      scroll =
          firstDifference < visible ? 0 : firstDifference - Math.min(CONTEXT_LINES, visible - 1);
    }
    scroll = Math.max(0, Math.min(scroll, view.height() - visible));
    int end = Math.min(view.height(), scroll + visible);

    terminal.puts(InfoCmp.Capability.clear_screen);
    PrintWriter out = terminal.writer();
    out.println(
        new AttributedString("Which belongs nearer the top?", AttributedStyle.BOLD)
            .toAnsi(terminal));
    out.println(view.rule(hidden(view, 0, scroll, "above", "up")));
    IntStream.range(scroll, end)
        .forEach(line -> out.println(view.line(line).toAnsi(terminal).stripTrailing()));
    out.println(view.rule(hidden(view, end, view.height(), "below", "down")));
    out.println(KEYS);
    out.print(status);
    terminal.flush();
  }

  /** The mark for a range of lines that is not on the screen. */
  private static String hidden(SideBySide view, int from, int to, String where, String key) {
    String differences =
        view.differences(from, to).findAny().isPresent() ? ", with differences" : "";
    return from == to
        ? ""
        : "%s %s%s; [%s] scrolls"
            .formatted(Plural.of(to - from, "more line"), where, differences, key);
  }

  /** Gives the terminal back as it was. Any thread may call it, also twice. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    giveBack();
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
