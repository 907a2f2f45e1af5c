package org.lasort.internal.tables;

import java.util.List;
import java.util.Locale;

/** What stands between cells. A space means any run of spaces and tabs, as in aligned columns. */
record Separator(char mark) {
  static final Separator TAB = new Separator('\t');
  static final Separator SEMICOLON = new Separator(';');
  static final Separator COMMA = new Separator(',');
  static final Separator SPACES = new Separator(' ');

  /** In order of preference: spaces also split whatever tabs split. */
  static final List<Separator> USUAL = List.of(TAB, SEMICOLON, COMMA, new Separator('|'), SPACES);

  static Separator named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> TAB;
      case "semicolon" -> SEMICOLON;
      case "comma" -> COMMA;
      case "space", "spaces" -> SPACES;
      default -> {
        if (name.length() != 1 || name.matches("[\\p{Alnum}\"\r\n]")) {
          throw new TableException(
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
