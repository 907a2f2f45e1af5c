package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.support.Bits;

/**
 * Learns when the last keys of the list have come too early. A key <em>wins</em> when an item lands
 * just below it, and loses when one lands anywhere above. After some wins in a row it may be likely
 * to go on winning, and a question with a likely answer is mostly wasted. Keys are named by their
 * <em>depth</em>: the last has 1.
 */
public final class EarlyModel {
  /** Deeper keys are never early. */
  private static final int DEEPEST = 15;

  /** Longer series of wins are not told apart. */
  private static final int MOST_WINS = 8;

  /** A key is early if it can expect so many more wins, counting at most {@link #HORIZON}. */
  private static final double EARLY_WINS = 2.3;

  private static final int HORIZON = 4;

  /** Each key above it must be searched for again too, and adds this to the wins that it needs. */
  private static final double WINS_PER_KEY = 0.18;

  /** The first guess is that a key wins again as often as not after so many wins. */
  private static final double EVEN_WINS = 1.35;

  private static final int GUESS_WEIGHT = 1;
  private static final int MEMORY = 48;

  /** An early key leaves the list, and teaches nothing more. So one in this many is spared. */
  private static final int SPARED = 16;

  /** By depth: the wins in a row. None lie beyond {@link #depth}. */
  private final int[] wins = new int[DEEPEST + 1];

  /** By the bit length of a key's depth, and by its wins, each from 1: the chance of another. */
  private final RunningMean[][] chances = new RunningMean[Bits.length(DEEPEST)][MOST_WINS];

  /** Of the last key that won, and of the one that is being spared; 0 if there is none. */
  private int depth;

  private int sparedDepth;
  private int found;

  /** A model that has seen no landing. */
  public EarlyModel() {
    for (RunningMean[] byWins : chances) {
      Arrays.setAll(
          byWins, w -> new RunningMean((w + 1) / (w + 1 + EVEN_WINS), GUESS_WEIGHT, MEMORY));
    }
  }

  /** Notes that a new key has landed below so many others. */
  public void track(int passed) {
    if (passed > DEEPEST) {
      return;
    }
    for (; depth > passed; depth--) {
      learn(0);
      wins[depth] = 0;
    }
    depth = passed;
    if (passed < sparedDepth || wins[depth] == MOST_WINS) {
      sparedDepth = 0;
    }
    if (passed > 0) {
      learn(1);
      wins[depth] = Math.min(MOST_WINS, wins[depth] + 1);
    }
  }

  private void learn(int won) {
    if (wins[depth] > 0) {
      chance(0).add(won);
    }
  }

  /** The chance that the key at {@link #depth} wins again, once it has so many more wins. */
  private RunningMean chance(int more) {
    return chances[Bits.length(depth) - 1][Math.min(MOST_WINS, wins[depth] + more) - 1];
  }

  /** Decides whether the last so many keys, which the last item has passed, leave the list. */
  public boolean dismisses(int passed) {
    if (passed == 0 || passed != depth || sparedDepth > 0) {
      return false;
    }
    double expected = 0;
    for (int more = HORIZON - 1; more >= 0; more--) {
      expected = chance(more).get() * (1 + expected);
    }
    if (expected < EARLY_WINS + WINS_PER_KEY * (depth - 1)) {
      return false;
    }
    sparedDepth = ++found % SPARED == 0 ? depth : 0;
    return sparedDepth == 0;
  }

  /** Notes that the last keys of the list are no longer the ones that it has followed. */
  public void forget() {
    Arrays.fill(wins, 0);
    depth = 0;
    sparedDepth = 0;
  }
}
