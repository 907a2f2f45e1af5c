package org.lasort.internal.frugal;

import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;

/** Not built yet. */
public final class FrugalSort implements PositionalSorter {

  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    throw new UnsupportedOperationException("not built yet");
  }
}
