package org.lasort.internal.core.frugal.dirty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import org.lasort.internal.core.model.dirty.BradleyTerry;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Scores the items of a short list with a predictor that confuses close items, as people and
 * language models do. A search cannot find an exact gap with such a predictor. A tournament gets
 * more from the budget, since each answer informs about two items. Each round pairs items of
 * similar {@link BradleyTerry} strength, and no pair is asked twice.
 */
final class SwissTournament {
  /** The answers and the set of pairs are kept, so the list must be short. */
  private static final int MAX_ITEMS = 4096;

  /** More rounds than this gain little, whatever the budget. */
  private static final int MAX_ROUNDS = 256;

  /** An item looks this far along the standings for an opponent that it has not played. */
  private static final int LOOKAHEAD = 64;

  /** For pairing, strengths are scaled by a random factor of up to 1 + JITTER / sqrt(answers). */
  private static final double JITTER = 4;

  /** The strengths get one fitting pass after each round, and this many at the end to converge. */
  private static final int FINAL_PASSES = 8;

  private final int n;
  private final DirtyBudget dirty;
  private final Random random;
  private final BradleyTerry model;
  private final BitSet played = new BitSet();

  private SwissTournament(int n, DirtyBudget dirty, Random random) {
    this.n = n;
    this.dirty = dirty;
    this.random = random;
    model = new BradleyTerry(n);
  }

  /** Returns each item's score or NaN. Returns empty if searches would do better. */
  static Optional<double[]> scores(int n, DirtyBudget dirty, Random random) {
    Optional<int[]> sample = n > MAX_ITEMS ? Optional.empty() : RoundRobin.sample(n, dirty, random);
    if (sample.isEmpty()) {
      return Optional.empty();
    }
    SwissTournament tournament = new SwissTournament(n, dirty, random);
    RoundRobin roundRobin = new RoundRobin(sample.get(), tournament::ask);
    return roundRobin.favoursTournament(n, dirty)
        ? Optional.of(tournament.play())
        : Optional.empty();
  }

  private double[] play() {
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MAX_ROUNDS && dirty.remaining() < before; round++) {
      before = dirty.remaining();
      playRound();
      model.fit(1);
    }
    model.fit(FINAL_PASSES);
    double[] scores = new double[n];
    Arrays.setAll(scores, model::strength);
    return scores;
  }

  private void playRound() {
    double[] jittered = new double[n];
    for (int item = 0; item < n; item++) {
      double jitter = JITTER / Math.sqrt(1.0 + model.answers(item));
      double factor = 1 + jitter * random.nextDouble();
      factor /= 1 + jitter * random.nextDouble();
      jittered[item] = model.answers(item) == 0 ? factor : factor * model.strength(item);
    }
    int[] standings = PredictedOrder.ofScores(jittered, Tasks.SEQUENTIAL);
    boolean[] paired = new boolean[n];
    for (int at = 0; at < n && dirty.remaining() > 0; at++) {
      for (int other = at + 1; !paired[at] && other < Math.min(n, at + LOOKAHEAD); other++) {
        if (!paired[other] && !played.get(pairIndex(standings[at], standings[other]))) {
          // The order is random, so a bias towards the first item becomes mere noise.
          boolean swapped = random.nextBoolean();
          ask(standings[swapped ? other : at], standings[swapped ? at : other]);
          paired[at] = true;
          paired[other] = true;
        }
      }
    }
  }

  private int pairIndex(int item, int other) {
    return Math.min(item, other) * n + Math.max(item, other);
  }

  private int ask(int item, int other) {
    played.set(pairIndex(item, other));
    int sign = dirty.compare(item, other);
    if (sign != 0) {
      model.add(sign < 0 ? item : other, sign < 0 ? other : item);
    }
    return sign;
  }
}
