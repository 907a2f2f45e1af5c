package org.lasort.internal.generators.tables.rows;

import java.util.List;
import java.util.Locale;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/** What stands between cells. A space means any run of spaces and tabs, as in aligned columns. */
public record Separator(char mark) {
  public static final Separator TAB = new Separator('\t');
  public static final Separator SEMICOLON = new Separator(';');
  public static final Separator COMMA = new Separator(',');
  static final Separator BAR = new Separator('|');
  public static final Separator SPACES = new Separator(' ');

  /** In order of preference: spaces also split whatever tabs split. */
  static final List<Separator> USUAL = List.of(TAB, SEMICOLON, COMMA, BAR, SPACES);

  static Separator named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> TAB;
      case "semicolon" -> SEMICOLON;
      case "comma" -> COMMA;
      case "space", "spaces" -> SPACES;
      default -> {
        if (name.length() != 1 || name.matches("[\\p{Alnum}\"\r\n]")) {
          throw new InputException(
              "--separator cannot be "
                  + Names.quote(name)
                  + ": give tab, space or one mark like ;");
        }
        yield new Separator(name.charAt(0));
      }
    };
  }

  boolean isSpaces() {
    return mark == ' ';
  }

  String label() {
    return isSpaces() ? "spaces" : mark == '\t' ? "tabs" : "'" + mark + "'";
  }
}
