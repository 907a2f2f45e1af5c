package org.lasort.internal.report.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.OutputFolder;

/**
 * The {@code index.html} of a folder that the user names. It ends with the name of the command that
 * wrote it, so that this command replaces its own page and never anybody else's.
 *
 * @param folder where the page is
 * @param command the command that writes it
 * @param option the option that named the folder
 */
public record SignedPage(Path folder, String command, String option) {
  public Path file() {
    return folder.resolve(OutputFolder.PAGE);
  }

  /** Locks the folder, unless it holds a run or another page; then it is left untouched. */
  public OutputFolder lock() {
    if (Files.exists(folder.resolve(OutputFolder.MANIFEST))) {
      throw new InputException(folder + " is a result folder; choose another " + option);
    }
    if (OutputFolder.hasForeignPage(folder, command)) {
      throw new InputException(
          "%s is not a page of `lasort %s`; move it away, or choose another %s"
              .formatted(file(), command, option));
    }
    return OutputFolder.lock(folder);
  }

  /** Replaces the page at one stroke, or not at all if it is up to date. */
  public void write(String html) {
    String signed = html + OutputFolder.signature(command) + "\n";
    try {
      if (!Files.exists(file())
          || !Arrays.equals(Files.readAllBytes(file()), signed.getBytes(UTF_8))) {
        AtomicFile.write(file(), signed);
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file(), e);
    }
  }
}
