package org.lasort.internal.jmh.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A progress bar with the time left. A terminal shows it in place; a log gets a few whole lines.
 */
final class ProgressLine implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final int TERMINAL_INTERVAL_MILLIS = 1000;
  private static final int LOG_INTERVAL_MILLIS = 15_000;

  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24 a log gets the bar too; no harm done.
  private final boolean terminal = System.console() != null;

  private final PrintWriter err;
  private final ProgressBar bar;
  private String shown = "";

  ProgressLine(String task, long done, long total, PrintWriter err) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .startsFrom(done, Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(terminal ? TERMINAL_INTERVAL_MILLIS : LOG_INTERVAL_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
            .build();
  }

  void update(long done, long total) {
    bar.maxHint(total).stepTo(done);
  }

  /** Prints a line that stays. */
  synchronized void printAbove(String line) {
    err.print(terminal ? "\r" + " ".repeat(shown.length()) + "\r" : "");
    Lasort.print(err, line);
    err.print(terminal ? shown : "");
    err.flush();
  }

  private synchronized void show(String line) {
    if (!line.equals(shown)) {
      shown = line;
      err.print(terminal ? "\r" + line : line + System.lineSeparator());
      err.flush();
    }
  }

  @Override
  public void close() {
    bar.close();
    if (terminal) {
      err.println();
    }
  }
}
