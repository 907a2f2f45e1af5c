package org.lasort.internal.io.format;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.lasort.internal.io.InputException;

/** A kind of file that is not read: a pattern for its first bytes, and the message for it. */
record ForeignFormat(Pattern start, String refusal) {
  /** Enough to reach the signature of a tar archive. */
  static final int SIGNATURE_BYTES = 512;

  private static final String R_DATA =
      "R's binary data (.rds or .RData): load it in R, and save the table with write.csv";

  private static final List<ForeignFormat> ALL =
      List.of(
          of("PAR1\\x15", "a Parquet file: save it as CSV, as with pandas' to_csv"),
          of("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather file: save it as CSV"),
          of(
              "\\xD0\\xCF\\x11\\xE0",
              "an old xls workbook, or one with a password: save it as CSV, or as xlsx with none"),
          of(
              "RD[XAB][23]\\n|X\\n\\x00{3}[\\x02\\x03]|B\\n[\\x02\\x03]\\x00{3}|A\\n[23]\\n\\d{6}\\n",
              R_DATA),
          of("SQLite format 3\\x00", "an SQLite database: export the table as CSV"),
          of("%PDF-", "a PDF document: copy the table out, and save it as CSV"),
          of("BZh[1-9]1AY&SY", "packed with bzip2: unpack it, or pack it with gzip"),
          of("\\xFD7zXZ\\x00", "packed with xz: unpack it, or pack it with gzip"),
          of("\\x28\\xB5\\x2F\\xFD", "packed with Zstandard: unpack it, or pack it with gzip"),
          of(
              "7z\\xBC\\xAF|Rar!\\x1A|.{257}ustar(\\x0000|  \\x00)",
              "an archive: unpack it, and name the table"),
          of("PK\\x03\\x04|\\x1F\\x8B", "packed twice: unpack it with gunzip"));

  private static final Pattern R_EXTENSION = Pattern.compile("(?i)\\.(rds|rda|rdata)$");

  private static ForeignFormat of(String start, String refusal) {
    return new ForeignFormat(Pattern.compile(start, Pattern.DOTALL), refusal);
  }

  /** Refuses a file if its first bytes, given as a character each, are those of such a kind. */
  static void refuse(Path file, String start) {
    for (ForeignFormat format : ALL) {
      if (format.start.matcher(start).lookingAt()) {
        // R also packs its data with bzip2 and xz, and then only the name shows what is inside.
        throw new InputException(
            file, R_EXTENSION.matcher(file.toString()).find() ? R_DATA : format.refusal);
      }
    }
  }
}
