package org.lasort.internal.tables;

import java.nio.file.Path;

/** A table, or a request for one, that cannot be read. The message is one line for the user. */
public final class TableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TableException(String message) {
    super(Names.oneLine(message));
  }

  TableException(Path file, String message) {
    this(file + ": " + message);
  }

  TableException(Path file, int line, String message) {
    this(file + ", line " + line + ": " + message);
  }
}
