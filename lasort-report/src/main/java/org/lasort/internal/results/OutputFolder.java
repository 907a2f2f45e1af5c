package org.lasort.internal.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder that this process alone may write to. The lock is the operating system's, so it ends
 * with the process, however that ends.
 */
public final class OutputFolder implements AutoCloseable {
  static final String JMH_FILE = "jmh.json";

  private final Path path;
  private final FileChannel lock;

  private OutputFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Creates the folder if need be, and locks it. */
  public static OutputFolder lock(Path path) {
    try {
      Files.createDirectories(path);
      FileChannel channel = FileChannel.open(path.resolve(".lock"), CREATE, WRITE);
      if (!tryLock(channel)) {
        channel.close();
        throw new ResultsException(
            "another lasort is writing to " + path + "; wait for it, or choose another folder");
      }
      return new OutputFolder(path, channel);
    } catch (IOException e) {
      throw new ResultsException(
          "cannot write to "
              + path
              + ": "
              + ResultsException.describe(e)
              + "; choose another folder",
          e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  public Path path() {
    return path;
  }

  /** The manifest that is here, if any. Result files that no manifest vouches for are not ours. */
  Optional<ManifestFile> manifest() {
    if (Files.exists(path.resolve(ManifestFile.NAME))) {
      return Optional.of(ManifestFile.read(path));
    }
    for (String name : dataFiles()) {
      if (Files.exists(path.resolve(name))) {
        throw occupied("a " + name + " but no " + ManifestFile.NAME);
      }
    }
    return Optional.empty();
  }

  ResultsException occupied(String holds) {
    return new ResultsException(
        path + " holds " + holds + "; choose another --out, or add --force to replace it");
  }

  private static List<String> dataFiles() {
    List<String> names = new ArrayList<>(List.of(JMH_FILE));
    Table.ALL.forEach(table -> names.add(table.fileName()));
    return names;
  }

  /** Deletes the results and the page made from them, and no other file. */
  public void clear() {
    try {
      for (String name :
          Stream.concat(dataFiles().stream(), Stream.of("index.html", ManifestFile.NAME))
              .toList()) {
        Files.deleteIfExists(path.resolve(name));
      }
    } catch (IOException e) {
      throw ResultsException.cannot("clear", path, e);
    }
  }

  /** Refuses a folder that holds anything but an earlier merge of some of these runs. */
  public void checkFreeFor(Results merged) {
    Optional<ManifestFile> present = manifest();
    if (present.isPresent()
        && !(present.get().merged()
            && runs(merged.manifests())
                .collect(toSet())
                .containsAll(runs(present.get().manifests()).toList()))) {
      throw occupied("other results (" + present.get().manifests().get(0).name() + ")");
    }
  }

  private static Stream<Object> runs(List<Manifest> manifests) {
    return manifests.stream().map(run -> List.of(run.experiment(), run.shard(), run.shards()));
  }

  /** Stores merged results, so that the folder can be reported, compared and published in turn. */
  public void writeMerged(Results merged) {
    try {
      // First the manifest: should the tables fail, the folder is still known as this merge.
      new ManifestFile(merged.manifests(), true, ResultFolder.lengths(merged)).write(path);
      ResultFolder.writeTables(path, merged);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
