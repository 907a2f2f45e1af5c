package org.lasort.internal.core.frugal.dirty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lasort.IndexComparator;
import org.lasort.internal.core.model.dirty.UpsetStatistics;
import org.lasort.internal.core.support.Seeds;

/**
 * Asks a predictor about all pairs of a random sample, to choose between a {@link SwissTournament}
 * and a search for each item. Searches are better if errors are as common between distant items as
 * between near ones, if a few items cause them, or if repeating a question corrects them.
 */
final class RoundRobin {
  /** The sample uses at most a sixth of the budget, since searches cannot reuse its answers. */
  private static final int BUDGET_DIVISOR = 6;

  /** A sample needs enough pairs to show anything, but its cost is quadratic in its size. */
  private static final int MIN_ITEMS = 8;

  private static final int MAX_ITEMS = 64;

  /** Coin flips have upsets on 0.41 of the far pairs, give or take 0.04. */
  private static final double USELESS_FAR_RATE = 0.32;

  /** Beyond this share of upsets between far items, a predictor errs at random or is useless. */
  private static final double MAX_FAR_RATE = 0.25;

  /** Upsets that fall on all items alike have a dispersion of 0.8, give or take 0.2. */
  private static final double MAX_DISPERSION = 1.35;

  /** With more upsets than this between near items, repeats would not find the exact gaps. */
  private static final double MAX_CORRECTABLE_RATE = 0.15;

  /** The number of upsets that are asked again, to see whether the answers change. */
  private static final int MAX_REPEATS = 4;

  /**
   * A tournament loses little on a list this short, whatever the errors, so it is held unless near
   * items are clearly no harder than far ones. In a longer list they must be clearly harder.
   */
  private static final int SHORT_LIST = 256;

  /** The near and far rates differ clearly if they are this many standard errors apart. */
  private static final double Z_THRESHOLD = 2;

  private final int[] sample;
  private final int[][] signs;
  private final UpsetStatistics upsets;

  /** Asks about each pair once. */
  RoundRobin(int[] sample, IndexComparator dirty) {
    this.sample = sample;
    signs = new int[sample.length][sample.length];
    for (int i = 0; i < sample.length; i++) {
      for (int j = 0; j < i; j++) {
        signs[i][j] = ask(dirty, i, j);
        signs[j][i] = -signs[i][j];
      }
    }
    upsets = new UpsetStatistics(signs);
  }

  /** Draws as large a sample as the budget allows. Returns empty if that is too small. */
  static Optional<int[]> sample(int n, DirtyBudget dirty, Random random) {
    int size =
        Math.min(Math.min(n, MAX_ITEMS), (int) Math.sqrt(2.0 * dirty.remaining() / BUDGET_DIVISOR));
    return size < MIN_ITEMS
        ? Optional.empty()
        : Optional.of(Arrays.copyOf(Seeds.shuffled(n, random), size));
  }

  /** Shows each item first in half of its pairs, and a given pair always in the same order. */
  private int ask(IndexComparator dirty, int i, int j) {
    return (i < j) == ((i + j) % 2 == 0)
        ? dirty.compare(sample[i], sample[j])
        : -dirty.compare(sample[j], sample[i]);
  }

  /** Whether to hold a tournament of n items. It may repeat a few questions. */
  boolean favoursTournament(int n, IndexComparator dirty) {
    return upsets.farRate() < MAX_FAR_RATE
        && upsets.dispersion() < MAX_DISPERSION
        && upsets.nearExcessZScore() > (n <= SHORT_LIST ? -Z_THRESHOLD : Z_THRESHOLD)
        && (upsets.nearRate() > MAX_CORRECTABLE_RATE || !changesAnswers(dirty));
  }

  boolean looksUseless() {
    return upsets.farRate() > USELESS_FAR_RATE
        || Arrays.stream(signs).flatMapToInt(Arrays::stream).allMatch(sign -> sign == 0);
  }

  private boolean changesAnswers(IndexComparator dirty) {
    List<UpsetStatistics.Pair> pairs = upsets.pairs();
    return pairs.stream()
        .limit(MAX_REPEATS)
        .anyMatch(
            pair -> ask(dirty, pair.first(), pair.second()) != signs[pair.first()][pair.second()]);
  }
}
