package org.lasort.internal.core.model.positional;

/**
 * Suits predictions that put groups in the right order but say nothing about the order within one.
 *
 * <p>The list is divided into blocks: a block begins wherever all keys below were inserted before
 * all keys above. An item is expected anywhere in the last block, or just after it.
 */
final class LastBlockExpert extends OffsetExpert {
  /** The rank at which each block begins. */
  private final int[] starts;

  private int blocks;

  LastBlockExpert(int items) {
    super(OffsetPrior.UNIFORM_BELOW, /* contexts= */ 2);
    starts = new int[items];
  }

  @Override
  int anchor(int keyCount) {
    return keyCount + 1;
  }

  /** A last block of one key may be a coincidence, so the block before it is then included. */
  @Override
  double typicalDistance(int keyCount) {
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
  public void observe(int keyCount, int rank, boolean newKey) {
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
