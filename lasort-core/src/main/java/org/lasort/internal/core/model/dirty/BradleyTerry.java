package org.lasort.internal.core.model.dirty;

import java.util.Arrays;
import org.lasort.internal.core.support.IntList;

/**
 * The Bradley-Terry model: each item has a strength, and is judged the greater of a pair with a
 * probability proportional to it. So close items are often confused, and distant ones seldom. The
 * strengths are fitted by Newman's iteration (JMLR 2023), which is the same on every JVM.
 */
public final class BradleyTerry {
  /** Each item gets this many wins and losses against a strength of 1, which keeps it finite. */
  private static final double PSEUDO_GAMES = 0.15;

  /** The fraction of answers assumed to be random, which limits the effect of one wild answer. */
  private static final double LAPSE_RATE = 0.02;

  private final double[] strengths;

  /** For each item, the items that it beat, and the bitwise complements of those it lost to. */
  private final IntList[] opponents;

  public BradleyTerry(int n) {
    strengths = new double[n];
    Arrays.fill(strengths, 1);
    opponents = new IntList[n];
    Arrays.setAll(opponents, item -> new IntList());
  }

  public void add(int lesser, int greater) {
    opponents[greater].add(lesser);
    opponents[lesser].add(~greater);
  }

  /** The number of answers that involve an item. */
  public int answers(int item) {
    return opponents[item].size();
  }

  /** An item's strength as last fitted, or NaN if no answer involves it. */
  public double strength(int item) {
    return answers(item) == 0 ? Double.NaN : strengths[item];
  }

  /** Runs the iteration for a number of passes over the answers. */
  public void fit(int passes) {
    for (int pass = 0; pass < passes; pass++) {
      for (int item = 0; item < strengths.length; item++) {
        strengths[item] = refitted(item);
      }
    }
  }

  private double refitted(int item) {
    double strength = strengths[item];
    double wins = PSEUDO_GAMES / (strength + 1);
    double losses = wins;
    for (int k = 0; k < answers(item); k++) {
      int opponent = opponents[item].get(k);
      boolean won = opponent >= 0;
      double other = strengths[won ? opponent : ~opponent];
      double inverse = 1 / (strength + other);
      double expected = (won ? strength : other) * inverse;
      double pNoLapse = expected / (expected + LAPSE_RATE / 2);
      if (won) {
        wins += pNoLapse * other * inverse;
      } else {
        losses += pNoLapse * inverse;
      }
    }
    return wins / losses;
  }
}
