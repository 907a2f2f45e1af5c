package org.lasort.internal.tables;

/** Sizes far above real use, past which a file is refused before it can exhaust time or memory. */
final class Limits {
  static final int FILE_GIB = 8;
  static final int LINES = 100_000_000;

  /** For a line, and for a row whose quoted cells span lines. */
  static final int ROW_CHARACTERS = 1_000_000;

  /** The table must begin within these lines, from which its layout is detected. */
  static final int HEAD_LINES = 1_000;

  static final int HEAD_CHARACTERS = 4 * ROW_CHARACTERS;

  /** Room for the greatest double written out in full. */
  static final int NUMBER_CHARACTERS = 500;

  private Limits() {}
}
