package org.lasort.internal.jmh.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.LockFile;

/**
 * The lock file by which JMH keeps two benchmark runs off one machine. lasort takes it itself,
 * because JMH would release it between benchmarks, and fails on a file system without locks.
 */
final class MachineLock {
  private static final String IGNORE_PROPERTY = "jmh.ignoreLock";

  /** The property as the user set it, before {@link #disableJmhLocking} overwrites it. */
  private static final boolean USER_IGNORES_LOCK = Boolean.getBoolean(IGNORE_PROPERTY);

  private MachineLock() {}

  /** Call this before JMH's runner is loaded, which reads the property once. */
  static void disableJmhLocking() {
    System.setProperty(IGNORE_PROPERTY, "true");
  }

  /** Removes JMH's warning that its lock is ignored, unless the user really asked for that. */
  static String withoutFalseWarning(String log) {
    return USER_IGNORES_LOCK ? log : log.replaceFirst("# WARNING: JMH lock is ignored.*\\R", "");
  }

  /**
   * Refuses a lock file that cannot be opened. A lock that is held now is accepted, since it may be
   * free when the timings start.
   */
  static void check() {
    if (!USER_IGNORES_LOCK) {
      tryTake().ifPresent(LockFile::close);
    }
  }

  /** Takes the lock, or returns nothing if the user asked to ignore it. */
  static Optional<LockFile> take() {
    if (USER_IGNORES_LOCK) {
      return Optional.empty();
    }
    Optional<LockFile> lock = tryTake();
    if (lock.isEmpty()) {
      throw new JmhRunner.UnavailableException(
          "another JMH run holds the lock on this machine, and two at once would spoil both;"
              + " when it has ended, the same command resumes this one");
    }
    return lock;
  }

  private static Optional<LockFile> tryTake() {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock");
    try {
      boolean created = !Files.exists(file);
      Optional<LockFile> lock = LockFile.take(file, "other benchmark runs on this machine");
      if (created) {
        // Make it writable for all, as JMH does, so that every user can take the lock.
        file.toFile().setWritable(true, false);
      }
      return lock;
    } catch (IOException e) {
      throw new JmhRunner.UnavailableException(
          "cannot open JMH's lock file %s: %s; have its owner delete it, or give Java another temporary folder with -Djava.io.tmpdir=DIR"
              .formatted(file, InputException.describe(e)),
          e);
    }
  }
}
