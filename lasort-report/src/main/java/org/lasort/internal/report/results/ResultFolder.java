package org.lasort.internal.report.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
        Stream.concat(
                read(folder, file, ResultTable.RANKINGS).stream(),
                read(folder, file, ResultTable.NOISY_RANKINGS).stream())
            .toList(),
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
   * a run by its bytes, so an old run that is published again must keep its old format. A table of
   * rankings exists only if it has rows.
   */
  static void writeTables(Path folder, Results results) throws IOException {
    int format = Manifest.newestFormat(results.manifests());
    ResultTable.COUNTS.write(folder, format, results.counts());
    writeIfAny(folder, format, ResultTable.RANKINGS, results.exactRankings());
    writeIfAny(folder, format, ResultTable.NOISY_RANKINGS, results.noisyRankings());
    ResultTable.TIMINGS.write(folder, format, results.timings());
    ResultTable.WEIGHTS.write(folder, format, results.weights());
    ResultTable.FAILURES.write(folder, format, results.failures());
  }

  private static <T> void writeIfAny(Path folder, int format, ResultTable<T> table, List<T> rows)
      throws IOException {
    if (rows.isEmpty()) {
      Files.deleteIfExists(folder.resolve(table.fileName()));
    } else {
      table.write(folder, format, rows);
    }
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
    if (!results.exactRankings().isEmpty()) {
      rowCounts.put(ResultTable.RANKINGS.fileName(), results.exactRankings().size());
    }
    if (!results.noisyRankings().isEmpty()) {
      rowCounts.put(ResultTable.NOISY_RANKINGS.fileName(), results.noisyRankings().size());
    }
    return rowCounts;
  }
}
