package org.lasort.internal.core.model.positional;

/**
 * Expects predictions that are right about groups and say nothing within one.
 *
 * <p>The list falls into blocks: a block begins wherever all the keys before that place arrived
 * before all the keys after it. An item is expected anywhere in the last block, or just after it.
 */
final class LastBlock extends OffsetExpert {
  /** The rank at which each block begins. */
  private final int[] starts;

  private int blocks;

  LastBlock(int items) {
    super(Prior.EVENLY_BELOW, /* contexts= */ 2);
    starts = new int[items];
  }

  @Override
  int landmark(int keyCount) {
    return keyCount + 1;
  }

  /** A last block of one key may be mere chance, so the block before it is then taken in too. */
  @Override
  double distance(int keyCount) {
    return keyCount + 1 - starts[endsInOneKey(keyCount) ? Math.max(0, blocks - 2) : blocks - 1];
  }

  @Override
  int context(int keyCount) {
    return endsInOneKey(keyCount) ? 0 : 1;
  }

  private boolean endsInOneKey(int keyCount) {
    return keyCount - starts[blocks - 1] == 1;
  }

  @Override
  public void track(int keyCount, int rank, boolean newKey) {
    if (rank == keyCount) {
      starts[blocks++] = rank;
    }
    truncate(rank + 1);
  }

  @Override
  public void truncate(int keyCount) {
    while (starts[blocks - 1] >= keyCount) {
      blocks--;
    }
  }
}
