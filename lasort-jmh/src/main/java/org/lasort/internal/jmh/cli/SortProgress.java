package org.lasort.internal.jmh.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.judge.SortListener;

/** The messages of {@code lasort sort}, with a bar of its questions below them. */
final class SortProgress implements SortListener, AutoCloseable {
  private final PrintWriter err;
  private @Nullable ProgressLine bar;
  private boolean ended;

  SortProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void say(String line) {
    if (bar == null) {
      Lasort.print(err, line);
    } else {
      bar.printAbove(line);
    }
  }

  @Override
  public synchronized void progress(long asked, long left) {
    if (ended) {
      return;
    }
    if (bar == null) {
      bar = new ProgressLine("Questions", asked, asked + left, err);
    }
    bar.update(asked, asked + left);
  }

  @Override
  public void endProgress() {
    close();
  }

  @Override
  public synchronized void close() {
    ended = true;
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
