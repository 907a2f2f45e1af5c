package org.lasort.internal.frugal;

/**
 * Expects predictions that are right about groups and say nothing within one.
 *
 * <p>The list falls into blocks: a block begins wherever all the keys before that place arrived
 * before all the keys after it. An item is expected anywhere in the last block. A short last block
 * may be mere chance, so the scale then takes in the block before it as well.
 */
final class OpenBlock implements Expert {
  /** A last block of this length is believed to be a new group. */
  private static final int BELIEVED = 3;

  private final Offsets offsets = new Offsets(Shape.FLAT, Arrival.SITUATIONS * BELIEVED);

  /** The rank at which each block begins. */
  private final int[] starts;

  private int blocks;
  private int keys;

  OpenBlock(int items) {
    starts = new int[items];
  }

  @Override
  public void guide(Arrival arrival, Search search) {
    aim(arrival);
    offsets.guide(search);
  }

  @Override
  public double learn(Arrival arrival, int rank) {
    aim(arrival);
    return offsets.learn(arrival.low, arrival.high, rank);
  }

  @Override
  public void track(int rank, boolean newKey) {
    if (rank == keys) {
      starts[blocks++] = rank;
    }
    while (starts[blocks - 1] > rank) {
      blocks--;
    }
    keys += newKey ? 1 : 0;
  }

  private void aim(Arrival arrival) {
    int block = blocks - 1;
    int context = Math.min(keys - starts[block], BELIEVED) - 1;
    while (block > 0 && keys - starts[block] < BELIEVED) {
      block--;
    }
    int length = Math.max(keys - starts[block], Math.min(keys, arrival.tiedBefore));
    offsets.aim(keys + 1, length + 1, context * Arrival.SITUATIONS + arrival.situation());
  }
}
