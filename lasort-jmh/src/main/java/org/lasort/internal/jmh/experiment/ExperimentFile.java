package org.lasort.internal.jmh.experiment;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.TableSource;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.table.Dialect;
import org.lasort.internal.jmh.keys.MemoryLayout;
import org.lasort.internal.report.results.RankingGoal;

/** The JSON form of an experiment. Presets are such files in the jar. */
public final class ExperimentFile {
  public static final List<String> PRESETS = List.of("smoke", "quick", "paper");

  private static final int FORMAT_VERSION = 1;
  private static final int LARGEST_BYTES = 1 << 20;

  /** Paths in the file start here. */
  private final Path folder;

  private ExperimentFile(Path folder) {
    this.folder = folder;
  }

  /** Reads a preset by its name, or a file by its path. */
  public static Experiment read(String presetOrPath) {
    boolean preset = PRESETS.contains(presetOrPath);
    Path file = Path.of(presetOrPath).toAbsolutePath();
    if (!preset && !Files.exists(file) && !presetOrPath.matches(".*[./\\\\].*")) {
      throw InputException.unknown("preset", presetOrPath, PRESETS);
    }
    try (InputStream in =
        preset
            ? ExperimentFile.class.getResourceAsStream(presetOrPath + ".json")
            : Files.newInputStream(file)) {
      byte[] content = in.readNBytes(LARGEST_BYTES + 1);
      if (content.length > LARGEST_BYTES) {
        throw new InputException(
            presetOrPath
                + " is larger than 1 MiB, so it is no experiment file; a table goes after --data");
      }
      String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
      return new ExperimentFile(Objects.requireNonNull(file.getParent()))
          .experiment(JsonValue.parse(presetOrPath, content), stem);
    } catch (IOException e) {
      throw InputException.cannot("read", Path.of(presetOrPath), e);
    }
  }

  private Experiment experiment(JsonValue root, String defaultName) {
    int version = root.get("formatVersion").map(JsonValue::whole).orElse(FORMAT_VERSION);
    if (version != FORMAT_VERSION) {
      throw root.error(
          "this lasort reads format version "
              + FORMAT_VERSION
              + ", not "
              + version
              + "; use a newer lasort");
    }
    // The fingerprint is in results.json, whose experiment users may copy; it is worked out anew.
    root.checkKeys(
        List.of(
            "formatVersion", "name", "seed", "plugins", "counts", "timings", "jmh", "fingerprint"));
    Experiment experiment =
        new Experiment(
            root.get("name").map(JsonValue::text).orElse(defaultName),
            root.get("seed").map(JsonValue::wholeLong).orElse(Experiment.DEFAULT_SEED),
            root.list("plugins", this::path),
            root.list("counts", block -> block(block, "reps", "top", "width")),
            root.list("timings", block -> block(block, "comparators")),
            root.get("jmh").map(ExperimentFile::jmh).orElse(JmhSettings.DEFAULT));
    if (experiment.counts().isEmpty() && experiment.timings().isEmpty()) {
      throw root.error("there is nothing to run; add \"counts\" or \"timings\"");
    }
    return experiment;
  }

  private Block block(JsonValue block, String... ownKeys) {
    block.checkKeys(
        Stream.concat(
                Stream.of("workload", "data", "n", "levels", "algorithms"), Stream.of(ownKeys))
            .toList());
    List<String> workloads = block.list("workload", JsonValue::text);
    if (workloads.isEmpty() == block.get("data").isEmpty()) {
      throw block.error("give either \"workload\" or \"data\"");
    }
    return new Block(
        block.place(),
        workloads,
        block.get("data").map(this::data).orElse(null),
        block.list("n", JsonValue::whole),
        block.list("levels", JsonValue::number),
        block.list("algorithms", JsonValue::text),
        block.get("reps").map(JsonValue::whole).orElse(null),
        new RankingGoals(limits(block, "top"), limits(block, "width")),
        block.list("comparators", JsonValue::text));
  }

  private static List<Integer> limits(JsonValue block, String key) {
    return block.list(key, value -> value.parsed(text -> RankingGoals.parse(key, text)));
  }

  private Block.Data data(JsonValue data) {
    data.checkKeys(
        List.of(
            "file",
            "previous",
            "key",
            "period",
            "value",
            "previousValue",
            "truth",
            "prediction",
            "group",
            "answers",
            "separator",
            "decimal",
            "encoding",
            "header",
            "sheet",
            "quotes",
            "rowNames",
            "dateOrder",
            "id"));
    TableSource source =
        new TableSource(
            data.get("file")
                .map(this::path)
                .orElseThrow(() -> data.error("add \"file\", the path of the table")),
            data.get("previous").map(this::path).orElse(null),
            data.list("key", JsonValue::textOrWhole),
            text(data, "period"),
            text(data, "value"),
            text(data, "previousValue"),
            text(data, "truth"),
            data.list("prediction", JsonValue::textOrWhole),
            text(data, "group"),
            data.get("answers").map(this::path).orElse(null),
            new Dialect(
                text(data, "encoding"),
                text(data, "sheet"),
                text(data, "separator"),
                flag(data, "quotes"),
                flag(data, "header"),
                flag(data, "rowNames"),
                text(data, "decimal"),
                text(data, "dateOrder")));
    return new Block.Data(source, text(data, "id"));
  }

