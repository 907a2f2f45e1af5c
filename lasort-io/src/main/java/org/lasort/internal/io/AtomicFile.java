package org.lasort.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file so that a crash or a full disk leaves the old content or the new, never a part.
 * The file keeps its permissions.
 */
public final class AtomicFile {
  private AtomicFile() {}

  /** What to put in the file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void write(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling("." + file.getFileName() + ".draft");
    try {
      Files.deleteIfExists(draft);
      Set<PosixFilePermission> permissions = permissions(file);
      if (permissions != null) {
        // Nobody else may open the draft of a file that could be private.
        Files.createFile(
            draft, PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)));
      }
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        content.writeTo(out);
        out.getFD().sync();
      }
      if (permissions != null && !permissions.equals(permissions(draft))) {
        Files.setPosixFilePermissions(draft, permissions);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Null if there is no such file, or its file system has no such permissions. */
  private static @Nullable Set<PosixFilePermission> permissions(Path file) throws IOException {
    boolean isPosix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    return isPosix && Files.exists(file) ? Files.getPosixFilePermissions(file) : null;
  }
}
