package org.lasort.internal.jmh.cli;

import java.util.concurrent.Semaphore;

/** What to do if Ctrl-C or a signal ends the JVM while this is armed. */
final class OnInterrupt implements AutoCloseable {
  private final Thread hook;

  OnInterrupt(Runnable action) {
    hook = new Thread(action, "interrupt");
  }

  void arm() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** If the JVM is ending, this waits for that: what was cut short must not pass for a result. */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}
