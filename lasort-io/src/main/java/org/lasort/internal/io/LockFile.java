package org.lasort.internal.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The operating system's lock on a file, which ends with the process, however that ends. Where the
 * file system has no locks, as Lustre without {@code flock}, it guards nothing and has a warning.
 */
public final class LockFile implements AutoCloseable {
  private final FileChannel channel;
  private final Optional<String> warning;

  private LockFile(FileChannel channel, Optional<String> warning) {
    this.channel = channel;
    this.warning = warning;
  }

  /**
   * Takes the lock, unless another holds it.
   *
   * @param rival who would be kept out, for the warning
   */
  public static Optional<LockFile> take(Path file, String rival) throws IOException {
    // In a shared temporary folder, Linux refuses CREATE on another user's file, writable or not.
    FileChannel channel =
        Files.exists(file) ? FileChannel.open(file, WRITE) : FileChannel.open(file, CREATE, WRITE);
    try {
      if (tryLock(channel)) {
        return Optional.of(new LockFile(channel, Optional.empty()));
      }
    } catch (IOException e) {
      String warning =
          "%s cannot be locked on its file system (%s); make sure that no %s at the same time."
              .formatted(file, InputException.describe(e), rival);
      return Optional.of(new LockFile(channel, Optional.of(warning)));
    }
    channel.close();
    return Optional.empty();
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  public Optional<String> warning() {
    return warning;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
