package org.lasort.internal.core.model.dirty;

/** A range of gaps of equal probability. Only its {@link Posterior} changes it, and reuses it. */
public final class Segment {
  /** A unique index within the posterior, less than {@link Posterior#segments()}. */
  final int id;

  /** The first gap, which is also the number of the cut that created the segment. */
  public int start;

  /** One past the last gap. */
  public int end;

  public Segment lower = this;
  public Segment upper = this;

  // For a good and a bad item: the mass of one gap, and the total mass of this segment and all that
  // are further from the cursor. Each must be multiplied by the scale of its side.
  double good;
  double bad;
  double goodTail;
  double badTail;

  Segment(int id) {
    this.id = id;
  }

  /** Sets the masses, given the neighbour that is farther from the cursor. */
  void setMasses(double good, double bad, Segment outer) {
    this.good = good;
    this.bad = bad;
    goodTail = outer.goodTail + good * (end - start);
    badTail = outer.badTail + bad * (end - start);
  }
}
