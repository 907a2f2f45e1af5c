package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;

/** Expects an item about as far from an anchor as the last few items were. */
final class AnchorExpert extends OffsetExpert {
  /** A position in the list that follows from the insertions so far. */
  enum Anchor {
    /** The end of the list, which suits predictions that are about right. */
    END(OffsetPrior.BELOW),
    /** The front, which suits reversed predictions, or mostly small keys. */
    FRONT(OffsetPrior.ABOVE),
    /** The previous insertion, which suits neighbours that have the same error. */
    PREVIOUS(OffsetPrior.AROUND),
    /** The moving average of the ranks, which suits noise around a drifting centre. */
    CENTRE(OffsetPrior.AROUND);

    private final OffsetPrior prior;

    Anchor(OffsetPrior prior) {
      this.prior = prior;
    }
  }

  /** Enough insertions to average out their noise, and few enough to keep up with the list. */
  private static final int CENTRE_WINDOW = 8;

  private final Anchor anchor;

  private final RunningMean centre = new RunningMean(0, 0, CENTRE_WINDOW);

  /** The rank just above the previous insertion. */
  private int previous;

  AnchorExpert(Anchor anchor) {
    super(anchor.prior, /* contexts= */ 1);
    this.anchor = anchor;
  }

  @Override
  int anchor(int keyCount) {
    return switch (anchor) {
      case END -> keyCount + 1;
      case FRONT -> 0;
      case PREVIOUS -> previous;
      case CENTRE -> (int) centre.get();
    };
  }

  @Override
  public void observe(int keyCount, int rank, boolean newKey) {
    updateDistance(keyCount, rank);
    previous = rank + 1;
    if (anchor == Anchor.CENTRE) {
      centre.add(previous);
    }
  }
}
