package org.lasort.internal.judge;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;

/**
 * The files of {@code lasort sort}.
 *
 * @param out null for standard output
 */
record SortFiles(Path data, @Nullable Path out, Path answers) {
  /** Checks all that can be checked before a question is paid for. */
  static SortFiles of(Path data, @Nullable Path out, @Nullable Path answers) {
    Path named = out == null ? Path.of(String.valueOf(data.getFileName())) : out;
    String stem =
        String.valueOf(named.getFileName()).replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", "");
    Path kept = answers == null ? named.resolveSibling(stem + ".answers.csv") : answers;
    refuseSame(kept, "--answers", data, "--data");
    if (out != null) {
      refuseSame(out, "--out", data, "--data");
      refuseSame(out, "--out", kept, "--answers");
      if (Files.isDirectory(out)
          || !Files.isWritable(isStream(out) ? out : requireNonNull(resolved(out).getParent()))) {
        throw new InputException(
            "cannot write " + out + ": name a file in a folder that exists and may be written to");
      }
    }
    return new SortFiles(data, out, kept);
  }

  private static void refuseSame(Path one, String option, Path other, String otherOption) {
    try {
      boolean exist = Files.exists(one) && Files.exists(other);
      if (exist ? Files.isSameFile(one, other) : resolved(one).equals(resolved(other))) {
        throw new InputException(
            option
                + " and "
                + otherOption
                + " are the same file, "
                + one
                + "; choose another "
                + option);
      }
    } catch (IOException e) {
      throw InputException.cannot("read", one, e);
    }
  }

  /** The place that links lead to, as far as it exists. */
  private static Path resolved(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : resolved(parent).resolve(absolute.getFileName());
    }
  }

  /** A pipe or device is written to, and not replaced. */
  private static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** A file gets the text whole or not at all. Standard output may be a terminal. */
  void write(String csv, PrintWriter standardOutput) {
    try {
      if (out == null) {
        standardOutput.print(TerminalText.escapeControls(csv));
        if (standardOutput.checkError()) {
          throw new IOException("standard output is closed or full");
        }
      } else if (isStream(out)) {
        Files.writeString(out, TerminalText.escapeControls(csv));
      } else {
        AtomicFile.write(resolved(out), csv);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
