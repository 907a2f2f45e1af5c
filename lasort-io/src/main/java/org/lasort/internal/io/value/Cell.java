package org.lasort.internal.io.value;

import java.util.function.Supplier;
import org.lasort.internal.io.TerminalText;

/**
 * A cell that should hold a value.
 *
 * @param text without the blanks around it
 * @param typed whether the file stores it as a number, as JSON and workbooks can, so that it has a
 *     decimal point whatever the file's text cells have
 * @param place says where it stands, such as "line 3, column 2"
 */
public record Cell(String text, boolean typed, int line, int column, Supplier<String> place) {
  @Override
  public String toString() {
    return place.get() + ": " + TerminalText.quote(text);
  }
}
