package org.lasort.internal.frugal;

/** Expects an item about as far from a landmark as the last few were. */
final class NearLandmark extends OffsetExpert {
  /** A place in the list that follows from the landings so far. */
  enum Landmark {
    /** The end of the list: the predictions are about right. */
    END,
    /** Its front: they are backwards, or most keys are small. */
    FRONT,
    /** The last landing: neighbours err together. */
    PREVIOUS,
    /** A step like the last but one: a steady pace, or two sources that take turns. */
    STRIDE,
    /** The running mean of the landings: noise about a centre that drifts. */
    CENTRE
  }

  /** About how many landings the centre is the mean of. */
  private static final double CENTRE_MEMORY = 8;

  private final Landmark landmark;

  private final Spread spread = new Spread();
  private int previous;
  private int step;
  private double centre;
  private int origin;

  NearLandmark(Landmark landmark) {
    super(
        switch (landmark) {
          case END -> Prior.BELOW;
          case FRONT -> Prior.ABOVE;
          default -> Prior.AROUND;
        },
        1);
    this.landmark = landmark;
  }

  @Override
  public void expect(Arrival arrival) {
    aim(arrival, origin, spread.mean(), 0);
  }

  @Override
  public void track(Arrival arrival, int rank, boolean newKey) {
    spread.add(origin, rank);
    int keys = arrival.keys + (newKey ? 1 : 0);
    origin =
        switch (landmark) {
          case END -> keys + 1;
          case FRONT -> 0;
          case PREVIOUS -> rank + 1;
          case STRIDE -> (int) Math.max(0, Math.min(keys, (long) rank + step));
          case CENTRE -> {
            centre += (rank + 1 - centre) * (1 / CENTRE_MEMORY);
            yield (int) centre;
          }
        };
    step = rank - previous;
    previous = rank;
  }
}
