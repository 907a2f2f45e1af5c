package org.lasort.internal.jmh.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.judge.SortListener;

/** The messages of {@code lasort sort}, and a bar of its questions between them. */
final class SortProgress implements SortListener, AutoCloseable {
  private final PrintWriter err;
  private @Nullable ProgressLine bar;

  SortProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void say(String line) {
    close();
    Lasort.print(err, line);
  }

  @Override
  public synchronized void progress(long asked, long left) {
    if (bar == null) {
      bar = new ProgressLine("Questions", asked, asked + left, err);
    }
    bar.update(asked, asked + left);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
