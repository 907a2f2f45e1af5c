package org.lasort.internal.report.jmh;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.text.UserFile;

/**
 * The results in a file that JMH wrote with {@code -rf json}.
 *
 * @param path the file
 * @param scores its results, at least one
 */
public record JmhFile(Path path, List<Score> scores) {
  private static final String CURE = "; give a file that JMH wrote with -rf json";

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private static final Map<String, Double> NS_PER_UNIT =
      Map.of("ns", 1.0, "us", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);

  /** Reads a file of any JMH version and mode. */
  public static JmhFile read(Path file) {
    JsonNode root = parse(file);
    if (root.isMissingNode()) {
      throw new InputException(file + " is empty; JMH fills it only when its run has ended");
    }
    if (!root.isArray()) {
      throw new InputException(file + " is JSON but not a list of JMH results" + CURE);
    }
    if (root.isEmpty()) {
      throw new InputException(file + " holds no results; see JMH's log for why none finished");
    }
    List<Score> scores = new ArrayList<>();
    for (JsonNode result : root) {
      scores.add(score(result, file, file + ", result " + (scores.size() + 1)));
    }
    return new JmhFile(file, List.copyOf(scores));
  }

  private static JsonNode parse(Path file) {
    String text = UserFile.text(file);
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : " (line " + at.getLineNr() + ")";
      boolean cutOff =
          text.stripLeading().startsWith("[")
              && at != null
              && at.getCharOffset() >= text.length() - 1
              && !(e instanceof MismatchedInputException);
      throw new InputException(
          cutOff
              ? file + " is cut off" + line + "; copy it again, or run JMH again"
              : file + " is not JSON" + line + CURE,
          e);
    }
  }

  private static Score score(JsonNode result, Path file, String place) {
    JsonNode metric = result.path("primaryMetric");
    if (!result.path("benchmark").isTextual() || !metric.has("score")) {
      throw new InputException(place + ": no benchmark with a primaryMetric.score" + CURE);
    }
    String unit = metric.path("scoreUnit").asText().strip();
    boolean throughput = unit.startsWith("ops/");
    Double ns = NS_PER_UNIT.get(throughput ? unit.substring(4) : unit.replaceFirst("/op$", ""));
    if (ns == null) {
      throw new InputException(
          place + ": scoreUnit is neither a time per operation nor operations per time" + CURE);
    }
    double factor = throughput ? Score.NS_PER_SECOND / ns : ns;
    double error = number(metric, "scoreError", place) * factor;
    String mode = result.path("mode").asText().strip();
    Map<String, String> params = new LinkedHashMap<>();
    result.path("params").properties().forEach(p -> params.put(p.getKey(), p.getValue().asText()));
    return new Score(
        result.path("benchmark").asText(),
        throughput ? Score.THROUGHPUT : mode.equals(Score.THROUGHPUT) ? "avgt" : mode,
        params,
        Math.max(1, result.path("threads").asInt(1)),
        number(metric, "score", place) * factor,
        Double.isFinite(error) ? error : Double.NaN,
        samples(metric),
        allocation(result).map(found -> number(found, "score", place)).orElse(Double.NaN),
        new Score.Setup(
            file,
            result.path("vmName").asText().strip(),
            result.path("jdkVersion").asText().strip(),
            result
                .path("jvmArgs")
                .valueStream()
                .map(JsonNode::asText)
                .filter(option -> option.startsWith("-X"))
                .toList()));
  }

  /** JSON has no NaN or infinity, so JMH writes them as strings. */
  private static double number(JsonNode metric, String field, String place) {
    JsonNode value = metric.path(field);
    if (value.isNumber()) {
      return value.asDouble();
    }
    String text = value.isNull() || value.isMissingNode() ? "NaN" : value.asText().strip();
    try {
      return Double.parseDouble(text.replace("INF", "Infinity"));
    } catch (NumberFormatException e) {
      throw new InputException(place + ": " + field + " is not a number" + CURE, e);
    }
  }

  /** Sample mode keeps, for each fork and iteration, pairs of a value and how often it came. */
  private static long samples(JsonNode metric) {
    long samples = 0;
    for (JsonNode fork : metric.path("rawData")) {
      samples += fork.size();
    }
    for (JsonNode fork : metric.path("rawDataHistogram")) {
      for (JsonNode iteration : fork) {
        for (JsonNode pair : iteration) {
          samples += pair.path(1).asLong();
        }
      }
    }
    return samples;
  }

  /** Before JMH 1.37 a middle dot came before the name. */
  private static Optional<JsonNode> allocation(JsonNode result) {
    return result.path("secondaryMetrics").properties().stream()
        .filter(metric -> metric.getKey().endsWith("gc.alloc.rate.norm"))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
