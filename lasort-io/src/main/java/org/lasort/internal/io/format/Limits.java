package org.lasort.internal.io.format;

import java.nio.file.Path;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.Plural;

/** Sizes far above real use, past which a file is refused before it can exhaust time or memory. */
public final class Limits {
  static final int MAX_FILE_GIB = 8;
  public static final int MAX_LINES = 100_000_000;

  /**
   * Tables shrink 5 to 30 times when compressed. A file that shrinks more than this is refused once
   * it has unpacked to {@link #MAX_IN_MEMORY_MIB}, and not only at {@link #MAX_FILE_GIB}.
   */
  static final int MAX_COMPRESSION_RATIO = 200;

  /** For the parts of a workbook that are held in memory whole. */
  static final int MAX_IN_MEMORY_MIB = 256;

  /** For a line, a JSON record, and a row whose quoted cells span lines. */
  static final int MAX_ROW_CHARACTERS = 1_000_000;

  /** As many as a sheet has. */
  static final int MAX_COLUMNS = 16_384;

  /** For JSON that is held in memory whole. */
  static final int MAX_JSON_VALUES = 2_000_000;

  static final int MAX_JSON_CHARACTERS = 100_000_000;
  static final int MAX_JSON_DEPTH = 100;

  private Limits() {}

  static InputException rowTooLong(Path file, String place) {
    return new InputException(
        file,
        place,
        "longer than the limit of %s for a row: shorten it, or close a quote that is open"
            .formatted(Plural.of(MAX_ROW_CHARACTERS, "character")));
  }

  static void checkLines(Path file, long lines) {
    if (lines > MAX_LINES) {
      throw new InputException(
          file, "more than the limit of " + Plural.of(MAX_LINES, "line") + ": use a part of it");
    }
  }

  /** Checks a file's size in bytes; both sizes are the same if it is not compressed. */
  static void checkSize(Path file, long unpacked, long packed) {
    if (unpacked > (long) MAX_FILE_GIB << 30) {
      throw new InputException(
          file, "larger than the limit of " + MAX_FILE_GIB + " GiB: use a part of it");
    }
    if (unpacked > (long) MAX_IN_MEMORY_MIB << 20 && unpacked / MAX_COMPRESSION_RATIO > packed) {
      throw new InputException(
          file,
          "unpacks past the limit of %s MiB at over %s times its size: if it is a table, give it as plain CSV"
              .formatted(MAX_IN_MEMORY_MIB, MAX_COMPRESSION_RATIO));
    }
  }
}
