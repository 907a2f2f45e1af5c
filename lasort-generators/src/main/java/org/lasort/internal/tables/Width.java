package org.lasort.internal.tables;

/**
 * How many cells a row of a table has. The two numbers differ where rows end in separators.
 *
 * @param filled the cells that every row must have
 * @param written the cells of a typical row, with the empty ones at its end
 */
record Width(int filled, int written) {
  static Width of(Row header) {
    return new Width(header.filled(), header.size());
  }

  /** In a row that does not fit, cells may have slipped into the wrong columns. */
  boolean fits(Row row) {
    return row.size() == written || (row.size() >= filled && row.filled() <= filled);
  }
}
