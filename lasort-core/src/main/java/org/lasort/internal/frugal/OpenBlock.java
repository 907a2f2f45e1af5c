package org.lasort.internal.frugal;

/**
 * Expects predictions that are right about groups and say nothing within one.
 *
 * <p>The list falls into blocks: a block begins wherever all the keys before that place arrived
 * before all the keys after it. An item is expected anywhere in the last block. A short last block
 * may be mere chance, so the scale then takes in the block before it as well.
 */
final class OpenBlock extends OffsetExpert {
  /** A last block of this length is believed to be a new group. */
  private static final int BELIEVED = 2;

  /** The rank at which each block begins. */
  private final int[] starts;

  private int blocks;

  OpenBlock(int items) {
    super(Prior.EVENLY_BELOW, BELIEVED);
    starts = new int[items];
  }

  @Override
  public void expect(Arrival arrival) {
    int keys = arrival.keys;
    int block = blocks - 1;
    int context = Math.min(keys - starts[block], BELIEVED) - 1;
    while (block > 0 && keys - starts[block] < BELIEVED) {
      block--;
    }
    int length = Math.max(keys - starts[block], Math.min(keys, arrival.tiedBefore));
    aim(arrival, keys + 1, length + 1, context);
  }

  @Override
  public void track(Arrival arrival, int rank, boolean newKey) {
    if (rank == arrival.keys) {
      starts[blocks++] = rank;
    }
    while (starts[blocks - 1] > rank) {
      blocks--;
    }
  }
}
