package org.lasort.internal.positional;

import org.lasort.IndexComparator;

/** The end from which items are taken. Working from the right mirrors working from the left. */
enum Direction {
  FROM_LEFT,
  FROM_RIGHT;

  /** The clean order as seen from this end. */
  IndexComparator orient(Ties ties) {
    return this == FROM_LEFT ? ties : (i, j) -> ties.compare(j, i);
  }

  /** The items as seen from this end; the argument is not changed. Its own inverse. */
  int[] orient(int[] items) {
    if (this == FROM_LEFT) {
      return items;
    }
    int[] mirrored = new int[items.length];
    for (int k = 0; k < items.length; k++) {
      mirrored[k] = items[items.length - 1 - k];
    }
    return mirrored;
  }
}
