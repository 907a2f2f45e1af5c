package org.lasort.internal.generators.tables.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.container.Lines;
import org.lasort.internal.generators.tables.container.TextDecoder;
import org.lasort.internal.io.InputException;

/** A pass over JSON records. A field of a nested object is the column "outer.inner". */
final class JsonRows implements RowReader {
  private static final int DEEPEST = 100;

  /** Python writes NaN and Infinity, and people write comments and one comma too many. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Limits.ROW_CHARACTERS)
                  .maxNestingDepth(DEEPEST)
                  .build())
          .build();

  private final JsonFormat format;
  private final Path file;
  private final TextDecoder text;
  private final JsonParser parser;
  private final BitSet seen = new BitSet();
  private int records;
  private int line;
  private long recordStart;
  private long nameCharacters;

  JsonRows(JsonFormat format) {
    this.format = format;
    this.file = format.container().file();
    this.text = format.container().text();
    try {
      parser = JSON.createParser(text);
    } catch (IOException e) {
      throw refusal(file, text, e);
    }
  }

  /** The field with the records, if the file is one object with an array of objects in it. */
  static @Nullable String wrapper(Container container) {
    TextDecoder text = container.text();
    try (JsonParser parser = JSON.createParser(text)) {
      List<String> arrays = new ArrayList<>();
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        if (parser.nextToken() == JsonToken.START_ARRAY) {
          if (parser.nextToken() == JsonToken.START_OBJECT && arrays.size() <= Names.MOST_LISTED) {
            arrays.add(name);
          }
          while (parser.currentToken() != JsonToken.END_ARRAY) {
            parser.skipChildren().nextToken();
          }
        }
        parser.skipChildren();
      }
      if (arrays.isEmpty() || parser.nextToken() != null) {
        return null;
      }
      if (arrays.size() > 1) {
        throw new InputException(
            container.file(),
            "each of " + Names.list(arrays) + " holds records: save one as a file of its own");
      }
      return arrays.get(0);
    } catch (IOException e) {
      throw refusal(container.file(), text, e);
    }
  }

  @Override
  public @Nullable Row next() {
    try {
      if (!findRecord()) {
        return null;
      }
      recordStart = parser.currentTokenLocation().getCharOffset();
      List<String> cells =
          new ArrayList<>(Collections.nCopies(Math.max(1, format.fields().size()), ""));
      BitSet typed = new BitSet();
      seen.clear();
      readFields("", cells, typed);
      return new Row(line, line, cells, false, typed::get);
    } catch (IOException e) {
      throw refusal(file, text, e);
    }
  }

  /** Moves to the start of the next record, if there is one. */
  private boolean findRecord() throws IOException {
    JsonToken token = parser.nextToken();
    if (records == 0 && format.wrapper() != null) {
      while (parser.nextToken() == JsonToken.FIELD_NAME
          && !parser.currentName().equals(format.wrapper())) {
        parser.nextToken();
        parser.skipChildren();
      }
      token = parser.nextToken();
    }
    if (records == 0 && format.inArray()) {
      token = parser.nextToken();
    }
    Lines.checkCount(file, ++records);
    line = format.inArray() ? records : parser.currentTokenLocation().getLineNr();
    if (token == JsonToken.END_ARRAY && format.wrapper() == null && parser.nextToken() != null) {
      throw refusal("more JSON follows the array: give one array, or a record a line");
    }
    if (token != null && token != JsonToken.END_ARRAY && token != JsonToken.START_OBJECT) {
      throw refusal("this is no record: give each row as an object in braces");
    }
    return token == JsonToken.START_OBJECT;
  }

  private void readFields(String prefix, List<String> cells, BitSet typed) throws IOException {
    while (nextInRecord() == JsonToken.FIELD_NAME) {
      String name = prefix + parser.currentName();
      JsonToken token = nextInRecord();
      if (token == JsonToken.START_OBJECT) {
        readFields(name + ".", cells, typed);
        continue;
      }
      int column = columnOf(name);
      if (seen.get(column)) {
        throw refusal("the field " + Names.quote(name) + " comes twice: remove one");
      }
      seen.set(column);
      typed.set(column, token.isNumeric());
      if (column == cells.size()) {
        cells.add("");
      }
      if (token != JsonToken.VALUE_NULL) {
        cells.set(column, token == JsonToken.START_ARRAY ? array() : Names.strip(parser.getText()));
      }
    }
  }

  private int columnOf(String name) {
    Integer known = format.fields().putIfAbsent(name, format.fields().size());
    if (known != null) {
      return known;
    }
    nameCharacters += name.length();
    if (format.fields().size() > Limits.FIELDS || nameCharacters > Limits.ROW_CHARACTERS) {
      throw refusal(
          "over the limit of %s or their names too long: give an array of records with the same fields"
              .formatted(Names.count(Limits.FIELDS, "field")));
    }
    return format.fields().size() - 1;
  }

  /** An array inside a record is one cell, with its JSON as the text. */
  private String array() throws IOException {
    StringWriter cell = new StringWriter();
    try (JsonGenerator copy = JSON.createGenerator(cell)) {
      copy.copyCurrentEvent(parser);
      while (!copy.getOutputContext().inRoot()) {
        nextInRecord();
        copy.copyCurrentEvent(parser);
      }
    }
    return cell.toString();
  }

  private JsonToken nextInRecord() throws IOException {
    if (parser.currentLocation().getCharOffset() - recordStart > Limits.ROW_CHARACTERS) {
      throw refusal(
          "a record is longer than the limit of %s: give an array of records, one for each row"
              .formatted(Names.count(Limits.ROW_CHARACTERS, "character")));
    }
    return parser.nextToken();
  }

  private InputException refusal(String message) {
    return new InputException(file, format.place(line), message);
  }

  static InputException refusal(Path file, TextDecoder text, IOException cause) {
    if (cause instanceof StreamConstraintsException) {
      return new InputException(
          file,
          "a JSON value is over the limit of %s, or nested over %s deep: give plain records"
              .formatted(Names.count(Limits.ROW_CHARACTERS, "character"), DEEPEST));
    }
    if (cause instanceof JsonProcessingException json && json.getLocation() != null) {
      String fault = json.getOriginalMessage().replaceFirst("(?s)(:| \\(start marker).*", "");
      return new InputException(
          file,
          "line " + json.getLocation().getLineNr(),
          "not valid JSON in %s (%s): correct it, or give its --encoding"
              .formatted(text.encoding(), fault));
    }
    return cause instanceof CharacterCodingException
        ? new InputException(file, text.mismatch())
        : Container.unreadable(file, cause);
  }

  @Override
  public String describe() {
    return format.container().describe(text) + ", " + format.label();
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw refusal(file, text, e);
    }
  }
}
