package org.lasort.internal.generators.workloads;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.IndexComparator;
import org.lasort.generators.Instance;

/**
 * The dirty settings of the paper's section 5. Each item is damaged with the level as its chance,
 * and a pair with enough damaged items gets a random answer, fixed once drawn.
 */
public final class DamagedItems extends ShuffledWorkload {
  private final boolean needsBoth;
  private final long threshold;

  private DamagedItems(String id, String description, boolean needsBoth, double chanceWrong) {
    super(id, description, Levels.share("share of damaged items", Levels.twentyStepsTo(1)));
    this.needsBoth = needsBoth;
    this.threshold = PairNoise.threshold(chanceWrong);
  }

  public static DamagedItems goodDominating() {
    return new DamagedItems(
        "good-dominating", "A dirty answer is a coin flip if both items are damaged.", true, 0.5);
  }

  public static DamagedItems badDominating() {
    return new DamagedItems(
        "bad-dominating", "A dirty answer is a coin flip if either item is damaged.", false, 0.5);
  }

  /** What the authors' experiment did, and so the variant with published counts. */
  public static DamagedItems badDominating30() {
    return new DamagedItems(
        "bad-dominating-30",
        "A dirty answer is wrong with chance 0.3 if either item is damaged.",
        false,
        0.3);
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    // Damage sits in the sign bit of the rank, so that a comparison reads one array, not two.
    int[] marked = new int[ranks.length];
    for (int item = 0; item < ranks.length; item++) {
      marked[item] = random.nextDouble() < level ? ranks[item] | Integer.MIN_VALUE : ranks[item];
    }
    long seed = random.nextLong();
    IndexComparator dirty =
        (i, j) -> {
          int first = marked[i];
          int second = marked[j];
          boolean perturbed = (needsBoth ? first & second : first | second) < 0;
          boolean wrong = perturbed && PairNoise.draw(seed, i, j) < threshold;
          return PairNoise.answer(first & Integer.MAX_VALUE, second & Integer.MAX_VALUE, wrong);
        };
    return Instance.ofPredictors(ranks, () -> List.of(dirty));
  }
}
