package org.lasort.internal.jmh.cli;

import java.util.concurrent.Semaphore;

/**
 * A shutdown hook that runs if Ctrl-C or a signal ends the JVM between {@link #arm} and {@link
 * #close}.
 */
final class OnInterrupt implements AutoCloseable {
  private final Thread hook;

  OnInterrupt(Runnable action) {
    hook = new Thread(action, "interrupt");
  }

  void arm() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Removes the hook. If the JVM is already shutting down, this blocks until it exits, so that the
   * caller cannot report interrupted work as a result.
   */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}
