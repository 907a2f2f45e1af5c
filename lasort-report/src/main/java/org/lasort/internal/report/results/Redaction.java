package org.lasort.internal.report.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Redacts the JVM options in the three places where a manifest has them: the environment, the
 * command and the experiment. Folders of early releases hold unredacted values, so any code that
 * shows or copies a manifest must read it through this class.
 */
public final class Redaction {
  private static final String JVM_ARG_FLAG = "--jvm-arg";

  private Redaction() {}

  /** As {@link ResultFolder#read}, with the manifests redacted. */
  public static Results read(Path folder) {
    Results stored = ResultFolder.read(folder);
    return new Results(
        of(stored.manifests()),
        stored.counts(),
        stored.rankings(),
        stored.timings(),
        stored.weights(),
        stored.failures(),
        stored.warnings());
  }

  /** The folder's manifests that still hold an unredacted value, exactly as they are stored. */
  public static List<Manifest> exposedIn(Path folder) {
    return ManifestFile.read(folder).manifests().stream()
        .filter(run -> !run.equals(of(run)))
        .toList();
  }

  /** Redacts a folder's {@code results.json}. */
  public static void rewrite(Path folder) throws IOException {
    ManifestFile file = ManifestFile.read(folder);
    new ManifestFile(of(file.manifests()), file.merged(), file.rows()).write(folder);
  }

  private static List<Manifest> of(List<Manifest> runs) {
    return runs.stream().map(Redaction::of).toList();
  }

  public static Manifest of(Manifest run) {
    return new Manifest(
        run.formatVersion(),
        run.name(),
        ofExperiment(run.experiment()),
        ofCommand(run.command()),
        run.started(),
        run.shard(),
        run.shards(),
        run.complete(),
        run.environment().redacted(),
        run.algorithms(),
        run.workloads());
  }

  private static JsonNode ofExperiment(JsonNode experiment) {
    JsonNode copy = experiment.deepCopy();
    if (copy.path("jmh").path("jvmArgs") instanceof ArrayNode options) {
      for (int i = 0; i < options.size(); i++) {
        options.set(i, JvmOptions.redacted(options.get(i).asText()));
      }
    }
    return copy;
  }

  private static String ofCommand(String command) {
    if (!command.contains(JVM_ARG_FLAG)) {
      return command;
    }
    List<String> words = new ArrayList<>();
    String previous = "";
    for (String word : ShellWords.split(command)) {
      if (previous.equals(JVM_ARG_FLAG)) {
        words.add(JvmOptions.redacted(word));
      } else if (word.startsWith(JVM_ARG_FLAG + "=")) {
        words.add(
            JVM_ARG_FLAG + "=" + JvmOptions.redacted(word.substring(JVM_ARG_FLAG.length() + 1)));
      } else {
        words.add(word);
      }
      previous = word;
    }
    return ShellWords.join(words);
  }
}
