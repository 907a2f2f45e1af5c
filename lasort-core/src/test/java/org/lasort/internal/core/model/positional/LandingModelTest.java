package org.lasort.internal.core.model.positional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.internal.core.model.RankDistribution;

/** The model and its parts, without a sort around them. */
class LandingModelTest {
  private final LandingModel model = new LandingModel(2000);

  private static InsertionQuery among(int keyCount) {
    return new InsertionQuery(keyCount, 0, keyCount, false);
  }

  /** Grows the list by items that land {@code depth} keys below its end. */
  private void land(int fromKeys, int toKeys, int depth) {
    for (int keyCount = fromKeys; keyCount < toKeys; keyCount++) {
      int rank = Math.max(0, keyCount - depth);
      if (keyCount > 0) {
        model.learn(among(keyCount), model.predict(among(keyCount)), rank, true, 2);
      }
      model.observe(keyCount, rank, true);
    }
  }

  @Test
  void probabilitiesAddUpToOneAndFollowTheLandings() {
    land(0, 500, 3);

    RankDistribution expected = model.predict(among(500));

    assertThat(IntStream.rangeClosed(0, 500).mapToDouble(expected::probability).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(expected.probability(497)).isGreaterThan(0.9);
  }

  @Test
  void searchesShareADistributionThatLaterLearningLeavesAlone() {
    land(0, 500, 3);
    RankDistribution expected = model.predict(among(500));
    double before = expected.probability(497);
    RankDistribution.Medians one = expected.medians();
    RankDistribution.Medians other = expected.medians();

    int first = one.next(0, 500);
    land(500, 1500, 40);

    assertThat(first).isBetween(496, 497).isEqualTo(other.next(0, 500));
    assertThat(one.next(0, first)).isBetween(480, first - 1);
    assertThat(other.next(first + 1, 500)).isBetween(first + 1, 499);
    assertThat(expected.probability(497)).isEqualTo(before);
    assertThat(model.predict(among(1500)).probability(1497)).isLessThan(0.1);
  }

  @Test
  void everyOffsetLiesBetweenTheEdgesOfItsBucket() {
    for (double distance = 0.3; distance < Integer.MAX_VALUE; distance *= 1.07) {
      for (double offset : new double[] {distance, -distance}) {
        int bucket = Buckets.of(offset);
        assertThat(offset).isBetween(Buckets.edge(bucket), Buckets.edge(bucket + 1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 8, 9.3, 5000})
  void aScaleReadsTheSameBothWays(double distance) {
    OffsetScale scale = OffsetScale.of(1000, distance);
    for (int offset = -40; offset <= 40; offset++) {
      assertThat(scale.offset(scale.rank(offset))).isCloseTo(offset, within(1e-9));
    }
    assertThat(scale.offset(1000 + distance))
        .isCloseTo(Math.min(distance, OffsetScale.MAX_TYPICAL_OFFSET), within(1e-9));
  }

  @Test
  void scoringPeriodsGrowRareUntilTheLeaderFails() {
    ScoringSchedule scoring = new ScoringSchedule();
    int scored = 0;
    for (int search = 0;
        search < 100_000 || scoring.isScoringWithin(LandingModel.WARM_UP_INSERTIONS);
        search++) {
      scoring.advance(3, 50_000, false);
      scored += scoring.isScoringWithin(0) ? 1 : 0;
    }
    assertThat(scored).isBetween(1000, 3500);
    for (int search = 0; search < 20; search++) {
      scoring.advance(18, 50_000, false);
    }
    assertThat(scoring.isScoringWithin(0)).isTrue();
  }
}
