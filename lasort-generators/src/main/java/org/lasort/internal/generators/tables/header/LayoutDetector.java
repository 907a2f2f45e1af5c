package org.lasort.internal.generators.tables.header;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lasort.internal.generators.tables.Dialect;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.RowFormats;
import org.lasort.internal.generators.tables.rows.RowSample;
import org.lasort.internal.io.InputException;

/** Works out a file's {@link Layout} from its first rows and the columns asked of it. */
final class LayoutDetector {
  private final Path file;
  private final Columns columns;
  private final Dialect dialect;
  private final HeaderSearch byName;

  LayoutDetector(Path file, Columns columns, Dialect dialect) {
    this.file = file;
    this.columns = columns;
    this.dialect = dialect;
    this.byName = new HeaderSearch(file, columns, dialect.rowNames());
  }

  Layout detect() {
    Container container = Container.of(file, dialect.encoding());
    List<RowFormat> formats = RowFormats.of(container, dialect);
    if (formats.get(0).header().isPresent()) {
      return byName.layoutOfFields(formats);
    }
    if (isHeadless() && !columns.couldBePositions()) {
      throw new InputException(
          "with --no-header, give columns by number from 1, not " + Names.list(columns.all()));
    }
    if (container.isWorkbook() && formats.size() > 1) {
      formats = List.of(sheetWithTable(formats));
    }
    return detect(formats.stream().map(RowSample::of).toList());
  }

  private Layout detect(List<RowSample> samples) {
    Boolean hasHeader = dialect.header();
    Optional<HeaderSearch.Match> named = isHeadless() ? Optional.empty() : byName.find(samples);
    Optional<PositionSearch> numbered = byPosition(samples);
    if (numbered.isPresent()) {
      // The user's numbers are names only if no row of data, and no other header, is above them.
      PositionSearch table = numbered.get();
      if (named.isEmpty()
          || named.get().row().line() > table.firstNumeric().line()
          || table.hasFullHeader()) {
        return table.layout(hasHeader);
      }
      if (hasHeader == null) {
        throw table.headerInDoubt(named.get().row());
      }
    }
    return byName.layout(named.orElseThrow(() -> byName.unknownColumn(samples)));
  }

  private boolean isHeadless() {
    return Boolean.FALSE.equals(dialect.header());
  }

  private Optional<PositionSearch> byPosition(List<RowSample> samples) {
    return columns.couldBePositions()
        ? PositionSearch.best(file, columns, samples)
        : Optional.empty();
  }

  /** The one sheet that has the columns or, for a refusal that lists its own, the one with rows. */
  private RowFormat sheetWithTable(List<RowFormat> sheets) {
    List<RowFormat> filled = new ArrayList<>();
    List<RowFormat> found = new ArrayList<>();
    for (RowFormat sheet : sheets) {
      List<RowSample> sample = List.of(RowSample.of(sheet));
      if (!sample.get(0).rows().isEmpty()) {
        filled.add(sheet);
      }
      if (byName.find(sample).isPresent()
          || byPosition(sample).filter(table -> table.support() > 0).isPresent()) {
        found.add(sheet);
      }
    }
    List<RowFormat> candidates = found.isEmpty() ? filled : found;
    if (candidates.size() > 1) {
      throw new InputException(
          file,
          "%s of %s has the columns %s: choose one with --sheet"
              .formatted(
                  found.isEmpty() ? "none" : "each",
                  candidates.stream()
                      .limit(Names.MOST_LISTED)
                      .map(RowFormat::label)
                      .collect(Collectors.joining(", ")),
                  Names.list(columns.all())));
    }
    return (candidates.isEmpty() ? sheets : candidates).get(0);
  }
}
