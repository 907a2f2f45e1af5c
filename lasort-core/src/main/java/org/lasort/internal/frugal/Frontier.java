package org.lasort.internal.frugal;

/**
 * Expects an item either near the last one that was predicted well, or anywhere: good predictions
 * mixed with wild ones.
 *
 * <p>The well predicted items form a chain of landings that lie closer together than chance would
 * have them. As in Viterbi's algorithm, each landing extends the best chain that it can among the
 * latest ones, and the frontier is the end of the best chain of all.
 */
final class Frontier extends OffsetExpert {
  /** A chain may skip this many wild items. */
  private static final int LATEST = 8;

  /** A new chain starts so many bits behind the best: a few close landings, not one or two. */
  private static final int HANDICAP = 16;

  /** The bits of evidence that a link must give before it counts. */
  private static final int LINK_COST = 4;

  private final Spread spread = new Spread();

  /** The ranks of the latest landings, in a ring, and the evidence for the chain ending at each. */
  private final int[] ranks = new int[LATEST];

  private final long[] evidence = new long[LATEST];
  private int frontier;
  private long best = HANDICAP;

  Frontier() {
    super(Prior.AROUND, 1);
  }

  @Override
  public void expect(Arrival arrival) {
    aim(arrival, frontier + 1, spread.mean(), 0);
  }

  @Override
  public void track(Arrival arrival, int rank, boolean newKey) {
    int firstMoved = newKey ? rank : Integer.MAX_VALUE;
    long chain = best - penalty(rank, frontier);
    for (int at = 0; at < LATEST; at++) {
      chain = Math.max(chain, evidence[at] - penalty(rank, ranks[at]));
      // Adds 1 to the ranks from firstMoved up, without a branch.
      ranks[at] += (firstMoved - 1 - ranks[at]) >>> 31;
    }
    chain = Math.max(best - HANDICAP, chain + Bits.length(arrival.keys) - LINK_COST);
    ranks[arrival.turn % LATEST] = rank;
    evidence[arrival.turn % LATEST] = chain;
    if (chain > best) {
      spread.add(frontier + 1, rank);
      best = chain;
      frontier = rank;
    } else if (frontier >= firstMoved) {
      frontier++;
    }
  }

  /** The bits that it takes to name a distance, if its chance falls with its square. */
  private static int penalty(int rank, int earlier) {
    int offset = rank - earlier - 1;
    return 2 * Bits.length(offset ^ (offset >> 31));
  }
}
