package org.lasort.internal.generators.tables.cells;

import java.nio.file.Path;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/** A cell and where it stands, for messages. */
record CellPlace(Path file, NumberCells.Places places, int line, int column, String text) {
  InputException refusal(String fault) {
    return new InputException(file + ", " + this + " " + fault);
  }

  @Override
  public String toString() {
    return places.of(line, column) + ": " + Names.quote(text);
  }
}
