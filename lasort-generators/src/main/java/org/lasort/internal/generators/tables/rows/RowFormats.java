package org.lasort.internal.generators.tables.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lasort.internal.generators.tables.Dialect;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.container.Lines;
import org.lasort.internal.io.InputException;

/** Lists the formats that a file could be in. The columns asked of it then choose among them. */
public final class RowFormats {
  /** The first line with which Excel is told the separator. */
  private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\\p{Alnum}\"])\"?");

  private RowFormats() {}

  /** In order of preference. For a workbook they are its sheets. */
  public static List<RowFormat> of(Container container, Dialect dialect) {
    if (container.isWorkbook()) {
      return SheetFormat.of(container.file(), dialect.sheet());
    }
    String separator = dialect.separator();
    if (separator == null && JsonFormat.startsLike(container.start())) {
      container.checkUnpackedSize();
      return JsonTree.ofGrid(container)
          .map(root -> JsonGrid.of(container, root))
          .orElseGet(() -> List.of(JsonFormat.of(container)));
    }
    List<String> head = head(container);
    container.checkUnpackedSize();
    if (head.stream().allMatch(String::isBlank)) {
      throw new InputException(
          container.file(),
          "it is empty, or blank for " + Names.count(Limits.HEAD_LINES, "line") + ": give a table");
    }
    Matcher declared = DECLARED.matcher(head.get(0));
    if (separator == null && declared.matches()) {
      separator = declared.group(1);
    }
    if (separator != null) {
      return List.of(new DelimitedFormat(container, Separator.named(separator), dialect.quotes()));
    }
    Optional<RowFormat> markdown = MarkdownFormat.of(container, head);
    List<RowFormat> formats = new ArrayList<>();
    for (Separator each : Separator.USUAL) {
      RowFormat delimited = new DelimitedFormat(container, each, dialect.quotes());
      formats.add(each.equals(Separator.BAR) ? markdown.orElse(delimited) : delimited);
    }
    return formats;
  }

  private static List<String> head(Container container) {
    List<String> head = new ArrayList<>();
    try (Lines lines = new Lines(container, 1)) {
      int characters = 0;
      while (head.size() < Limits.HEAD_LINES && characters < Limits.HEAD_CHARACTERS) {
        String line = lines.next();
        if (line == null) {
          break;
        }
        head.add(line);
        characters += line.length();
      }
    }
    return head;
  }
}
