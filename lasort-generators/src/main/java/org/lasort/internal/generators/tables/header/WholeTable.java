package org.lasort.internal.generators.tables.header;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Dialect;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.rows.MarkdownFormat;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.RowFormats;
import org.lasort.internal.generators.tables.rows.RowSample;
import org.lasort.internal.generators.tables.rows.Separator;
import org.lasort.internal.generators.tables.rows.Width;
import org.lasort.internal.io.InputException;

/** Finds a table of which no column is named, or else finds that the file is a plain list. */
public final class WholeTable {
  /** Lines of prose often have one comma each, so a comma parts cells only in such a file. */
  private static final Pattern TABLE_FILE = Pattern.compile("(?i).*\\.(csv|tsv|tab|psv)(\\.gz)?");

  private WholeTable() {}

  /**
   * Empty for a plain list. The first row of the usual width is the header, unless the user says
   * no.
   */
  public static Optional<TableFile> find(Path path, Dialect dialect) {
    Container container = Container.of(path, dialect.encoding());
    List<RowFormat> formats = RowFormats.of(container, dialect);
    Optional<Row> fields = formats.get(0).header();
    if (fields.isPresent()) {
      return Optional.of(table(path, formats.get(0), fields.get(), 1, Width.ANY));
    }
    boolean said =
        container.isWorkbook()
            || dialect.separator() != null
            || dialect.header() != null
            || TABLE_FILE.matcher(String.valueOf(path.getFileName())).matches();
    List<RowSample> samples =
        formats.stream()
            .filter(format -> formats.size() == 1 || !format.isSeparatedBy(Separator.SPACES))
            .filter(
                format ->
                    said
                        || format.isSeparatedBy(Separator.TAB)
                        || format instanceof MarkdownFormat
                        || format.hasFixedColumns())
            .map(RowSample::of)
            .filter(sample -> !sample.rows().isEmpty())
            .toList();
    if (container.isWorkbook() && samples.size() > 1) {
      throw new InputException(path, "several sheets have rows: choose one with --sheet");
    }
    Optional<RowSample> best =
        samples.stream()
            .filter(sample -> 2 * support(sample) > sample.rows().size())
            .max(Comparator.comparingLong(WholeTable::support));
    if (best.isPresent()) {
      return Optional.of(table(path, best.get(), best.get().tabular(), dialect));
    }
    // One column. Where commas could part cells, a line that has one is refused for its width.
    return samples.stream()
        .filter(
            sample ->
                said && (samples.size() == 1 || sample.format().isSeparatedBy(Separator.COMMA)))
        .findFirst()
        .map(sample -> table(path, sample, sample.rows(), dialect));
  }

  private static long support(RowSample sample) {
    return sample.tabular().stream().filter(RowSample.usualWidth(sample.tabular())::fits).count();
  }

  private static TableFile table(Path path, RowSample sample, List<Row> rows, Dialect dialect) {
    Width width = RowSample.usualWidth(rows);
    Row first =
        rows.stream().filter(row -> row.size() == width.written()).findFirst().orElseThrow();
    return Boolean.FALSE.equals(dialect.header())
        ? table(path, sample.format(), null, first.line(), width)
        : table(path, sample.format(), first, first.lastLine() + 1, Width.of(first));
  }

  private static TableFile table(
      Path path, RowFormat format, @Nullable Row header, int dataLine, Width width) {
    return new TableFile(
        path, new Layout(format, header, dataLine, width, true, List.of(), List.of(), List.of()));
  }
}
