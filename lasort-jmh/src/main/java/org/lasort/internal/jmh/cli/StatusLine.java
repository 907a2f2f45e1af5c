package org.lasort.internal.jmh.cli;

import java.io.PrintWriter;
import java.time.Duration;

/** A line of progress: written over on a terminal, and added now and then to a log. */
final class StatusLine implements AutoCloseable {
  /** The lines in a log grow rarer, down to this. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24 a log is taken for one; no harm done.
  private final boolean terminal = System.console() != null;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private long next = start;
  private int shown;

  StatusLine(PrintWriter err) {
    this.err = err;
  }

  Duration interval() {
    return terminal ? Duration.ofMillis(500) : Duration.ofSeconds(2);
  }

  synchronized void show(String line) {
    if (terminal) {
      close();
      err.print(line);
      err.flush();
      shown = line.length();
    } else if (System.nanoTime() - next >= 0) {
      Lasort.print(err, line);
      next = System.nanoTime() + Math.min(LONGEST_PAUSE.toNanos(), (System.nanoTime() - start) / 2);
    }
  }

  /** Writes a line that stays. */
  synchronized void print(String line) {
    close();
    Lasort.print(err, line);
  }

  @Override
  public synchronized void close() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
