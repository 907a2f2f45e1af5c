package org.lasort.internal.io.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how a file is written. Whatever is null is detected, except the
 * encoding, which is then UTF-8.
 *
 * @param encoding the name of a character set
 * @param sheet the name of a workbook's sheet, or its number from 1
 * @param separator one character, "tab" or "space"
 * @param quotes whether a quote at the start of a cell encloses it, or is text
 * @param header whether a row names the columns
 * @param rowNames whether each row starts with a cell that the header does not name
 * @param decimal "point" or "comma", or the mark itself
 * @param dateOrder "dmy", "mdy" or "ymd"
 */
public record Dialect(
    @Nullable String encoding,
    @Nullable String sheet,
    @Nullable String separator,
    @Nullable Boolean quotes,
    @Nullable Boolean header,
    @Nullable Boolean rowNames,
    @Nullable String decimal,
    @Nullable String dateOrder) {
  public static final Dialect DETECTED =
      new Dialect(null, null, null, null, null, null, null, null);
}
