package org.lasort.internal.jmh.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.ResultFolder;

/**
 * What a {@code results.json} says was run, so that it can be run again.
 *
 * @param shard the part that the folder holds; merged shards stand for the whole experiment
 */
public record RecordedRun(Experiment experiment, Shard shard) {
  /** Reads a {@code results.json} or its folder. The result is empty for anything else. */
  public static Optional<RecordedRun> read(String presetOrPath) {
    Path given = Path.of(presetOrPath);
    Path file = Files.isDirectory(given) ? given.resolve(OutputFolder.MANIFEST) : given;
    if (ExperimentFile.PRESETS.contains(presetOrPath) || !isManifest(file)) {
      return Optional.empty();
    }
    List<Manifest> runs = ResultFolder.readManifests(file);
    if (runs.stream().map(Manifest::identity).distinct().count() > 1) {
      throw new InputException(
          file + " is a merge of different experiments; repeat each from its own results.json");
    }
    Manifest first = runs.get(0);
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      return Optional.of(
          new RecordedRun(
              ExperimentJson.fromJson(first.experiment(), folder),
              runs.size() > 1 ? Shard.WHOLE : Shard.parse(first.shard() + "/" + first.shards())));
    } catch (JsonProcessingException e) {
      throw new InputException(
          "the experiment in "
              + file
              + " is damaged, or from a newer lasort: "
              + InputException.describe(e),
          e);
    }
  }

  /** Whether the file has the top-level key "experiment", which no experiment file may have. */
  private static boolean isManifest(Path file) {
    // A pipe can be read only once, so it is left to the reader of experiment files.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (JsonParser parser = ExperimentJson.MAPPER.createParser(file.toFile())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        if (parser.currentName().equals("experiment")) {
          return true;
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return false;
    } catch (IOException notJson) {
      // The reader of experiment files explains what is wrong with it.
      return false;
    }
  }
}
