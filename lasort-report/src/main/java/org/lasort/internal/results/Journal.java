package org.lasort.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The results of a run that is under way. Rows reach the disk as they are made, so a run that is
 * cut short can resume; when it ends, the tables are put in an order that does not depend on
 * timing. A failed write is an {@link UncheckedIOException}.
 */
public final class Journal {
  private final Path folder;
  private final Manifest manifest;
  private final Results earlier;
  private @Nullable IOException broken;

  private Journal(Path folder, Manifest manifest, Results earlier) {
    this.folder = folder;
    this.manifest = manifest;
    this.earlier = earlier;
  }

  /** Starts the run, or resumes it if the folder holds the same one. */
  public static Journal open(OutputFolder output, Manifest manifest) {
    Path folder = output.path();
    Optional<ManifestFile> present = output.manifest();
    present.ifPresent(file -> checkSameRun(output, file, manifest));
    Manifest run =
        present.map(file -> file.manifests().get(0).withComplete(false)).orElse(manifest);
    try {
      // Unsealed first: from here on a short table is work to do, not damage.
      new ManifestFile(List.of(run), false, Map.of()).write(folder);
      Results found = ResultFolder.read(folder);
      // Failed sorts have no count, so they run again; their old failures go.
      Results kept =
          new Results(
              found.manifests(),
              found.counts(),
              found.timings(),
              found.weights(),
              List.of(),
              List.of());
      ResultFolder.writeTables(folder, kept);
      return new Journal(folder, run, kept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void checkSameRun(OutputFolder output, ManifestFile file, Manifest wanted) {
    Manifest found = file.manifests().get(0);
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

  /** Appends rows. After one failed write no other is tried, so only a last line can be torn. */
  public synchronized <T> void add(Table<T> table, List<T> rows) {
    if (broken == null && !rows.isEmpty()) {
      try {
        Files.write(folder.resolve(table.fileName()), table.lines(rows).getBytes(UTF_8), APPEND);
      } catch (IOException e) {
        broken = e;
      }
    }
    if (broken != null) {
      throw new UncheckedIOException(broken);
    }
  }

  /** Adds the entries of one JMH result file to {@code jmh.json}, letter for letter. */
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
