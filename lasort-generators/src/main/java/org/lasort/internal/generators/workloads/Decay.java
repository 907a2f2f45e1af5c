package org.lasort.internal.generators.workloads;

import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.generators.Instance;

/**
 * The decay setting of the paper's section 5: each step moves the prediction of a random item one
 * place left or right, unless that would leave {@code 0..n-1}.
 *
 * <p>Taking 10^8 steps one by one would cost more than the sorts. Items move independently, so the
 * same distribution comes from distributing the steps by repeated halving and then walking each
 * item alone, both with 64 coin flips to a random number. Commons RNG's binomial samplers would
 * need a table for each number of trials.
 */
public final class Decay extends ShuffledWorkload {
  /** A hundred times the paper's last level. Time grows with the level, to seconds at this one. */
  private static final int MAX_STEPS_PER_ITEM = 10_000;

  public Decay() {
    super(
        "decay",
        "A true ranking goes stale as random items' predictions drift one place at a time.",
        new Levels("steps / n", 0, MAX_STEPS_PER_ITEM, false, Levels.twentyStepsTo(100)));
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    int[] predicted = new int[ranks.length];
    distributeSteps(Math.round(level * ranks.length), predicted, 0, ranks.length, random);
    return byRank(ranks, rank -> predicted[rank]);
  }

  /** Gives each step to a random rank in {@code from..to-1}, and records where each rank ends. */
  private static void distributeSteps(
      long steps, int[] predicted, int from, int to, UniformRandomProvider random) {
    if (to - from == 1) {
      predicted[from] = walk(from, steps, predicted.length - 1, random);
      return;
    }
    // A power of two on the left makes nearly every later split an even one, the cheapest to draw.
    int left = Integer.highestOneBit(to - from - 1);
    long leftSteps = binomial(steps, left, to - from, random);
    distributeSteps(leftSteps, predicted, from, from + left, random);
    distributeSteps(steps - leftSteps, predicted, from + left, to, random);
  }

  private static int walk(int start, long steps, int last, UniformRandomProvider random) {
    long position = start;
    while (steps > 0) {
      // Steps that cannot pass an end may be summed; at an end they go singly.
      long batch = Math.min(steps, Math.max(1, Math.min(position, last - position)));
      position = Math.max(0, Math.min(last, position + 2 * heads(batch, random) - batch));
      steps -= batch;
    }
    return (int) position;
  }

  /**
   * Counts the trials whose uniform number is below a fraction, by comparing binary digits: each
   * digit settles about half of the trials still open.
   */
  private static long binomial(
      long trials, long numerator, long denominator, UniformRandomProvider random) {
    long below = 0;
    while (trials > 0 && numerator > 0) {
      long settled = heads(trials, random);
      trials -= settled;
      numerator *= 2;
      if (numerator >= denominator) {
        numerator -= denominator;
        below += settled;
      }
    }
    return below;
  }

  private static long heads(long flips, UniformRandomProvider random) {
    long heads = 0;
    for (; flips > Long.SIZE; flips -= Long.SIZE) {
      heads += Long.bitCount(random.nextLong());
    }
    return heads + Long.bitCount(random.nextLong() >>> (Long.SIZE - flips));
  }
}
