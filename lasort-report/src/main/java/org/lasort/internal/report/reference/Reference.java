package org.lasort.internal.report.reference;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.results.Cell;
import org.lasort.internal.results.Csv;
import org.lasort.internal.results.ResultsException;

/**
 * Clean comparisons per item that somebody else measured.
 *
 * @param name the file's name
 * @param samples the figures of each cell, by algorithm
 */
public record Reference(String name, Map<Cell, Map<String, Sample>> samples) {
  /** What a report without a reference file has. */
  public static final Reference NONE = new Reference("", Map.of());

  private static final List<String> REQUIRED =
      List.of("workload", "n", "level", "algorithm", "mean_per_item");

  /** Reads a CSV file with the required columns and, if it has it, {@code sd_per_item}. */
  public static Reference read(Path file) {
    Map<Cell, Map<String, Sample>> samples = new HashMap<>();
    Csv.read(
        file,
        REQUIRED,
        row -> {
          if (REQUIRED.stream().anyMatch(column -> !row.text(column).isBlank())) {
            add(row, samples);
          }
        });
    if (samples.isEmpty()) {
      throw new ResultsException(file + " has a header and no rows; add a row for each mean");
    }
    return new Reference(String.valueOf(file.getFileName()), samples);
  }

  private static void add(Csv.Row row, Map<Cell, Map<String, Sample>> samples) {
    Cell cell = new Cell(id(row, "workload"), row.natural("n"), row.number("level") + 0.0);
    double mean = row.number("mean_per_item");
    double deviation = row.optionalNumber("sd_per_item");
    if (mean <= 0) {
      throw row.bad("mean_per_item", "above 0");
    }
    if (deviation < 0) {
      throw row.bad("sd_per_item", "0 or more");
    }
    Map<String, Sample> ofCell = samples.computeIfAbsent(cell, key -> new HashMap<>());
    if (ofCell.put(id(row, "algorithm"), new Sample(1, mean, deviation)) != null) {
      throw row.bad("algorithm", "new for this workload, n and level; remove one of the two rows");
    }
  }

  private static String id(Csv.Row row, String column) {
    String id = row.text(column).replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    if (id.isEmpty()) {
      throw row.bad(column, "a name");
    }
    return id;
  }

  /** The figures of one cell, by algorithm. */
  public Map<String, Sample> at(Cell cell) {
    return samples.getOrDefault(cell, Map.of());
  }

  public int rows() {
    return samples.values().stream().mapToInt(Map::size).sum();
  }
}
