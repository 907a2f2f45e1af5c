package org.lasort.internal.jmh.keys;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import org.lasort.internal.io.InputException;

/** How the timed items are laid out in memory. Neither layout follows their true order. */
public enum MemoryLayout {
  /**
   * In the order of the array, as after loading them. This favours a sort that ignores predictions.
   */
  INPUT,

  /** In a random order, as in a long-lived collection that has often been changed. */
  SCATTERED;

  /** The name on the command line and in files. */
  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static MemoryLayout of(String id) {
    return Arrays.stream(values())
        .filter(layout -> layout.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "layout", id, Arrays.stream(values()).map(MemoryLayout::id).toList()));
  }
}
