package org.lasort.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;
import org.lasort.internal.io.format.DelimitedText;
import org.lasort.internal.io.format.DelimitedText.Quoting;
import org.lasort.internal.io.format.InputFile;
import org.lasort.internal.io.format.JsonFile;
import org.lasort.internal.io.format.MarkdownTable;
import org.lasort.internal.io.format.PlainList;
import org.lasort.internal.io.format.RowSource;
import org.lasort.internal.io.format.Workbook;

/** Lists the ways in which a file could be split into rows, given what the user has said of it. */
final class Formats {
  private Formats() {}

  static List<RowSource> of(InputFile file, Columns wanted, Dialect dialect) {
    if (file.isWorkbook()) {
      return Workbook.sources(file.path(), dialect.sheet());
    }
    Optional<Character> given =
        Optional.ofNullable(dialect.separator())
            .map(Formats::separator)
            .or(() -> DelimitedText.declaredSeparator(file));
    if (given.isPresent()) {
      return delimited(file, given.get(), true, dialect);
    }
    if (JsonFile.isJson(file)) {
      return JsonFile.sources(file);
    }
    Optional<MarkdownTable> markdown = MarkdownTable.find(file);
    if (wanted.isEmpty() && markdown.isEmpty() && isPlainList(file, dialect)) {
      return List.of(new PlainList(file));
    }
    List<RowSource> sources = new ArrayList<>(markdown.stream().toList());
    // Any prose has spaces, so they separate cells only where a column is asked for.
    String separators = ",;\t" + (markdown.isEmpty() ? "|" : "") + (wanted.isEmpty() ? "" : " ");
    separators
        .chars()
        .forEach(each -> sources.addAll(delimited(file, (char) each, false, dialect)));
    return sources;
  }

  private static boolean isPlainList(InputFile file, Dialect dialect) {
    return dialect.header() == null
        && !List.of("csv", "tsv").contains(file.extension())
        && !file.start().contains("\t");
  }

  private static List<RowSource> delimited(
      InputFile file, char separator, boolean isGiven, Dialect dialect) {
    List<Quoting> quotings = new ArrayList<>();
    quotings.add(Boolean.FALSE.equals(dialect.quotes()) ? Quoting.NONE : Quoting.STANDARD);
    if (separator == '\t' || separator == ' ') {
      // Many programs that write these never quote, so their quotes are text.
      if (dialect.quotes() == null && file.hasQuotes()) {
        quotings.add(Quoting.NONE);
      }
    } else if (!quotings.contains(Quoting.NONE)
        && file.start().contains(separator + " ")
        && file.hasQuotes()) {
      quotings.add(Quoting.AFTER_BLANKS);
    }
    return quotings.stream()
        .<RowSource>map(quoting -> new DelimitedText(file, separator, quoting, isGiven))
        .toList();
  }

  private static char separator(String name) {
    String text =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          case "comma" -> ",";
          case "semicolon" -> ";";
          default -> name;
        };
    if (text.length() != 1 || "\"\r\n".contains(text)) {
      throw new InputException(
          "--separator cannot be "
              + TerminalText.quote(name)
              + ": give one character, tab or space");
    }
    return text.charAt(0);
  }
}
