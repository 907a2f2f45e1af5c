package org.lasort.internal.generators.workloads;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.IndexComparator;
import org.lasort.generators.Instance;

/**
 * The probabilistic dirty comparisons of the paper's section 2.3. An answer is wrong with a chance
 * that is the same for all pairs or falls with their distance, and it is fixed for the pair or
 * drawn afresh at each call. Only in the second case can asking again help.
 */
public final class Probabilistic extends ShuffledWorkload {
  /**
   * A falling chance has halved this many places beyond a neighbour. Any constant would do; this
   * one makes the last few steps of a search unreliable and leaves the first ones sound.
   */
  private static final int HALVING_DISTANCE = 10;

  private final boolean near;
  private final boolean afresh;

  public Probabilistic(boolean near, boolean afresh) {
    super(
        "probabilistic" + (near ? "-near" : "") + (afresh ? "" : "-fixed"),
        (near
                ? "Dirty answers err most between close items, "
                : "Dirty answers err alike on all pairs, ")
            + (afresh ? "and are drawn afresh at each ask." : "and are fixed for each pair."),
        Levels.share(
            near ? "chance of a wrong answer between neighbours" : "chance of a wrong answer",
            List.of(0.0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5)));
    this.near = near;
    this.afresh = afresh;
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    long seed = random.nextLong();
    long threshold = PairNoise.threshold(level);
    return Instance.ofPredictors(ranks, () -> List.of(predictor(ranks, threshold, seed)));
  }

  private IndexComparator predictor(int[] ranks, long threshold, long seed) {
    if (!afresh) {
      return (i, j) -> answer(ranks[i], ranks[j], PairNoise.draw(seed, i, j), threshold);
    }
    UniformRandomProvider draws = random(seed);
    return (i, j) -> answer(ranks[i], ranks[j], draws.nextLong() >>> Integer.SIZE, threshold);
  }

  private int answer(int rank, int otherRank, long draw, long threshold) {
    long between = near ? Math.abs(rank - otherRank) - 1 : 0;
    boolean wrong = (double) draw * (HALVING_DISTANCE + between) < threshold * HALVING_DISTANCE;
    return PairNoise.answer(rank, otherRank, wrong);
  }
}
