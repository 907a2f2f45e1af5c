package org.lasort.internal.generators.workloads;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.IndexComparator;
import org.lasort.generators.Instance;

/**
 * The setting of the paper's section 2.4: several predictors, of which one, in a random place, is
 * good. Each is wrong on its own random share of the pairs.
 */
public final class MultiPredictor extends ShuffledWorkload {
  /** Low enough that most searches meet no error, yet not an oracle. */
  private static final double GOOD_ERROR = 0.001;

  private static final double COIN_ERROR = 0.5;

  /** Far beyond any real ensemble; a sort's time grows with the number. */
  private static final int MAX_PREDICTORS = 1024;

  private final double minOtherError;

  private MultiPredictor(String id, String description, double minOtherError) {
    super(
        id,
        description,
        Levels.whole("number of predictors", 1, MAX_PREDICTORS, 1, 2, 4, 8, 16, 32));
    this.minOtherError = minOtherError;
  }

  public static MultiPredictor mixed() {
    return new MultiPredictor(
        "multi-predictor", "One predictor is good; the others err on 5% to 50% of pairs.", 0.05);
  }

  public static MultiPredictor coins() {
    return new MultiPredictor(
        "multi-predictor-coins", "One predictor is good; the others flip coins.", COIN_ERROR);
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    int count = (int) level;
    int good = random.nextInt(count);
    List<IndexComparator> predictors = new ArrayList<>();
    for (int place = 0; place < count; place++) {
      double otherError = minOtherError + random.nextDouble() * (COIN_ERROR - minOtherError);
      long threshold = PairNoise.threshold(place == good ? GOOD_ERROR : otherError);
      long seed = random.nextLong();
      predictors.add(
          (i, j) -> PairNoise.answer(ranks[i], ranks[j], PairNoise.draw(seed, i, j) < threshold));
    }
    return Instance.ofPredictors(ranks, () -> List.copyOf(predictors));
  }
}
