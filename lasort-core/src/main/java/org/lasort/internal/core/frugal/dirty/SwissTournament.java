package org.lasort.internal.core.frugal.dirty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import org.lasort.internal.core.model.dirty.BradleyTerry;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Scores the items of a short list by a predictor that confuses close items, as people and models
 * do. No search finds an exact gap with such a one. A tournament gets more from the budget, as each
 * answer tells of two items. Each round pairs items of about the same {@link BradleyTerry}
 * strength, and no pair is asked twice.
 */
final class SwissTournament {
  /** The answers and the set of pairs are kept, so the list must be short. */
  private static final int MOST_ITEMS = 4096;

  /** More rounds than this gain little, whatever the budget. */
  private static final int MOST_ROUNDS = 256;

  /** An item looks so far ahead in the standings for one that it has not met. */
  private static final int REACH = 64;

  /** For a pairing, strengths are shaken by a factor of up to 1 + this / sqrt(answers). */
  private static final double SHAKE = 4;

  /** The strengths are refitted in one pass after each round, and in so many at the end. */
  private static final int LAST_PASSES = 8;

  private final int n;
  private final DirtyBudget dirty;
  private final Random random;
  private final BradleyTerry model;
  private final BitSet met = new BitSet();

  private SwissTournament(int n, DirtyBudget dirty, Random random) {
    this.n = n;
    this.dirty = dirty;
    this.random = random;
    model = new BradleyTerry(n);
  }

  /** A score for each item, NaN where there is none. Empty if a search would do better. */
  static Optional<double[]> scores(int n, DirtyBudget dirty, Random random) {
    Optional<int[]> sample =
        n > MOST_ITEMS ? Optional.empty() : RoundRobin.sample(n, dirty, random);
    if (sample.isEmpty()) {
      return Optional.empty();
    }
    SwissTournament tournament = new SwissTournament(n, dirty, random);
    RoundRobin test = new RoundRobin(sample.get(), tournament::ask);
    return test.favoursTournament(n, dirty) ? Optional.of(tournament.play()) : Optional.empty();
  }

  private double[] play() {
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS && dirty.left() < before; round++) {
      before = dirty.left();
      playRound();
      model.fit(1);
    }
    model.fit(LAST_PASSES);
    double[] scores = new double[n];
    Arrays.setAll(scores, model::strength);
    return scores;
  }

  private void playRound() {
    double[] shaken = new double[n];
    for (int item = 0; item < n; item++) {
      double shake = SHAKE / Math.sqrt(1.0 + model.answers(item));
      double factor = 1 + shake * random.nextDouble();
      factor /= 1 + shake * random.nextDouble();
      shaken[item] = model.answers(item) == 0 ? factor : factor * model.strength(item);
    }
    int[] standings = PredictedOrder.ofScores(shaken, Tasks.SEQUENTIAL);
    boolean[] paired = new boolean[n];
    for (int at = 0; at < n && dirty.left() > 0; at++) {
      for (int other = at + 1; !paired[at] && other < Math.min(n, at + REACH); other++) {
        if (!paired[other] && !met.get(pair(standings[at], standings[other]))) {
          // Either may be shown first, so a liking for the first is only noise.
          boolean turned = random.nextBoolean();
          ask(standings[turned ? other : at], standings[turned ? at : other]);
          paired[at] = true;
          paired[other] = true;
        }
      }
    }
  }

  private int pair(int item, int other) {
    return Math.min(item, other) * n + Math.max(item, other);
  }

  private int ask(int item, int other) {
    met.set(pair(item, other));
    int side = dirty.compare(item, other);
    if (side != 0) {
      model.add(side < 0 ? item : other, side < 0 ? other : item);
    }
    return side;
  }
}
