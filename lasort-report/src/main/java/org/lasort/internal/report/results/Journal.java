package org.lasort.internal.report.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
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
 * Stores the results of a running experiment. Rows are written to disk as they are produced, so an
 * interrupted run can resume. When the run ends, the tables are sorted, so that their order does
 * not depend on thread scheduling. A failed write throws {@link UncheckedIOException}.
 */
public final class Journal {
  private final Path folder;
  private final Manifest manifest;
  private Results existing;
  private @Nullable IOException firstWriteError;

  private Journal(Path folder, Manifest manifest, Results existing) {
    this.folder = folder;
    this.manifest = manifest;
    this.existing = existing;
  }

  /**
   * Starts the run, or resumes it if the folder holds the same one. The manifest is stored without
   * the values of JVM options that may be secret.
   */
  public static Journal open(OutputFolder output, Manifest manifest) {
    Path folder = output.path();
    Optional<ManifestFile> present = output.manifest();
    Manifest redacted = Redaction.of(manifest);
    present.ifPresent(file -> checkSameRun(output, file, redacted));
    Manifest run =
        present
            .map(file -> file.manifests().get(0))
            // Where only the heap differs, the manifest must give the size that the run ends with.
            .filter(stored -> Redaction.of(stored).identity().equals(redacted.identity()))
            .map(stored -> stored.withComplete(false))
            .orElse(redacted);
    try {
      Path checksum = folder.resolve(OutputFolder.OPTIONS_CHECKSUM);
      String options = checksumOfOptions(manifest);
      if (present.isPresent()
          && Files.exists(checksum)
          && !Files.readString(checksum).strip().equals(options)) {
        throw output.occupiedError("timings made with another value for a JVM option");
      }
      if (!manifest.timingSetup().isEmpty()) {
        AtomicFile.write(checksum, options + "\n");
      }
      // Remove the expected row counts first, so that a short table now means unfinished work and
      // not damage.
      new ManifestFile(List.of(run), false, Map.of()).write(folder);
      Results found = ResultFolder.read(folder);
      Results kept = withoutFailures(found, found.timings());
      ResultFolder.writeTables(folder, kept);
      return new Journal(folder, run, kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A checksum of the JVM options, including the redacted values. Such a value may configure a
   * plug-in, so a change must be noticed. Sixteen bits are enough for that, and too few to confirm
   * a guessed password.
   */
  private static String checksumOfOptions(Manifest run) {
    CRC32 crc = new CRC32();
    JsonNode forkOptions = run.withoutForkHeap().experiment().path("jmh").path("jvmArgs");
    crc.update((run.timingSetup() + forkOptions).getBytes(UTF_8));
    return "%04x".formatted(crc.getValue() & 0xffff);
  }

  private static void checkSameRun(OutputFolder output, ManifestFile file, Manifest wanted) {
    Manifest found = Redaction.of(file.manifests().get(0));
    // A run whose forks ran out of memory can end only if it resumes with a larger heap.
    boolean sameExperiment =
        found.complete()
            ? found.identity().equals(wanted.identity())
            : found.withoutForkHeap().identity().equals(wanted.withoutForkHeap().identity());
    if (file.merged() || !sameExperiment) {
      throw output.occupiedError("a different experiment (" + found.name() + ")");
    }
    if (found.shard() != wanted.shard() || found.shards() != wanted.shards()) {
      throw output.occupiedError(
          "shard " + found.shard() + "/" + found.shards() + " of this experiment");
    }
    if (!found.timingSetup().equals(wanted.timingSetup())) {
      throw output.occupiedError(
          "timings of another JVM or other flags (" + found.timingSetup() + ")");
    }
    Environment stored = found.environment();
    Environment current = wanted.environment();
    if (!stored.version().equals(current.version()) || !stored.commit().equals(current.commit())) {
      throw output.occupiedError(
          "results of another build of lasort (%s, commit %s)"
              .formatted(stored.version(), stored.commit()));
    }
  }

  /** The results that the folder already held when the run started. */
  public Results existing() {
    return existing;
  }

  /** Removes the stored timings of these inputs. Call it before any timing is added. */
  public void discardTimings(Set<Cell> inputs) {
    List<Timing> kept =
        existing.timings().stream().filter(row -> !inputs.contains(row.cell())).toList();
    writeTimings(kept);
    existing = withoutFailures(existing, kept);
  }

  /** Drops the old failures: a failed sort has no count, so it will run again. */
  private static Results withoutFailures(Results found, List<Timing> timings) {
    return new Results(
        found.manifests(),
        found.counts(),
        found.rankings(),
        timings,
        found.weights(),
        List.of(),
        List.of());
  }

  /**
   * Appends rows. After one failed write no other is tried, so only the last line of a file can be
   * incomplete.
   */
  public synchronized <T> void add(ResultTable<T> table, List<T> rows) {
    if (firstWriteError == null && !rows.isEmpty()) {
      try {
        table.append(folder, rows);
      } catch (IOException e) {
        firstWriteError = e;
      }
    }
    if (firstWriteError != null) {
      throw new UncheckedIOException(firstWriteError);
    }
  }

  /**
   * Stores the rows of one benchmark group, replacing any earlier rows of that group. The file is
   * replaced atomically, so an interrupted run has either the whole group or none of it.
   */
  public synchronized void addBenchmarkGroup(List<Timing> rows) {
    Set<Object> groups = rows.stream().map(Timing::benchmarkGroup).collect(Collectors.toSet());
    List<Timing> all = new ArrayList<>(ResultTable.TIMINGS.read(folder, false));
    all.removeIf(row -> groups.contains(row.benchmarkGroup()));
    all.addAll(rows);
    writeTimings(all);
  }

  private void writeTimings(List<Timing> timings) {
    try {
      ResultTable.TIMINGS.write(folder, Manifest.FORMAT_VERSION, timings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Appends the entries of a JSON array to the array in {@code jmh.json}. The text is spliced, not
   * parsed, so that JMH's output stays unchanged.
   */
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
      new ManifestFile(List.of(manifest.withComplete(true)), false, ResultFolder.rowCounts(results))
          .write(folder);
      return ResultFolder.read(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
