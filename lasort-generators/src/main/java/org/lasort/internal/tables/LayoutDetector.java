package org.lasort.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out a file's {@link Layout} from its first lines and the columns asked of it. */
final class LayoutDetector {
  /** The first line with which Excel is told the separator. */
  private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\\p{Alnum}\"])\"?");

  private LayoutDetector() {}

  static Layout detect(Path file, Columns columns, TableSource source) {
    List<Sample> samples = samples(file, source);
    Boolean hasHeader = source.header();
    boolean headless = Boolean.FALSE.equals(hasHeader);
    if (headless && !columns.couldBePositions()) {
      throw new TableException(
          "with --no-header, give columns by number from 1, not " + Names.list(columns.all()));
    }
    HeaderSearch byName = new HeaderSearch(file, columns);
    Optional<HeaderSearch.Match> named = headless ? Optional.empty() : byName.find(samples);
    if (columns.couldBePositions()) {
      PositionSearch byPosition = new PositionSearch(file, columns);
      Optional<PositionSearch.Match> numbered = byPosition.find(samples);
      if (numbered.isPresent()) {
        // The user's numbers are names only if no row of data stands above them.
        int top = byPosition.firstNumeric(numbered.get()).line();
        if (named.isEmpty() || named.get().row().line() > top) {
          return byPosition.layout(numbered.get(), hasHeader);
        }
        if (hasHeader == null) {
          throw PositionSearch.headerInDoubt(file, named.get().row().line());
        }
      }
    }
    return byName.layout(named.orElseThrow(() -> byName.unknownColumn(samples)));
  }

  private static List<Sample> samples(Path file, TableSource source) {
    List<String> head = head(file, source);
    if (head.stream().allMatch(String::isBlank)) {
      throw new TableException(
          file,
          "it is empty, or blank for " + Names.count(Limits.HEAD_LINES, "line") + ": give a table");
    }
    Matcher declared = DECLARED.matcher(head.get(0));
    String separator = source.separator();
    if (separator == null && declared.matches()) {
      separator = declared.group(1);
    }
    List<Separator> separators =
        separator == null ? Separator.USUAL : List.of(Separator.named(separator));
    return separators.stream().map(each -> Sample.of(head, each)).toList();
  }

  private static List<String> head(Path file, TableSource source) {
    List<String> head = new ArrayList<>();
    try (Lines lines = new Lines(file, source.encoding())) {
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
