package org.lasort.internal.core.model.dirty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The lazily scaled segments against Bayes' rule on plain arrays. */
class PosteriorTest {
  private static final int GAPS = 50;

  @Test
  void agreesWithPlainArraysLongAfterTheScalesWouldHaveUnderflowed() {
    Random random = new Random(1);
    Posterior posterior = new Posterior(GAPS);
    posterior.reset(GAPS, 0.25);
    double[] good = new double[GAPS];
    double[] bad = new double[GAPS];
    Arrays.fill(good, 0.75 / GAPS);
    Arrays.fill(bad, 0.25 / GAPS);
    for (int ask = 0; ask < 2000; ask++) {
      int cut = 1 + random.nextInt(GAPS - 1);
      double[] likelihoods = random.doubles(4, 0.01, 1).toArray();
      // Answers lean towards the middle, so that the ends lose their mass fast.
      likelihoods[cut < GAPS / 2 ? 0 : 1] /= 10;
      likelihoods[cut < GAPS / 2 ? 2 : 3] /= 10;
      posterior.cutAt(cut);
      posterior.update(likelihoods[0], likelihoods[1], likelihoods[2], likelihoods[3]);
      Arrays.setAll(good, gap -> good[gap] * likelihoods[gap < cut ? 0 : 1]);
      Arrays.setAll(bad, gap -> bad[gap] * likelihoods[gap < cut ? 2 : 3]);
      double total = massBefore(good, GAPS) + massBefore(bad, GAPS);
      Arrays.setAll(good, gap -> good[gap] / total);
      Arrays.setAll(bad, gap -> bad[gap] / total);

      assertThat(posterior.probabilityBad()).isCloseTo(massBefore(bad, GAPS), within(1e-9));
      int median = posterior.quantile(0.5);
      double before = massBefore(good, median) + massBefore(bad, median);
      assertThat(posterior.massBefore(median)).isCloseTo(before, within(1e-9));
      assertThat(0.5).isBetween(before, before + good[median] + bad[median]);
    }
  }

  private static double massBefore(double[] masses, int gap) {
    return Arrays.stream(masses, 0, gap).sum();
  }
}
