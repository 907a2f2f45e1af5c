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
 * The {@code index.html} of a folder that the user names. The page ends with a comment that names
 * the command that wrote it, so a command can replace its own page and leave any other alone.
 *
 * @param folder where the page is
 * @param command the command that writes it
 * @param option the option that named the folder
 */
public record SignedPage(Path folder, String command, String option) {
  public Path file() {
    return folder.resolve(OutputFolder.PAGE);
  }

  /** Locks the folder. A folder with results or somebody else's page is refused and not touched. */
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

  /** Replaces the page atomically, unless it is up to date already. */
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
