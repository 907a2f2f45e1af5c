package org.lasort.internal.jmh.keys;

import java.util.Arrays;
import java.util.Locale;
import org.lasort.internal.io.InputException;

/** Where the items that are timed lie in memory. Neither way follows their true order. */
public enum MemoryLayout {
  /** In the order of the array, as after loading them. It suits a sort that ignores predictions. */
  INPUT,

  /** In a random order, as in a collection that has been added to and rearranged for long. */
  SCATTERED;

  /** Its name on the command line and in files. */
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
