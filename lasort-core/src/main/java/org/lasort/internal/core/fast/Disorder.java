package org.lasort.internal.core.fast;

/**
 * How far the recent items have moved, and which method therefore suits the next. The measure is an
 * item's <em>hops</em>: how many earlier items it passes, stragglers aside. The constants were
 * fitted to times on the built-in workloads.
 */
final class Disorder {
  /** The method is chosen anew after this many items. */
  static final int STRIP = 64;

  /** More hops than this count as this many. */
  static final int MOST_HOPS = 20;

  private static final float FEW_HOPS = 0.25f;
  private static final float MANY_HOPS = 6;

  /** From here, comparisons that overlap take less time than fewer that do not. */
  private static final float HOPS_TO_MERGE = 12;

  /** A finger pays from this many hops, if this share of the items follow their forerunners. */
  private static final float HOPS_FOR_FINGER = 1.5f;

  private static final float CONTINUITY_FOR_FINGER = 0.3f;

  /** No run is this long by chance. */
  private static final int LONG_RUN = 32;

  /** The ways to sort a strip. */
  enum Method {
    /** {@link StraightInsertion#insertFew}. */
    SCAN,
    /** {@link StraightInsertion#insert}. */
    STRAIGHT,
    /** {@link GolombInsertion}. */
    GOLOMB,
    /** {@link GuidedInsertion}. */
    GUIDED,
    /** {@link FingerInsertion}. */
    FINGER,
    /** {@link TwoEndedMerge#sort}. */
    MERGED
  }

  private float hops = 4;

  /** How many items that mean stands for. */
  private int weight = 2;

  private int mergedLength = STRIP;

  /** The share of the recent items that stand right after the one that arrived before them. */
  private float continuity;

  Method method(ComparisonCost cost) {
    if (isSlight()) {
      return Method.SCAN;
    }
    if (hops > HOPS_FOR_FINGER && continuity > CONTINUITY_FOR_FINGER && !cost.isCheap()) {
      return Method.FINGER;
    }
    if (hops > HOPS_TO_MERGE && cost.canOverlap()) {
      return Method.MERGED;
    }
    if (cost.isCostly()) {
      return Method.GUIDED;
    }
    // A search takes longer for each comparison, and saves the more of them the more hops there
    // are.
    boolean searchPays = (cost.nanos() - 3) * hops * hops > 100;
    return searchPays ? Method.GOLOMB : Method.STRAIGHT;
  }

  /** Whether nearly all items are in order. */
  boolean isSlight() {
    return hops < FEW_HOPS;
  }

  /** Whether the items may be in no order at all. */
  boolean isGreat() {
    return hops > MANY_HOPS;
  }

  /** How far an item should hop before it is taken for a straggler. */
  int reach(ComparisonCost cost) {
    return isSlight() ? 4 : 4 + (int) Math.min(156, 8 * hops + 100 / cost.nanos());
  }

  /** The length of the next merged strip: a few times as far as items move. */
  int mergedLength() {
    return mergedLength;
  }

  void learn(int items, int theirHops) {
    hops = Math.max(0, hops + (theirHops - hops * items) / (items + weight));
    weight = Math.min(STRIP, weight + items);
  }

  /** Learns from the last items of a block that are in order. */
  void learnContinuity(GrowingRun<?> run) {
    int count = Math.min(STRIP, run.end - 1);
    continuity += (run.consecutive(count) - continuity * count) / (2 * STRIP);
  }

  /** Learns that a run has opened with so many items that needed no insertion. */
  void learnNatural(int items) {
    learn(items - 1, 0);
    if (items >= LONG_RUN) {
      hops = 0;
    }
  }

  /** Learns from a merged strip, given the mean distance that its items moved. */
  void learnMerged(int items, int distance) {
    learn(items, items * Math.min(MOST_HOPS, distance * 3 / 4));
    if (4 * distance > mergedLength) {
      mergedLength = Math.min(Blocks.LENGTH, 2 * mergedLength);
    } else if (8 * distance < items) {
      mergedLength = Math.max(STRIP, mergedLength / 2);
    }
  }
}
