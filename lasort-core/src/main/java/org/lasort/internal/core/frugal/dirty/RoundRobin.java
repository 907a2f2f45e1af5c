package org.lasort.internal.core.frugal.dirty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lasort.IndexComparator;
import org.lasort.internal.core.model.dirty.Upsets;
import org.lasort.internal.core.support.Seeds;

/**
 * Asks a predictor about all pairs of a random sample, to choose between a {@link SwissTournament}
 * and a search for each item. A search is better if errors are as common between far items as
 * between near ones, if certain items cause them, or if asking again mends them.
 */
final class RoundRobin {
  /** It takes at most one part in so many of the budget. */
  private static final int BUDGET_SHARE = 6;

  private static final int LEAST_ITEMS = 8;
  private static final int MOST_ITEMS = 64;

  /** A coin has upsets on 0.41 of the far pairs, give or take 0.04. */
  private static final double USELESS_FAR_RATE = 0.32;

  /** Beyond this share of upsets between far items, a predictor errs at random or is useless. */
  private static final double MOST_FAR_RATE = 0.25;

  /** Upsets that fall on all items alike have a dispersion of 0.8, give or take 0.2. */
  private static final double MOST_DISPERSION = 1.35;

  /** With more upsets than this between near items, asking again would not find exact gaps. */
  private static final double MOST_MENDED_RATE = 0.15;

  private static final int MOST_REPEATS = 4;

  /**
   * A tournament loses little on a list this short, whatever the errors, so it is held unless near
   * items are clearly no harder than far ones. In a longer list they must be clearly harder.
   */
  private static final int SHORT_LIST = 256;

  /** In standard errors. */
  private static final double CLEARLY = 2;

  private final int[] sample;
  private final int[][] signs;
  private final Upsets upsets;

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
    upsets = new Upsets(signs);
  }

  /** As many of n items as the budget allows, if that is enough to tell anything. */
  static Optional<int[]> sample(int n, DirtyBudget dirty, Random random) {
    int size =
        Math.min(Math.min(n, MOST_ITEMS), (int) Math.sqrt(2.0 * dirty.left() / BUDGET_SHARE));
    return size < LEAST_ITEMS
        ? Optional.empty()
        : Optional.of(Arrays.copyOf(Seeds.shuffled(n, random), size));
  }

  /** Each item is shown first in half of its pairs, and a pair always the same way round. */
  private int ask(IndexComparator dirty, int i, int j) {
    return (i < j) == ((i + j) % 2 == 0)
        ? dirty.compare(sample[i], sample[j])
        : -dirty.compare(sample[j], sample[i]);
  }

  /** Whether to hold a tournament of n items. It may repeat a few questions. */
  boolean favoursTournament(int n, IndexComparator dirty) {
    return upsets.farRate() < MOST_FAR_RATE
        && upsets.dispersion() < MOST_DISPERSION
        && upsets.nearExcess() > (n <= SHORT_LIST ? -CLEARLY : CLEARLY)
        && (upsets.nearRate() > MOST_MENDED_RATE || !answersAfresh(dirty));
  }

  boolean looksUseless() {
    return upsets.farRate() > USELESS_FAR_RATE
        || Arrays.stream(signs).flatMapToInt(Arrays::stream).allMatch(sign -> sign == 0);
  }

  private boolean answersAfresh(IndexComparator dirty) {
    List<Upsets.Pair> pairs = upsets.pairs();
    return pairs.stream()
        .limit(MOST_REPEATS)
        .anyMatch(
            pair -> ask(dirty, pair.first(), pair.second()) != signs[pair.first()][pair.second()]);
  }
}
