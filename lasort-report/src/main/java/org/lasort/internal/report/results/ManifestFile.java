package org.lasort.internal.report.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.InputException;

/**
 * The file {@code results.json}. Its top level is the manifest of the run, or of the first run in a
 * merged folder.
 *
 * @param manifests the runs whose results the folder holds
 * @param merged whether {@code report} made the folder by merging others
 * @param rows the number of rows in each table, by file name. It is stored when the run ends, and
 *     reveals a file that was cut off.
 */
record ManifestFile(List<Manifest> manifests, boolean merged, Map<String, Integer> rows) {

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  static ManifestFile read(Path folder) {
    Path file = folder.resolve(OutputFolder.MANIFEST);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          folder
              + (Files.exists(folder) ? " has no " + OutputFolder.MANIFEST : " does not exist")
              + "; give a folder that run, count or time wrote");
    }
    return readFile(file);
  }

  static ManifestFile readFile(Path file) {
    try {
      JsonNode root = JSON.readTree(file.toFile());
      checkVersion(file, root);
      List<Manifest> manifests = new ArrayList<>();
      boolean merged = !root.path("merged").isEmpty();
      for (JsonNode node : merged ? root.path("merged") : List.of(root)) {
        checkNoNull(file, node);
        // "judge" is the only key that may be absent.
        for (JsonNode workload : node.path("workloads")) {
          if (workload instanceof ObjectNode described && !described.has("judge")) {
            described.putNull("judge");
          }
        }
        manifests.add(JSON.treeToValue(node, Manifest.class));
      }
      Map<String, Integer> rows = new HashMap<>();
      root.path("rows").forEachEntry((name, length) -> rows.put(name, length.asInt()));
      return new ManifestFile(manifests, merged, rows);
    } catch (JsonProcessingException e) {
      throw new InputException(file + " is cut off or damaged: " + InputException.describe(e), e);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static void checkVersion(Path file, JsonNode root) {
    int version = root.path("formatVersion").asInt(0);
    if (version < 1) {
      throw new InputException(
          file
              + (root.isMissingNode() ? " is empty" : " has no formatVersion")
              + ", so lasort did not write it");
    }
    if (version > Manifest.FORMAT_VERSION) {
      throw new InputException(
          "%s has format version %s, and this lasort reads up to version %s; use a newer lasort"
              .formatted(file, version, Manifest.FORMAT_VERSION));
    }
  }

  /** Refuses a null anywhere but in an algorithm's {@code bound}. */
  private static void checkNoNull(Path file, JsonNode node) {
    if (node.isNull()) {
      throw new InputException(file + " is damaged: it has null where a value belongs");
    }
    JsonNode bound = node.path("bound");
    node.valueStream()
        .filter(child -> !child.equals(bound))
        .forEach(child -> checkNoNull(file, child));
  }

  void write(Path folder) throws IOException {
    ObjectNode root = JSON.valueToTree(manifests.get(0));
    rows.keySet().stream()
        .sorted()
        .forEach(name -> root.withObjectProperty("rows").put(name, rows.get(name)));
    if (merged) {
      root.put("formatVersion", Manifest.newestFormat(manifests));
      root.set("merged", JSON.valueToTree(manifests));
    }
    AtomicFile.write(folder.resolve(OutputFolder.MANIFEST), root.toPrettyString() + "\n");
  }
}
