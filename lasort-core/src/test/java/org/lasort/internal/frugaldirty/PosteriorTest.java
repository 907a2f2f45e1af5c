package org.lasort.internal.frugaldirty;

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
    double[] sound = new double[GAPS];
    double[] suspect = new double[GAPS];
    Arrays.fill(sound, 0.75 / GAPS);
    Arrays.fill(suspect, 0.25 / GAPS);
    for (int ask = 0; ask < 2000; ask++) {
      int cut = 1 + random.nextInt(GAPS - 1);
      double[] likelihoods = random.doubles(4, 0.01, 1).toArray();
      // Answers lean towards the middle, so that the ends lose their mass fast.
      likelihoods[cut < GAPS / 2 ? 0 : 1] /= 10;
      likelihoods[cut < GAPS / 2 ? 2 : 3] /= 10;
      posterior.cutAt(cut);
      posterior.weigh(likelihoods[0], likelihoods[1], likelihoods[2], likelihoods[3]);
      Arrays.setAll(sound, gap -> sound[gap] * likelihoods[gap < cut ? 0 : 1]);
      Arrays.setAll(suspect, gap -> suspect[gap] * likelihoods[gap < cut ? 2 : 3]);
      double total = massBefore(sound, GAPS) + massBefore(suspect, GAPS);
      Arrays.setAll(sound, gap -> sound[gap] / total);
      Arrays.setAll(suspect, gap -> suspect[gap] / total);

      assertThat(posterior.suspicion()).isCloseTo(massBefore(suspect, GAPS), within(1e-9));
      int median = posterior.quantile(0.5);
      double before = massBefore(sound, median) + massBefore(suspect, median);
      assertThat(posterior.massBefore(median)).isCloseTo(before, within(1e-9));
      assertThat(0.5).isBetween(before, before + sound[median] + suspect[median]);
    }
  }

  private static double massBefore(double[] masses, int gap) {
    return Arrays.stream(masses, 0, gap).sum();
  }
}
