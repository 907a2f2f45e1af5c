package org.lasort.internal.core.model.dirty;

import java.util.Arrays;

/**
 * The joint distribution of one item's gap and kind (see {@link PredictorModel}), given the dirty
 * answers so far. Gap g lies just before the key of rank g. <em>Cut</em> c is the boundary between
 * gaps c - 1 and c, so its pivot is the key of rank c - 1.
 *
 * <p>The density changes only at cuts that were asked about, so it is stored as a linked list of
 * constant segments. An answer multiplies the mass below its cut by one factor and the mass above
 * by another. These factors are applied lazily, as scales for the two sides of a cursor, so an
 * update takes constant time once the cursor is at its cut. Every method that takes or returns a
 * gap or a cut moves the cursor there, so a posterior can serve only one search at a time.
 */
public final class Posterior {
  // Scales within these bounds can be divided by each other without overflow.
  private static final double MIN_SCALE = 0x1p-200;
  private static final double MAX_SCALE = 0x1p200;

  /** A segment without mass that closes the linked list at both ends. */
  private final Segment sentinel = new Segment(-1);

  private final Segment[] pool;
  private int segments;

  /** The first segment of the upper side. */
  private Segment cursor = sentinel;

  // The lazy scales, for each kind of item on each side of the cursor.
  private double goodLower;
  private double goodUpper;
  private double badLower;
  private double badUpper;

  Posterior(int maxCuts) {
    pool = new Segment[maxCuts + 1];
    Arrays.setAll(pool, Segment::new);
  }

  int segments() {
    return segments;
  }

  /** Starts on a new item, with all gaps equally likely. */
  void reset(int gaps, double pBad) {
    segments = 1;
    cursor = pool[0];
    cursor.end = gaps;
    link(sentinel, cursor);
    link(cursor, sentinel);
    concentrate(pBad);
  }

  /** Moves all mass into the segment of the true gap, so that only the kind stays uncertain. */
  void conditionOn(int gap) {
    concentrate(probabilityBadAt(gap));
  }

  /** The probability that the item is bad, given its gap. */
  double probabilityBadAt(int gap) {
    moveTo(gap);
    double density = density(cursor);
    return density > 0 ? badDensity(cursor) / density : 1;
  }

  private void concentrate(double pBad) {
    for (int id = 0; id < segments; id++) {
      pool[id].setMasses(0, 0, sentinel);
    }
    int gaps = cursor.end - cursor.start;
    cursor.setMasses((1 - pBad) / gaps, pBad / gaps, sentinel);
    clearScales();
  }

  private void clearScales() {
    goodLower = 1;
    goodUpper = 1;
    badLower = 1;
    badUpper = 1;
  }

  private static void link(Segment lower, Segment upper) {
    lower.upper = upper;
    upper.lower = lower;
  }

  int gaps() {
    return sentinel.lower.end;
  }

  Segment first() {
    return sentinel.upper;
  }

  /** The segment of the gap that was last passed to or returned by a method. */
  public Segment cursor() {
    return cursor;
  }

  /** The probability of each gap of a segment. */
  public double density(Segment segment) {
    return goodDensity(segment) + badDensity(segment);
  }

  double goodDensity(Segment segment) {
    return segment.good * (segment.start < cursor.start ? goodLower : goodUpper);
  }

  double badDensity(Segment segment) {
    return segment.bad * (segment.start < cursor.start ? badLower : badUpper);
  }

  public double probabilityBad() {
    return cursor.lower.badTail * badLower + cursor.badTail * badUpper;
  }

  /** The probability that the item lies before a gap. */
  public double massBefore(int gap) {
    moveTo(Math.min(gap, gaps() - 1));
    return lowerMass() + cursorDensity() * (gap - cursor.start);
  }

  /** The probability that the item lies before the cursor's segment. */
  public double lowerMass() {
    return cursor.lower.goodTail * goodLower + cursor.lower.badTail * badLower;
  }

  /** The probability of each gap of the cursor's segment. */
  public double cursorDensity() {
    return cursor.good * goodUpper + cursor.bad * badUpper;
  }

  /** The gap at which the cumulative probability reaches a fraction between 0 and 1. */
  public int quantile(double fraction) {
    while (lowerMass() > fraction) {
      retreat();
    }
    double rest = fraction - lowerMass();
    while (rest >= cursorDensity() * (cursor.end - cursor.start) && cursor.upper != sentinel) {
      advance();
      rest = fraction - lowerMass();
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
    cursor.setMasses(
        cursor.good * (goodLower / goodUpper), cursor.bad * (badLower / badUpper), cursor.upper);
  }

  private void advance() {
    cursor.setMasses(
        cursor.good * (goodUpper / goodLower), cursor.bad * (badUpper / badLower), cursor.lower);
    cursor = cursor.upper;
  }

  /** Moves the cursor to a cut, splitting a segment if needed. Returns the segment above it. */
  Segment cutAt(int cut) {
    assert 0 < cut && cut < gaps();
    moveTo(cut);
    if (cursor.start < cut) {
      Segment upper = pool[segments++];
      upper.start = cut;
      upper.end = cursor.end;
      cursor.end = cut;
      link(upper, cursor.upper);
      link(cursor, upper);
      upper.setMasses(cursor.good, cursor.bad, upper.upper);
      advance();
    }
    return cursor;
  }

  /** Applies Bayes' rule, given an answer's likelihood for each kind on each side of the cursor. */
  void update(double goodBelow, double goodAbove, double badBelow, double badAbove) {
    goodLower *= goodBelow;
    goodUpper *= goodAbove;
    badLower *= badBelow;
    badUpper *= badAbove;
    double norm =
        1 / (cursor.lower.goodTail * goodLower + cursor.goodTail * goodUpper + probabilityBad());
    goodLower *= norm;
    goodUpper *= norm;
    badLower *= norm;
    badUpper *= norm;
    if (goodLower < MIN_SCALE
        || goodUpper < MIN_SCALE
        || badLower < MIN_SCALE
        || badUpper < MIN_SCALE
        || goodLower + goodUpper + badLower + badUpper > MAX_SCALE) {
      applyScales();
    }
  }

  private void applyScales() {
    for (Segment s = first(); s != cursor; s = s.upper) {
      s.setMasses(goodDensity(s), badDensity(s), s.lower);
    }
    for (Segment s = sentinel.lower; s != cursor.lower; s = s.lower) {
      s.setMasses(goodDensity(s), badDensity(s), s.upper);
    }
    clearScales();
  }
}
