package org.lasort.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
   * @param results our own results; may be empty
   * @param jmhJsonFiles anyone's results from JMH
   * @param referenceCsv outside numbers to lay over ours
   * @param outDir the folder, which is made if need be
   * @return the report's own warnings; the page shows them together with those of the results
   * @throws InputException if an input is bad, before anything is written, or if writing fails
   */
  public static List<String> write(
      Results results, List<Path> jmhJsonFiles, @Nullable Path referenceCsv, Path outDir) {
    return write(results, jmhJsonFiles, referenceCsv, outDir, true);
  }

  private static List<String> write(
      Results results,
      List<Path> jmhJsonFiles,
      @Nullable Path referenceCsv,
      Path outDir,
      boolean withFigures) {
    List<JmhFile> jmhFiles = jmhJsonFiles.stream().distinct().map(JmhFile::read).toList();
    Reference reference = referenceCsv == null ? Reference.NONE : Reference.read(referenceCsv);
    Dashboard dashboard = new Dashboard(new Analysis(results), reference, jmhFiles);
    List<String> warnings = new ArrayList<>(dashboard.warnings());
    Figures figures = new Figures(withFigures ? dashboard.page(warnings).charts() : List.of());
    figures.warning().ifPresent(warnings::add);
    try {
      Files.createDirectories(outDir);
      // The page first: it is of use even if the disk has no room for the figures.
      AtomicFile.write(
          outDir.resolve(OutputFolder.PAGE),
          Html.of(dashboard.page(warnings), figures)
              + OutputFolder.signature(OutputFolder.DASHBOARD)
              + "\n");
      figures.write(outDir);
    } catch (IOException e) {
      throw InputException.cannot("write the report to", outDir, e);
    }
    return List.copyOf(warnings);
  }

  /** Writes {@code index.html} alone. It has every chart, and no link to a figure. */
  public static List<String> writePage(Results results, Path outDir) {
    return write(results, List.of(), null, outDir, false);
  }
}
