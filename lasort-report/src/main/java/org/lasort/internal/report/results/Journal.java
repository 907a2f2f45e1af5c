package org.lasort.internal.report.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.AtomicFile;

/**
 * The results of a run that is under way. Rows reach the disk as they are made, so a run that is
 * cut short can resume; when it ends, the tables are put in an order that does not depend on
 * timing. A failed write is an {@link UncheckedIOException}.
 */
public final class Journal {
  private final Path folder;
  private final Manifest manifest;
  private Results earlier;
  private @Nullable IOException broken;

  private Journal(Path folder, Manifest manifest, Results earlier) {
    this.folder = folder;
    this.manifest = manifest;
    this.earlier = earlier;
  }

  /** Starts the run, or resumes it if the folder holds the same one. The manifest is redacted. */
  public static Journal open(OutputFolder output, Manifest manifest) {
    Path folder = output.path();
    Optional<ManifestFile> present = output.manifest();
    Manifest redacted = Redaction.of(manifest);
    present.ifPresent(file -> checkSameRun(output, file, redacted));
    Manifest run =
        present.map(file -> file.manifests().get(0).withComplete(false)).orElse(redacted);
    try {
      Path checksum = folder.resolve(OutputFolder.OPTIONS_CHECKSUM);
      String options = checksumOfOptions(manifest);
      if (present.isPresent()
          && Files.exists(checksum)
          && !Files.readString(checksum).strip().equals(options)) {
        throw output.occupied("timings made with another value for a JVM option");
      }
      if (!manifest.timingSetup().isEmpty()) {
        AtomicFile.write(checksum, options + "\n");
      }
      // Unsealed first: from here on a short table is work to do, not damage.
      new ManifestFile(List.of(run), false, Map.of()).write(folder);
      Results found = ResultFolder.read(folder);
      Results kept = resumed(found, found.timings());
      ResultFolder.writeTables(folder, kept);
      return new Journal(folder, run, kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A hidden value may steer a plug-in, so a change must be noticed. Sixteen bits do that, and are
   * too few to confirm a guess at a password.
   */
  private static String checksumOfOptions(Manifest run) {
    CRC32 crc = new CRC32();
    crc.update((run.timingSetup() + run.experiment().path("jmh").path("jvmArgs")).getBytes(UTF_8));
    return "%04x".formatted(crc.getValue() & 0xffff);
  }

  private static void checkSameRun(OutputFolder output, ManifestFile file, Manifest wanted) {
    Manifest found = Redaction.of(file.manifests().get(0));
    if (file.merged() || !found.identity().equals(wanted.identity())) {
      throw output.occupied("a different experiment (" + found.name() + ")");
    }
    if (found.shard() != wanted.shard() || found.shards() != wanted.shards()) {
      throw output.occupied(
          "shard " + found.shard() + "/" + found.shards() + " of this experiment");
    }
    if (!found.timingSetup().equals(wanted.timingSetup())) {
      throw output.occupied("timings of another JVM or other flags (" + found.timingSetup() + ")");
    }
    Environment was = found.environment();
    Environment now = wanted.environment();
    if (!was.version().equals(now.version()) || !was.commit().equals(now.commit())) {
      throw output.occupied(
          "results of another build of lasort ("
              + was.version()
              + ", commit "
              + was.commit()
              + ")");
    }
  }

  /** What the folder held when the run resumed. */
  public Results earlier() {
    return earlier;
  }

  /** Removes the earlier timings of these inputs. Call it before any timing is added. */
  public void discardTimings(Set<Cell> inputs) {
    List<Timing> kept =
        earlier.timings().stream().filter(row -> !inputs.contains(row.cell())).toList();
    try {
      ResultTables.TIMINGS.write(folder, kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    earlier = resumed(earlier, kept);
  }

  /** Failed sorts have no count, so they run again; their old failures go. */
  private static Results resumed(Results found, List<Timing> timings) {
    return new Results(
        found.manifests(),
        found.counts(),
        found.rankings(),
        timings,
        found.weights(),
        List.of(),
        List.of());
  }

  /** Appends rows. After one failed write no other is tried, so only a last line can be torn. */
  public synchronized <T> void add(ResultTable<T> table, List<T> rows) {
    if (broken == null && !rows.isEmpty()) {
      try {
        Path file = folder.resolve(table.fileName());
        if (!Files.exists(file)) {
          table.write(folder, List.of());
        }
        Files.write(file, table.lines(rows).getBytes(UTF_8), APPEND);
      } catch (IOException e) {
        broken = e;
      }
    }
    if (broken != null) {
      throw new UncheckedIOException(broken);
    }
  }

  /**
   * Stores the rows of one race, with their ratios, in place of any earlier rows of it. The file is
   * replaced as a whole, so a run that is cut short has all of a race or none.
   */
  public synchronized void addBenchmarkGroup(List<Timing> rows) {
    Set<Object> races = rows.stream().map(Timing::benchmarkGroup).collect(Collectors.toSet());
    List<Timing> all = new ArrayList<>(ResultTables.TIMINGS.read(folder, false));
    all.removeIf(row -> races.contains(row.benchmarkGroup()));
    all.addAll(rows);
    try {
      ResultTables.TIMINGS.write(folder, all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the entries of one JMH result file to {@code jmh.json}, as text. */
  public void addJmhOutput(String array) {
    Path file = folder.resolve(OutputFolder.JMH_FILE);
    try {
      String before = Files.exists(file) ? Files.readString(file) : "";
      int end = before.lastIndexOf(']');
      AtomicFile.write(
          file,
          end < 0
              ? array
              : before.substring(0, end).stripTrailing()
                  + ","
                  + array.substring(array.indexOf('[') + 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the run, and returns all its results. */
  public Results finish() {
    try {
      Results results = Merge.of(List.of(ResultFolder.read(folder)));
      ResultFolder.writeTables(folder, results);
      new ManifestFile(List.of(manifest.withComplete(true)), false, ResultFolder.lengths(results))
          .write(folder);
      return ResultFolder.read(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
