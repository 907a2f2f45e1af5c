package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.support.Bits;

/**
 * Learns to recognise keys at the end of the list that were predicted too early. Each later item
 * wastes a comparison on such a key, because the answer is nearly certain.
 *
 * <p>A key has a <em>hit</em> when an item is inserted directly below it, and a miss when one is
 * inserted anywhere above it. The model learns how likely a run of hits is to continue. Keys are
 * identified by their <em>depth</em> from the end of the list, where the last key has depth 1.
 */
public final class EarlyKeyModel {
  /** Deeper keys are not tracked, which limits how many keys are deferred at once. */
  private static final int MAX_DEPTH = 15;

  /** Longer runs of hits share one estimate. */
  private static final int MAX_HITS = 8;

  /** Deferring a key costs a search, so it must expect this many hits in the next HORIZON tries. */
  private static final double MIN_EXPECTED_HITS = 2.3;

  private static final int HORIZON = 4;

  /** The keys above it are deferred too, and each raises the number of hits that it must expect. */
  private static final double EXTRA_HITS_PER_KEY = 0.18;

  /** The prior probability of another hit after h hits is h / (h + PRIOR_MISSES). */
  private static final double PRIOR_MISSES = 1.35;

  private static final int PRIOR_WEIGHT = 1;
  private static final int WINDOW = 48;

  /** A deferred key yields no more data, so one early key in this many is left in the list. */
  private static final int EXPLORATION_PERIOD = 16;

  /** The current run of hits of the key at each depth. It is 0 beyond {@link #depth}. */
  private final int[] hits = new int[MAX_DEPTH + 1];

  /** The probability of another hit, indexed by floor(log2 depth) and by hits - 1. */
  private final RunningMean[][] hitRates = new RunningMean[Bits.length(MAX_DEPTH)][MAX_HITS];

  /** The depth of the key that had the latest hit, or 0 if there is none. */
  private int depth;

  /** The depth of the early key that is being left in the list, or 0 if there is none. */
  private int exploredDepth;

  private int detections;

  public EarlyKeyModel() {
    for (RunningMean[] byHits : hitRates) {
      Arrays.setAll(
          byHits, h -> new RunningMean((h + 1) / (h + 1 + PRIOR_MISSES), PRIOR_WEIGHT, WINDOW));
    }
  }

  /** Records that a new key was inserted with {@code keysAbove} keys above it. */
  public void observe(int keysAbove) {
    if (keysAbove > MAX_DEPTH) {
      return;
    }
    for (; depth > keysAbove; depth--) {
      learn(0);
      hits[depth] = 0;
    }
    depth = keysAbove;
    if (keysAbove < exploredDepth || hits[depth] == MAX_HITS) {
      exploredDepth = 0;
    }
    if (keysAbove > 0) {
      learn(1);
      hits[depth] = Math.min(MAX_HITS, hits[depth] + 1);
    }
  }

  private void learn(int hit) {
    if (hits[depth] > 0) {
      hitRate(0).add(hit);
    }
  }

  /** The probability of another hit for the key at {@link #depth}, after some extra hits. */
  private RunningMean hitRate(int extraHits) {
    return hitRates[Bits.length(depth) - 1][Math.min(MAX_HITS, hits[depth] + extraHits) - 1];
  }

  /** Decides whether to defer the keys above the latest item. Call it once for each insertion. */
  public boolean shouldDefer(int keysAbove) {
    if (keysAbove == 0 || keysAbove != depth || exploredDepth > 0) {
      return false;
    }
    double expected = 0;
    for (int extraHits = HORIZON - 1; extraHits >= 0; extraHits--) {
      expected = hitRate(extraHits).get() * (1 + expected);
    }
    if (expected < MIN_EXPECTED_HITS + EXTRA_HITS_PER_KEY * (depth - 1)) {
      return false;
    }
    exploredDepth = ++detections % EXPLORATION_PERIOD == 0 ? depth : 0;
    return exploredDepth == 0;
  }

  /** Clears the runs of hits, after the keys at the end of the list have changed. */
  public void reset() {
    Arrays.fill(hits, 0);
    depth = 0;
    exploredDepth = 0;
  }
}
