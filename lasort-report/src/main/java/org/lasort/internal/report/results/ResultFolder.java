package org.lasort.internal.report.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lasort.internal.io.InputException;

/** Reads and writes a whole result folder. */
public final class ResultFolder {
  private ResultFolder() {}

  /** Reads everything in the folder, even if its run has not ended. */
  public static Results read(Path folder) {
    ManifestFile file = ManifestFile.read(folder);
    return new Results(
        file.manifests(),
        read(folder, file, ResultTable.COUNTS),
        read(folder, file, ResultTable.RANKINGS),
        read(folder, file, ResultTable.TIMINGS),
        read(folder, file, ResultTable.WEIGHTS),
        read(folder, file, ResultTable.FAILURES),
        Merge.completenessWarnings(file.manifests()));
  }

  /** Reads the runs of a {@code results.json} under any name, exactly as they are stored. */
  public static List<Manifest> readManifests(Path file) {
    return ManifestFile.readFile(file).manifests();
  }

  private static <T> List<T> read(Path folder, ManifestFile file, ResultTable<T> table) {
    Integer expected = file.rows().get(table.fileName());
    List<T> rows = table.read(folder, expected != null);
    if (expected != null && rows.size() < expected) {
      throw new InputException(
          folder.resolve(table.fileName())
              + " is cut off: it has "
              + rows.size()
              + " of its "
              + expected
              + " rows; copy it again, or repeat the run");
    }
    return rows;
  }

  /**
   * Replaces the tables, in the newest format that any of the runs has. A published site identifies
   * a run by its bytes, so an old run that is published again must keep its old format. {@code
   * rankings.csv} exists only if there are rankings.
   */
  static void writeTables(Path folder, Results results) throws IOException {
    int format = Manifest.newestFormat(results.manifests());
    ResultTable.COUNTS.write(folder, format, results.counts());
    if (results.rankings().isEmpty()) {
      Files.deleteIfExists(folder.resolve(ResultTable.RANKINGS.fileName()));
    } else {
      ResultTable.RANKINGS.write(folder, format, results.rankings());
    }
    ResultTable.TIMINGS.write(folder, format, results.timings());
    ResultTable.WEIGHTS.write(folder, format, results.weights());
    ResultTable.FAILURES.write(folder, format, results.failures());
  }

  /** The number of rows in each table, by file name. */
  static Map<String, Integer> rowCounts(Results results) {
    Map<String, Integer> rowCounts =
        new HashMap<>(
            Map.of(
                ResultTable.COUNTS.fileName(), results.counts().size(),
                ResultTable.TIMINGS.fileName(), results.timings().size(),
                ResultTable.WEIGHTS.fileName(), results.weights().size(),
                ResultTable.FAILURES.fileName(), results.failures().size()));
    if (!results.rankings().isEmpty()) {
      rowCounts.put(ResultTable.RANKINGS.fileName(), results.rankings().size());
    }
    return rowCounts;
  }
}
