package org.lasort.internal.jmh.experiment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lasort.internal.io.InputException;

/** A value in a user's JSON file that knows its place, so that each complaint can name it. */
final class JsonValue {
  /** An experiment nests five deep. */
  private static final int DEEPEST = 32;

  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final String file;
  private final Map<JsonPointer, Integer> lines;
  private final JsonNode node;
  private final JsonPointer pointer;

  private JsonValue(
      String file, Map<JsonPointer, Integer> lines, JsonNode node, JsonPointer pointer) {
    this.file = file;
    this.lines = lines;
    this.node = node;
    this.pointer = pointer;
  }

  static JsonValue parse(String file, byte[] bytes) {
    String content = new String(bytes, java.nio.charset.StandardCharsets.UTF_8);
    try (JsonParser parser = JSON.createParser(content)) {
      JsonNode root = JSON.readTree(content);
      if (root.isMissingNode()) {
        throw new InputException(
            file + " is empty; an experiment is a JSON object with counts or timings");
      }
      Map<JsonPointer, Integer> lines = new HashMap<>();
      while (parser.nextToken() != null) {
        lines.putIfAbsent(
            parser.getParsingContext().pathAsPointer(), parser.currentTokenLocation().getLineNr());
      }
      return new JsonValue(file, lines, root, JsonPointer.empty());
    } catch (IOException e) {
      throw new InputException(file + " is not valid JSON: " + InputException.describe(e), e);
    }
  }

  /** The file, the line and the path, such as {@code counts[0].reps}. */
  String place() {
    String path = pointer.toString().replaceAll("/([0-9]+)", "[$1]").replace('/', '.');
    return path.isEmpty()
        ? file
        : file + ", line " + lines.getOrDefault(pointer, 1) + ", " + path.substring(1);
  }

  InputException error(String message) {
    return new InputException(message).at(place());
  }

  private InputException expected(String what) {
    String found = node.toString();
    String hint =
        node.isTextual() && node.asText().matches("-?[0-9.]+|true|false")
            ? "; leave out the quotes"
            : "";
    return error(
        "expected "
            + what
            + ", not "
            + (found.length() > 40 ? found.substring(0, 40) + "..." : found)
            + hint);
  }

  /** Checks that this is an object with no other keys than these. */
  void checkKeys(List<String> known) {
    if (!node.isObject()) {
      throw expected("an object in braces");
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (!known.contains(entry.getKey())) {
        throw InputException.unknown("key", entry.getKey(), known)
            .at(child(entry.getKey()).place());
      }
    }
  }

  private JsonValue child(String key) {
    return new JsonValue(file, lines, node.path(key), pointer.appendProperty(key));
  }

  /** The value of a key; null counts as absent. */
  Optional<JsonValue> get(String key) {
    return node.hasNonNull(key) ? Optional.of(child(key)) : Optional.empty();
  }

  /** The values of a key. One value need not stand in brackets. */
  <T> List<T> list(String key, Function<JsonValue, T> read) {
    return get(key).map(JsonValue::elements).orElse(List.of()).stream().map(read).toList();
  }

  private List<JsonValue> elements() {
    if (!node.isArray()) {
      return List.of(this);
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new JsonValue(file, lines, node.get(i), pointer.appendIndex(i)))
        .toList();
  }

  String text() {
    if (!node.isTextual()) {
      throw expected("text in quotes");
    }
    return node.asText();
  }

  /** A column or a period, which users also write as a number. */
  String textOrWhole() {
    return node.isIntegralNumber() ? node.asText() : text();
  }

  boolean flag() {
    if (!node.isBoolean()) {
      throw expected("true or false");
    }
    return node.asBoolean();
  }

  /** The text or whole number as something else. A refusal of it names its place. */
  <T> T parsed(Function<String, T> parse) {
    String text = textOrWhole();
    try {
      return parse.apply(text);
    } catch (InputException e) {
      throw e.at(place());
    }
  }

  double number() {
    if (!node.isNumber()) {
      throw expected("a number");
    }
    return node.asDouble();
  }

  long wholeLong() {
    if (!node.canConvertToExactIntegral() || !node.canConvertToLong()) {
      throw expected("a whole number");
    }
    return node.asLong();
  }

  int whole() {
    if (wholeLong() != node.asInt()) {
      throw expected("a whole number up to " + Integer.MAX_VALUE);
    }
    return node.asInt();
  }
}
