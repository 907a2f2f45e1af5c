package org.lasort.internal.jmh.cli;

import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.table.Dialect;
import picocli.CommandLine.Option;

/** The options that say how a table is written. */
final class DialectOptions {
  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "A workbook's sheet, by name or number. Default: the one with the columns.")
  @Nullable String sheet;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What separates the cells. Default: detected.")
  @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "CHAR",
      description = "The decimal mark. Default: detected.")
  @Nullable String decimal;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "How to read a date like 05/03/24: dmy, mdy or ymd. Default: detected.")
  @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's character set, such as windows-1252. Default: UTF-8.")
  @Nullable String encoding;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the table has a header. Default: detected.")
  @Nullable Boolean header;

  @Option(
      names = "--row-names",
      negatable = true,
      description =
          "Whether rows start with a name that the header lacks, as R's do. Default: detected.")
  @Nullable Boolean rowNames;

  @Option(
      names = "--quotes",
      negatable = true,
      description = "Whether quotes enclose cells, or are text. Default: detected.")
  @Nullable Boolean quotes;

  Dialect dialect() {
    return new Dialect(encoding, sheet, separator, quotes, header, rowNames, decimal, dateOrder);
  }
}
