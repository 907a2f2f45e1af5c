package org.lasort.internal.frugaldirty;

/**
 * A stretch of gaps on which the {@link Posterior} is flat, which alone may change it. Segments are
 * reused from item to item.
 */
final class Segment {
  /** Tells the segments of one posterior apart; less than {@link Posterior#segments()}. */
  final int id;

  /** The first gap, and so also the cut that was asked about. */
  int start;

  /** One past the last gap. */
  int end;

  Segment lower = this;
  Segment upper = this;

  // For each kind of item, before the scale of this segment's side: the mass of one gap, and the
  // mass of this segment with all that lie beyond it on that side.
  double sound;
  double suspect;
  double soundTail;
  double suspectTail;

  Segment(int id) {
    this.id = id;
  }

  /** Sets the masses, given the neighbour that is farther from the cursor. */
  void stack(double sound, double suspect, Segment outer) {
    this.sound = sound;
    this.suspect = suspect;
    soundTail = outer.soundTail + sound * (end - start);
    suspectTail = outer.suspectTail + suspect * (end - start);
  }
}
