package org.lasort.internal.jmh.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.LockFile;

/**
 * JMH's lock for the machine, which lasort takes in JMH's stead. JMH would give it up between two
 * benchmarks, and cannot run on a file system without locks.
 */
final class MachineLock {
  private static final String IGNORE = "jmh.ignoreLock";

  /** What the user asked for, before the property is set for JMH. */
  private static final boolean IGNORED = Boolean.getBoolean(IGNORE);

  private MachineLock() {}

  /** Call this before JMH's runner is loaded, which reads the property once. */
  static void relieveJmh() {
    System.setProperty(IGNORE, "true");
  }

  /** JMH's text, without its warning about a lock that the user did not ask it to ignore. */
  static String withoutFalseWarning(String log) {
    return IGNORED ? log : log.replaceFirst("# WARNING: JMH lock is ignored.*\\R", "");
  }

  /** Refuses a lock file that cannot be used. One that is held may be free when it is needed. */
  static void check() {
    if (!IGNORED) {
      tryTake().ifPresent(LockFile::close);
    }
  }

  /** The lock, or nothing if the user wants it ignored. */
  static Optional<LockFile> take() {
    if (IGNORED) {
      return Optional.empty();
    }
    Optional<LockFile> lock = tryTake();
    if (lock.isEmpty()) {
      throw new Jmh.Unavailable(
          "another JMH run holds the lock on this machine, and two at once would spoil both;"
              + " when it has ended, the same command resumes this one");
    }
    return lock;
  }

  private static Optional<LockFile> tryTake() {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock");
    try {
      boolean made = !Files.exists(file);
      Optional<LockFile> lock = LockFile.take(file, "other benchmark runs on this machine");
      if (made) {
        // As JMH does, so that every user can take it.
        file.toFile().setWritable(true, false);
      }
      return lock;
    } catch (IOException e) {
      throw new Jmh.Unavailable(
          "cannot open JMH's lock file %s: %s; have its owner delete it, or give Java another temporary folder with -Djava.io.tmpdir=DIR"
              .formatted(file, InputException.describe(e)),
          e);
    }
  }
}
