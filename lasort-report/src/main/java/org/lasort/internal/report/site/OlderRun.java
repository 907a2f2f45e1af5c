package org.lasort.internal.report.site;

import com.github.mustachejava.util.HtmlEscaper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.Redaction;

/**
 * A run that an earlier release stored with the values of all its JVM options. Its page is edited
 * and not drawn anew, so that its figures and findings stay, and damaged tables are no obstacle.
 */
final class OlderRun {
  private OlderRun() {}

  /** Redacts the run's page and manifest, and returns whether there was anything to hide. */
  static boolean redact(Path folder) throws IOException {
    List<Manifest> exposed = Redaction.exposedIn(folder);
    if (exposed.isEmpty()) {
      return false;
    }
    Path page = folder.resolve(OutputFolder.PAGE);
    if (Files.exists(page)) {
      String html = Files.readString(page);
      for (Manifest run : exposed) {
        Manifest clean = Redaction.of(run);
        html =
            html.replace(content(run.command()), content(clean.command()))
                .replace(content(flags(run)), content(flags(clean)));
      }
      AtomicFile.write(page, html);
    }
    // The manifest last: after a crash, it tells the next publisher what to look for.
    Redaction.rewrite(folder);
    return true;
  }

  private static String flags(Manifest run) {
    return String.join(" ", run.environment().jvmFlags());
  }

  /** The text as the whole content of an element. */
  private static String content(String text) {
    StringWriter escaped = new StringWriter();
    HtmlEscaper.escape(text, escaped);
    return ">" + escaped + "<";
  }
}
