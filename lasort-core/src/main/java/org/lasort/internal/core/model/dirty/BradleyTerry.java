package org.lasort.internal.core.model.dirty;

import java.util.Arrays;
import org.lasort.internal.core.support.IntList;

/**
 * Each item has a strength, and is called the greater of two with a chance in proportion to it. So
 * close items are confused, and far ones are not. The strengths are fitted to the answers by
 * Newman's iteration (JMLR 2023), which needs only arithmetic that is the same on every JVM.
 */
public final class BradleyTerry {
  /**
   * Each item has also won and lost so many times against a strength of 1, which keeps it finite.
   */
  private static final double PRIOR = 0.15;

  /** The share of answers that are careless, and say nothing. */
  private static final double CARELESS = 0.02;

  private final double[] strengths;

  /** For each item, those that it was called greater than; the complements of the others. */
  private final IntList[] opponents;

  /** For n items with no answers. */
  public BradleyTerry(int n) {
    strengths = new double[n];
    Arrays.fill(strengths, 1);
    opponents = new IntList[n];
    Arrays.setAll(opponents, item -> new IntList());
  }

  /** Notes an answer. */
  public void add(int lesser, int greater) {
    opponents[greater].add(lesser);
    opponents[lesser].add(~greater);
  }

  /** How many answers an item is in. */
  public int answers(int item) {
    return opponents[item].size();
  }

  /** An item's strength as last fitted; NaN if it is in no answer. */
  public double strength(int item) {
    return answers(item) == 0 ? Double.NaN : strengths[item];
  }

  /** Improves the strengths in so many passes over the answers. */
  public void fit(int passes) {
    for (int pass = 0; pass < passes; pass++) {
      for (int item = 0; item < strengths.length; item++) {
        strengths[item] = refitted(item);
      }
    }
  }

  private double refitted(int item) {
    double own = strengths[item];
    double wins = PRIOR / (own + 1);
    double losses = wins;
    for (int k = 0; k < answers(item); k++) {
      int opponent = opponents[item].get(k);
      boolean won = opponent >= 0;
      double other = strengths[won ? opponent : ~opponent];
      double inverse = 1 / (own + other);
      double expected = (won ? own : other) * inverse;
      double careful = expected / (expected + CARELESS / 2);
      if (won) {
        wins += careful * other * inverse;
      } else {
        losses += careful * inverse;
      }
    }
    return wins / losses;
  }
}
