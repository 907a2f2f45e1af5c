package org.lasort.internal.jmh.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.Report;
import org.lasort.internal.report.Summary;
import org.lasort.internal.report.results.Merge;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.Redaction;
import org.lasort.internal.report.results.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lasort report}. */
@Command(
    name = "report",
    description =
        "Draws the dashboard from result folders and JMH JSON files. Several folders, such as shards, are merged.",
    footer = {
      "%nExamples:",
      "  lasort report part-1 part-2 part-3 --out whole",
      "  lasort report jmh-result.json --out page"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class ReportCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR|JMH.json",
      description = "Result folders, and result files of any JMH run.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "FILE.csv",
      description =
          "Outside numbers to lay over the counts, with the columns workload,n,level,algorithm,mean_per_item.")
  @Nullable Path reference;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where the page and the merged results go. Default: the result folder, if there is just one input.")
  @Nullable Path out;

  @Option(names = "--force", description = "Replace whatever other results that folder holds.")
  boolean force;

  @Override
  public void run() {
    for (Path input : inputs) {
      if (!Files.exists(input)) {
        throw new InputException(
            input + " does not exist; give a result folder or a JMH JSON file");
      }
    }
    List<Path> folders = inputs.stream().filter(Files::isDirectory).toList();
    List<Path> jmhFiles = inputs.stream().filter(input -> !Files.isDirectory(input)).toList();
    if (out == null && (inputs.size() > 1 || folders.isEmpty())) {
      throw new InputException("say where the report goes, with --out DIR");
    }
    Results results = Merge.of(folders.stream().map(Redaction::read).toList());
    try (OutputFolder target = OutputFolder.lock(out == null ? folders.get(0) : out)) {
      target.warning().ifPresent(warning -> Lasort.warn(spec.commandLine(), warning));
      boolean inPlace = folders.stream().anyMatch(folder -> isSameFile(folder, target.path()));
      if (inPlace && folders.size() > 1) {
        throw new InputException(
            target.path() + " is one of the folders to merge; choose another --out");
      }
      if (!inPlace && !force) {
        target.checkFreeFor(results);
      }
      // Draw the page first, so that a bad JMH or reference file is refused before any results are
      // replaced.
      draw(results, jmhFiles, reference, target.path(), spec.commandLine());
      if (!inPlace && !folders.isEmpty()) {
        target.writeMerged(results);
      }
    }
  }

  private static boolean isSameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      throw InputException.cannot("read", a, e);
    }
  }

  /** Writes the dashboard, and prints the warnings, the winners and its path. */
  static void draw(
      Results results,
      List<Path> jmhFiles,
      @Nullable Path reference,
      Path folder,
      CommandLine command) {
    Set<String> warnings = new LinkedHashSet<>(results.warnings());
    warnings.addAll(Report.write(results, jmhFiles, reference, folder));
    warnings.forEach(warning -> Lasort.warn(command, warning));
    Summary.lines(results).forEach(line -> Lasort.print(command.getOut(), line));
    Lasort.printPath(command, "Dashboard: ", folder.resolve(OutputFolder.PAGE));
  }
}
