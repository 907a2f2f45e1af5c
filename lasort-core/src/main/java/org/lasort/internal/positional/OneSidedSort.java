package org.lasort.internal.positional;

import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;

/** Not built yet. */
public final class OneSidedSort implements PositionalSorter {
  public static OneSidedSort left() {
    return new OneSidedSort();
  }

  public static OneSidedSort right() {
    return new OneSidedSort();
  }

  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    throw new UnsupportedOperationException("not built yet");
  }
}
