package org.lasort.internal.frugaldirty;

import java.util.Arrays;

/**
 * What is believed of the item in hand: a joint distribution over its gap in the list and its kind,
 * sound or suspect. Gap g lies just before the item of rank g. Cut c parts gaps c - 1 and c, so its
 * pivot is the item of rank c - 1.
 *
 * <p>The density changes only at the cuts that were asked about, so it is a linked list of flat
 * segments. An answer scales all that lies below its cut by one factor and all above by another.
 * Those factors are kept apart, for the two sides of a cursor, so that an answer takes constant
 * time beyond moving the cursor to its cut.
 */
final class Posterior {
  // Scales within these bounds can be divided by each other without overflow.
  private static final double LEAST_SCALE = 0x1p-200;
  private static final double GREATEST_SCALE = 0x1p200;

  /** Has no mass, and closes the list at both ends. */
  private final Segment rim = new Segment(-1);

  private final Segment[] pool;
  private int segments;

  /** The first segment of the upper side. */
  private Segment cursor = rim;

  private double soundLower;
  private double soundUpper;
  private double suspectLower;
  private double suspectUpper;

  Posterior(int maxCuts) {
    pool = new Segment[maxCuts + 1];
    Arrays.setAll(pool, Segment::new);
  }

  int capacity() {
    return pool.length;
  }

  int segments() {
    return segments;
  }

  /** Starts on a new item, for which every gap is as likely as another. */
  void reset(int gaps, double suspicion) {
    segments = 1;
    cursor = pool[0];
    cursor.end = gaps;
    link(rim, cursor);
    link(cursor, rim);
    concentrate(suspicion);
  }

  /** Puts all the mass in the segment of the true gap, which leaves only the kind in doubt. */
  void settle(int gap) {
    concentrate(suspicionAt(gap));
  }

  /** The chance that the item is suspect, given its gap. */
  double suspicionAt(int gap) {
    moveTo(gap);
    double density = density(cursor);
    return density > 0 ? suspectDensity(cursor) / density : 1;
  }

  private void concentrate(double suspicion) {
    for (int id = 0; id < segments; id++) {
      pool[id].stack(0, 0, rim);
    }
    int gaps = cursor.end - cursor.start;
    cursor.stack((1 - suspicion) / gaps, suspicion / gaps, rim);
    clearScales();
  }

  private void clearScales() {
    soundLower = 1;
    soundUpper = 1;
    suspectLower = 1;
    suspectUpper = 1;
  }

  private static void link(Segment lower, Segment upper) {
    lower.upper = upper;
    upper.lower = lower;
  }

  int gaps() {
    return rim.lower.end;
  }

  Segment first() {
    return rim.upper;
  }

  /** The segment of the gap that {@link #quantile} last returned. */
  Segment cursor() {
    return cursor;
  }

  /** The chance of each single gap of a segment. */
  double density(Segment segment) {
    return soundDensity(segment) + suspectDensity(segment);
  }

  double soundDensity(Segment segment) {
    return segment.sound * (segment.start < cursor.start ? soundLower : soundUpper);
  }

  double suspectDensity(Segment segment) {
    return segment.suspect * (segment.start < cursor.start ? suspectLower : suspectUpper);
  }

  /** The chance that the item is suspect. */
  double suspicion() {
    return cursor.lower.suspectTail * suspectLower + cursor.suspectTail * suspectUpper;
  }

  /** The chance that the item lies before a gap. */
  double massBefore(int gap) {
    moveTo(Math.min(gap, gaps() - 1));
    return lowerMass() + cursorDensity() * (gap - cursor.start);
  }

  /** The chance that the item lies before the cursor's segment. */
  double lowerMass() {
    return cursor.lower.soundTail * soundLower + cursor.lower.suspectTail * suspectLower;
  }

  /** The chance of each single gap of the cursor's segment. */
  double cursorDensity() {
    return cursor.sound * soundUpper + cursor.suspect * suspectUpper;
  }

  /** The gap at which the cumulative chance reaches a share between 0 and 1. */
  int quantile(double share) {
    while (lowerMass() > share) {
      retreat();
    }
    double rest = share - lowerMass();
    while (rest >= cursorDensity() * (cursor.end - cursor.start) && cursor.upper != rim) {
      advance();
      rest = share - lowerMass();
    }
    int offset = (int) (rest / cursorDensity());
    return cursor.start + Math.max(0, Math.min(cursor.end - cursor.start - 1, offset));
  }

  private void moveTo(int gap) {
    while (cursor.start > gap) {
      retreat();
    }
    while (cursor.end <= gap) {
      advance();
    }
  }

  private void retreat() {
    cursor = cursor.lower;
    cursor.stack(
        cursor.sound * (soundLower / soundUpper),
        cursor.suspect * (suspectLower / suspectUpper),
        cursor.upper);
  }

  private void advance() {
    cursor.stack(
        cursor.sound * (soundUpper / soundLower),
        cursor.suspect * (suspectUpper / suspectLower),
        cursor.lower);
    cursor = cursor.upper;
  }

  /** Makes ready to {@link #weigh} an answer, and returns the segment that starts at its cut. */
  Segment cutAt(int cut) {
    moveTo(cut);
    if (cursor.start < cut) {
      Segment upper = pool[segments++];
      upper.start = cut;
      upper.end = cursor.end;
      cursor.end = cut;
      link(upper, cursor.upper);
      link(cursor, upper);
      upper.stack(cursor.sound, cursor.suspect, upper.upper);
      advance();
    }
    return cursor;
  }

  /** Bayes' rule, given an answer's likelihood for each kind on each side of the latest cut. */
  void weigh(double soundBelow, double soundAbove, double suspectBelow, double suspectAbove) {
    soundLower *= soundBelow;
    soundUpper *= soundAbove;
    suspectLower *= suspectBelow;
    suspectUpper *= suspectAbove;
    double norm =
        1 / (cursor.lower.soundTail * soundLower + cursor.soundTail * soundUpper + suspicion());
    soundLower *= norm;
    soundUpper *= norm;
    suspectLower *= norm;
    suspectUpper *= norm;
    if (soundLower < LEAST_SCALE
        || soundUpper < LEAST_SCALE
        || suspectLower < LEAST_SCALE
        || suspectUpper < LEAST_SCALE
        || soundLower + soundUpper + suspectLower + suspectUpper > GREATEST_SCALE) {
      applyScales();
    }
  }

  private void applyScales() {
    for (Segment s = first(); s != cursor; s = s.upper) {
      s.stack(soundDensity(s), suspectDensity(s), s.lower);
    }
    for (Segment s = rim.lower; s != cursor.lower; s = s.lower) {
      s.stack(soundDensity(s), suspectDensity(s), s.upper);
    }
    clearScales();
  }
}
