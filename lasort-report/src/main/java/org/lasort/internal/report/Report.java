package org.lasort.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.chart.Figures;
import org.lasort.internal.report.jmh.JmhFile;
import org.lasort.internal.report.page.Html;
import org.lasort.internal.report.reference.Reference;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.section.Dashboard;

/** Writes the dashboard and its figures. */
public final class Report {
  private Report() {}

  /**
   * Writes {@code index.html} and {@code figures/}.
   *
   * @param results lasort's own results, which may be empty
   * @param jmhJsonFiles the JSON output of any JMH benchmarks
   * @param referenceCsv somebody else's comparison counts, to show beside ours
   * @param outDir the output folder, which is created if it is missing
   * @return the report's own warnings; the page shows them together with those of the results
   * @throws InputException if an input is bad, before anything is written, or if writing fails
   */
  public static List<String> write(
      Results results, List<Path> jmhJsonFiles, @Nullable Path referenceCsv, Path outDir) {
    List<JmhFile> jmhFiles = jmhJsonFiles.stream().distinct().map(JmhFile::read).toList();
    Reference reference = referenceCsv == null ? Reference.NONE : Reference.read(referenceCsv);
    Dashboard dashboard = new Dashboard(new Analysis(results), reference, jmhFiles);
    return write(dashboard, new Figures(dashboard.page(List.of()).charts()), outDir);
  }

  private static List<String> write(Dashboard dashboard, Figures figures, Path outDir) {
    List<String> warnings =
        Stream.concat(dashboard.warnings().stream(), figures.warning().stream()).toList();
    String html = Html.render(dashboard.page(warnings), figures);
    try {
      Files.createDirectories(outDir);
      // The page comes first, because it is useful even if the disk has no room for the figures.
      AtomicFile.write(
          outDir.resolve(OutputFolder.PAGE),
          html + OutputFolder.signature(OutputFolder.DASHBOARD) + "\n");
      figures.write(outDir);
    } catch (IOException e) {
      throw InputException.cannot("write the report to", outDir, e);
    }
    return warnings;
  }

  /** Writes only {@code index.html}. It has every chart, but no links to SVG or PNG files. */
  public static List<String> writePage(Results results, Path outDir) {
    return write(
        new Dashboard(new Analysis(results), Reference.NONE, List.of()), Figures.NONE, outDir);
  }
}
