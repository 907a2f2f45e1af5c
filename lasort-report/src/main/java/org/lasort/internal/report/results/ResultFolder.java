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

  /** Everything in the folder, also of a run that has not ended. */
  public static Results read(Path folder) {
    ManifestFile file = ManifestFile.read(folder);
    return new Results(
        file.manifests(),
        // A column that format 1 lacks reads as not known.
        read(folder, file, new CountsTable(1)),
        read(folder, file, ResultTables.RANKINGS),
        read(folder, file, new TimingsTable(1)),
        read(folder, file, ResultTables.WEIGHTS),
        read(folder, file, ResultTables.FAILURES),
        Merge.gaps(file.manifests()));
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
   * Replaces the tables, in the format of the newest run among them. A site knows a run by its
   * bytes, so an old one that is published again must come out as it did then. Only a run with
   * rankings has their table.
   */
  static void writeTables(Path folder, Results results) throws IOException {
    int format = Manifest.newestFormat(results.manifests());
    new CountsTable(format).write(folder, results.counts());
    if (results.rankings().isEmpty()) {
      Files.deleteIfExists(folder.resolve(ResultTables.RANKINGS.fileName()));
    } else {
      ResultTables.RANKINGS.write(folder, results.rankings());
    }
    new TimingsTable(format).write(folder, results.timings());
    ResultTables.WEIGHTS.write(folder, results.weights());
    ResultTables.FAILURES.write(folder, results.failures());
  }

  /** The length of each table, by file name. */
  static Map<String, Integer> lengths(Results results) {
    Map<String, Integer> lengths =
        new HashMap<>(
            Map.of(
                ResultTables.COUNTS.fileName(), results.counts().size(),
                ResultTables.TIMINGS.fileName(), results.timings().size(),
                ResultTables.WEIGHTS.fileName(), results.weights().size(),
                ResultTables.FAILURES.fileName(), results.failures().size()));
    if (!results.rankings().isEmpty()) {
      lengths.put(ResultTables.RANKINGS.fileName(), results.rankings().size());
    }
    return lengths;
  }
}
