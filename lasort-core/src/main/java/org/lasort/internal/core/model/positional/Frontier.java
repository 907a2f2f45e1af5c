package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.support.Bits;

/**
 * Expects an item either near the last one that was predicted well, or anywhere: good predictions
 * mixed with outliers.
 *
 * <p>The well predicted items form a chain of landings that lie closer together than chance would
 * have them. As in Viterbi's algorithm, each landing extends the best chain that it can among the
 * latest ones, and the frontier is the end of the best chain of all. A chain's score is in bits:
 * what it saves over naming each of its ranks outright.
 */
final class Frontier extends OffsetExpert {
  /** A chain other than the best may skip this many outliers; each costs time at every landing. */
  private static final int LATEST = 8;

  /** A new chain starts so far behind the best that it takes a few close landings to overtake. */
  private static final int HANDICAP = 16;

  /** A link counts only if it saves more than this, which chance alone seldom gives. */
  private static final int LINK_COST = 4;

  /** Nor does it count if it is longer than the usual one by more than so many bits. */
  private static final double LINK_SLACK = 2;

  private static final int LINK_MEMORY = 64;

  /** How many bits it has taken to name a landing's distance from the frontier. */
  private final RunningMean usualLink = new RunningMean(0, 0, LINK_MEMORY);

  /** The ranks of the latest landings, in a ring, and the score of the chain ending at each. */
  private final int[] ranks = new int[LATEST];

  private final long[] scores = new long[LATEST];
  private int oldest;
  private int frontier;
  private long best = HANDICAP;

  Frontier() {
    super(Prior.AROUND, /* contexts= */ 1);
  }

  @Override
  int landmark(int keyCount) {
    return frontier + 1;
  }

  @Override
  public void track(int keyCount, int rank, boolean newKey) {
    int firstMoved = newKey ? rank : Integer.MAX_VALUE;
    usualLink.add(linkBits(rank, frontier));
    int gain = Math.min(Bits.length(keyCount) - LINK_COST, (int) (usualLink.get() + LINK_SLACK));
    long score = best - linkBits(rank, frontier);
    for (int at = 0; at < LATEST; at++) {
      score = Math.max(score, scores[at] - linkBits(rank, ranks[at]));
      ranks[at] += Bits.oneIfLess(firstMoved - 1, ranks[at]);
    }
    score = Math.max(best - HANDICAP, score + gain);
    ranks[oldest] = rank;
    scores[oldest] = score;
    oldest = (oldest + 1) % LATEST;
    if (score > best) {
      trackDistance(keyCount, rank);
      best = score;
      frontier = rank;
    } else if (frontier >= firstMoved) {
      frontier++;
    }
  }

  /** The bits that it takes to name a distance, if its chance falls with its square. */
  private static int linkBits(int rank, int earlier) {
    int offset = rank - earlier - 1;
    return 2 * Bits.length(offset < 0 ? ~offset : offset);
  }
}
