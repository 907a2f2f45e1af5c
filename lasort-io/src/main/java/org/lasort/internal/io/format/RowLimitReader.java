package org.lasort.internal.io.format;

import java.io.IOException;
import java.io.Reader;
import org.apache.commons.io.input.ProxyReader;

/** Stops a parser before it holds much more of one row in memory than the limit allows. */
final class RowLimitReader extends ProxyReader {
  /** Parsers read ahead, by no more than this many characters. */
  private static final int READ_AHEAD = 16_384;

  /** The row being read is too long. */
  static final class RowTooLong extends IOException {
    private static final long serialVersionUID = 1;
  }

  private long rowLength;

  RowLimitReader(Reader text) {
    super(text);
  }

  void startRow() {
    rowLength = 0;
  }

  @Override
  protected void afterRead(int characters) throws IOException {
    rowLength += characters;
    if (rowLength > Limits.MAX_ROW_CHARACTERS + READ_AHEAD) {
      throw new RowTooLong();
    }
  }
}
