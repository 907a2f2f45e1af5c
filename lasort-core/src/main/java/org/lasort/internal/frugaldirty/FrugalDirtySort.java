package org.lasort.internal.frugaldirty;

import org.lasort.DirtySorter;
import org.lasort.IndexComparator;

/** Not built yet. */
public final class FrugalDirtySort implements DirtySorter {

  @Override
  public int[] order(int n, IndexComparator dirty, IndexComparator clean) {
    throw new UnsupportedOperationException("not built yet");
  }
}
