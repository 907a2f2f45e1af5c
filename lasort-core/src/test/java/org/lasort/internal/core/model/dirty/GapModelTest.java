package org.lasort.internal.core.model.dirty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The calibration of a posterior that is sure of gap 50 among 100. */
class GapModelTest {
  private final GapModel model = new GapModel(100);
  private final Posterior posterior = new Posterior(2);

  GapModelTest() {
    posterior.reset(100, 0.5);
    posterior.cutAt(50);
    posterior.update(1e-6, 1, 1e-6, 1);
    posterior.cutAt(51);
    posterior.update(1, 1e-6, 1, 1e-6);
  }

  @Test
  void learnsWhereItemsReallyLandAndLeavesEarlierDistributionsAlone() {
    GapDistribution first = model.predict(posterior);
    double before = first.probability(50);

    for (int item = 0; item < 200; item++) {
      model.learn(model.predict(posterior), 49);
    }
    GapDistribution later = model.predict(posterior);

    assertThat(first.probability(50)).isEqualTo(before).isGreaterThan(0.3);
    assertThat(later.probability(49)).isGreaterThan(0.9);
    assertThat(later.medians().next(0, 99)).isBetween(48, 49);
    assertThat(IntStream.range(0, 100).mapToDouble(later::probability).sum())
        .isCloseTo(1, within(1e-9));
  }
}