  private static @Nullable String text(JsonValue object, String key) {
    return object.get(key).map(JsonValue::textOrWhole).orElse(null);
  }

  private static @Nullable Boolean flag(JsonValue object, String key) {
    return object.get(key).map(JsonValue::flag).orElse(null);
  }

  private Path path(JsonValue value) {
    try {
      return folder.resolve(value.text());
    } catch (InvalidPathException e) {
      throw value.error("this is not a path: " + e.getReason());
    }
  }

  private static JmhSettings jmh(JsonValue jmh) {
    jmh.checkKeys(
        List.of(
            "forks",
            "precision",
            "layout",
            "warmupIterations",
            "iterations",
            "iterationMillis",
            "profilers",
            "jvm",
            "jvmArgs"));
    JmhSettings defaults = JmhSettings.DEFAULT;
    return new JmhSettings(
        jmh.get("forks").map(JsonValue::whole).orElse(defaults.forks()),
        jmh.get("precision").map(value -> value.parsed(JmhSettings::parsePrecision)).orElse(0.0),
        jmh.get("warmupIterations").map(JsonValue::whole).orElse(defaults.warmupIterations()),
        jmh.get("iterations").map(JsonValue::whole).orElse(defaults.iterations()),
        jmh.get("iterationMillis").map(JsonValue::whole).orElse(defaults.iterationMillis()),
        jmh.get("layout").map(value -> value.parsed(MemoryLayout::of)).orElse(defaults.layout()),
        jmh.list("profilers", JsonValue::text),
        jmh.get("jvm").map(JsonValue::text).orElse(null),
        jmh.list("jvmArgs", JsonValue::text));
  }

  /** The experiment in the form that {@link #read} takes, with absolute paths. */
  public static ObjectNode toJson(Experiment experiment) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("formatVersion", FORMAT_VERSION)
        .put("name", experiment.name())
        .put("seed", experiment.seed());
    experiment.plugins().forEach(jar -> root.withArrayProperty("plugins").add(absolute(jar)));
    for (Block block : experiment.counts()) {
      ObjectNode node = add(root.withArrayProperty("counts"), block).put("reps", block.reps());
      block.goals().tops().forEach(top -> node.withArrayProperty("top").add(RankingGoal.text(top)));
      block
          .goals()
          .widths()
          .forEach(width -> node.withArrayProperty("width").add(RankingGoal.text(width)));
    }
    for (Block block : experiment.timings()) {
      block
          .comparators()
          .forEach(add(root.withArrayProperty("timings"), block).putArray("comparators")::add);
    }
    if (!experiment.timings().isEmpty()) {
      JmhSettings settings = experiment.jmh();
      ObjectNode jmh = root.putObject("jmh");
      jmh.put("forks", settings.forks()).put("warmupIterations", settings.warmupIterations());
      jmh.put("iterations", settings.iterations())
          .put("iterationMillis", settings.iterationMillis());
      settings.profilers().forEach(jmh.putArray("profilers")::add);
      settings.jvmArgs().forEach(jmh.putArray("jvmArgs")::add);
      if (settings.precision() > 0) {
        jmh.put(
            "precision",
            BigDecimal.valueOf(settings.precision()).movePointRight(2).toPlainString() + "%");
      }
      jmh.put("layout", settings.layout() == MemoryLayout.INPUT ? null : settings.layout().id());
      jmh.put("jvm", settings.jvm()).removeNulls();
    }
    return root;
  }

  private static ObjectNode add(ArrayNode blocks, Block block) {
    ObjectNode node = blocks.addObject();
    Block.Data table = block.data();
    if (table == null) {
      block.workloads().forEach(node.putArray("workload")::add);
    } else {
      TableSource source = table.source();
      Path previous = source.previous();
      ObjectNode data =
          node.putObject("data").put("id", table.id()).put("file", absolute(source.file()));
      data.put("previous", previous == null ? null : absolute(previous));
      source.key().forEach(data.putArray("key")::add);
      data.put("period", source.period()).put("value", source.value()).put("truth", source.truth());
      source.prediction().forEach(data.putArray("prediction")::add);
      Path answers = source.answers();
      data.put("group", source.group()).put("answers", answers == null ? null : absolute(answers));
      Dialect dialect = source.dialect();
      data.put("separator", dialect.separator()).put("decimal", dialect.decimal());
      data.put("encoding", dialect.encoding()).put("header", dialect.header());
      data.put("previousValue", source.previousValue()).put("sheet", dialect.sheet());
      data.put("quotes", dialect.quotes()).put("rowNames", dialect.rowNames());
      // An option that is not given leaves no trace, so a new one changes no experiment's identity.
      data.put("dateOrder", dialect.dateOrder()).removeNulls();
    }
    block.sizes().forEach(node.putArray("n")::add);
    block.levels().forEach(node.putArray("levels")::add);
    block.algorithms().forEach(node.putArray("algorithms")::add);
    return node;
  }

  private static String absolute(Path path) {
    return path.toAbsolutePath().normalize().toString();
  }
}
