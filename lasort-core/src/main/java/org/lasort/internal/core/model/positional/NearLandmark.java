package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;

/** Expects an item about as far from a landmark as the last few were. */
final class NearLandmark extends OffsetExpert {
  /** A place in the list that follows from the landings so far. */
  enum Landmark {
    /** The end of the list: the predictions are about right. */
    END(Prior.BELOW),
    /** Its front: they are backwards, or most keys are small. */
    FRONT(Prior.ABOVE),
    /** The last landing: neighbours err together. */
    PREVIOUS(Prior.AROUND),
    /** The running mean of the landings: noise about a centre that drifts. */
    CENTRE(Prior.AROUND);

    private final Prior prior;

    Landmark(Prior prior) {
      this.prior = prior;
    }
  }

  /** In landings: enough to average out their noise, and few enough to keep up with the list. */
  private static final int CENTRE_MEMORY = 8;

  private final Landmark landmark;

  private final RunningMean centre = new RunningMean(0, 0, CENTRE_MEMORY);

  /** The rank just above the last landing. */
  private int previous;

  NearLandmark(Landmark landmark) {
    super(landmark.prior, /* contexts= */ 1);
    this.landmark = landmark;
  }

  @Override
  int landmark(int keyCount) {
    return switch (landmark) {
      case END -> keyCount + 1;
      case FRONT -> 0;
      case PREVIOUS -> previous;
      case CENTRE -> (int) centre.get();
    };
  }

  @Override
  public void track(int keyCount, int rank, boolean newKey) {
    trackDistance(keyCount, rank);
    previous = rank + 1;
    if (landmark == Landmark.CENTRE) {
      centre.add(previous);
    }
  }
}
