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
 * Hides the values of JVM options, which may be secrets, in a run that an earlier release published
 * with all of them. The run's page is edited and not regenerated, so that its figures and findings
 * stay as they were, and so that damaged result files do not prevent it.
 */
final class RedactionMigration {
  private RedactionMigration() {}

  /** Redacts a stored run's page and manifest, and returns whether there was anything to hide. */
  static boolean apply(Path folder) throws IOException {
    List<Manifest> exposed = Redaction.exposedIn(folder);
    if (exposed.isEmpty()) {
      return false;
    }
    Path page = folder.resolve(OutputFolder.PAGE);
    if (Files.exists(page)) {
      String html = Files.readString(page);
      for (Manifest run : exposed) {
        Manifest redacted = Redaction.of(run);
        html =
            html.replace(asElementContent(run.command()), asElementContent(redacted.command()))
                .replace(asElementContent(jvmFlags(run)), asElementContent(jvmFlags(redacted)));
      }
      AtomicFile.write(page, html);
    }
    // The manifest is redacted last. After a crash, it still tells what to look for in the page.
    Redaction.rewrite(folder);
    return true;
  }

  private static String jvmFlags(Manifest run) {
    return String.join(" ", run.environment().jvmFlags());
  }

  /** Returns the text as it appears in the page when it is the whole content of an element. */
  private static String asElementContent(String text) {
    StringWriter escaped = new StringWriter();
    HtmlEscaper.escape(text, escaped);
    return ">" + escaped + "<";
  }
}
