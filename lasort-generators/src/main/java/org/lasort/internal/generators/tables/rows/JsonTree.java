package org.lasort.internal.generators.tables.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.container.TextDecoder;
import org.lasort.internal.io.InputException;

/**
 * A JSON value, held in memory.
 *
 * @param text what it is as a cell
 * @param parts those of an object by name, or those of an array by index
 */
record JsonTree(String text, boolean isNumber, Map<String, JsonTree> parts) {
  static final JsonTree MISSING = of("");
  private static final String ARRAY = "[...]";

  static JsonTree of(String text) {
    return new JsonTree(Names.strip(text), false, Map.of());
  }

  /** The file's one value, if it is made of arrays or objects that are not a list of records. */
  static Optional<JsonTree> ofGrid(Container container) {
    TextDecoder text = container.text();
    try (JsonParser scout = JsonRows.JSON.createParser(text)) {
      if (!isGrid(scout, container)) {
        return Optional.empty();
      }
      try (JsonParser parser = JsonRows.JSON.createParser(container.text())) {
        parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
        return Optional.of(read(parser));
      }
    } catch (IOException e) {
      throw JsonRows.refusal(container.file(), text, e);
    }
  }

  /** Keeps nothing, so that a file past the limits is refused in a small heap. */
  private static boolean isGrid(JsonParser parser, Container container) throws IOException {
    long values = 0;
    parser.nextToken();
    JsonToken token = parser.nextToken();
    for (; !parser.getParsingContext().inRoot(); token = parser.nextToken()) {
      JsonStreamContext context = parser.getParsingContext();
      int depth = context.getNestingDepth();
      if ((token.isScalarValue() && depth == 1)
          || (token == JsonToken.START_OBJECT && context.getParent().inArray() && depth <= 3)) {
        return false;
      }
      values += token.isScalarValue() || token.isStructStart() ? 1 : 0;
    }
    long characters = parser.currentLocation().getCharOffset();
    if (values == 0 || parser.nextToken() != null) {
      return false;
    }
    if (values > Limits.JSON_VALUES || characters > Limits.JSON_CHARACTERS) {
      throw tooLarge(container);
    }
    return true;
  }

  static InputException tooLarge(Container container) {
    return new InputException(
        container.file(),
        "JSON other than records has a limit of %s and %s: save it as records, or as CSV"
            .formatted(
                Names.count(Limits.JSON_VALUES, "value"),
                Names.count(Limits.JSON_CHARACTERS, "character")));
  }

  private static JsonTree read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isScalarValue()) {
      return token == JsonToken.VALUE_NULL
          ? MISSING
          : new JsonTree(Names.strip(parser.getText()), token.isNumeric(), Map.of());
    }
    boolean array = token == JsonToken.START_ARRAY;
    Map<String, JsonTree> parts = new LinkedHashMap<>();
    while (!parser.nextValue().isStructEnd()) {
      parts.put(array ? String.valueOf(parts.size()) : parser.currentName(), read(parser));
    }
    return new JsonTree(array ? ARRAY : "{...}", false, parts);
  }

  boolean isArray() {
    return text.equals(ARRAY);
  }

  JsonTree part(String key) {
    return parts.getOrDefault(key, MISSING);
  }
}
