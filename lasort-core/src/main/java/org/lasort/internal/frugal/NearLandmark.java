package org.lasort.internal.frugal;

/** Expects an item about as far from a landmark as the last few were. */
final class NearLandmark implements Expert {
  /** A place in the list that follows from the landings so far. */
  enum Landmark {
    /** The end of the list: the predictions are about right. */
    END,
    /** Its front: they are backwards, or most keys are small. */
    FRONT,
    /** The last landing: neighbours err together. */
    PREVIOUS,
    /** One more step like the last: the keys advance at a steady pace. */
    STRIDE,
    /** The running mean of the landings: noise about a centre that drifts. */
    CENTRE
  }

  /** About how many landings the centre is the mean of. */
  private static final double CENTRE_MEMORY = 8;

  private final Landmark landmark;
  private final Offsets offsets = new Offsets(Shape.FALLING, Arrival.SITUATIONS);
  private final Spread spread = new Spread();
  private int keys;
  private int previous;
  private double centre;
  private int origin;

  NearLandmark(Landmark landmark) {
    this.landmark = landmark;
  }

  @Override
  public void guide(Arrival arrival, Search search) {
    offsets.aim(origin, spread.mean(), arrival.situation());
    offsets.guide(search);
  }

  @Override
  public double learn(Arrival arrival, int rank) {
    offsets.aim(origin, spread.mean(), arrival.situation());
    return offsets.learn(arrival.low, arrival.high, rank);
  }

  @Override
  public void track(int rank, boolean newKey) {
    spread.add(origin, rank);
    keys += newKey ? 1 : 0;
    origin =
        switch (landmark) {
          case END -> keys + 1;
          case FRONT -> 0;
          case PREVIOUS -> rank + 1;
          case STRIDE -> (int) Math.max(0, Math.min(keys, 2L * rank - previous));
          case CENTRE -> {
            centre += (rank + 1 - centre) * (1 / CENTRE_MEMORY);
            yield (int) centre;
          }
        };
    previous = rank;
  }
}
