package org.lasort.internal.frugal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The list, the search, the budget and the pieces of the error model, each by itself. */
class FrugalPartsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17, 5000})
  void theListAgreesWithAnArrayList(int n) {
    Random random = new Random(n);
    RankedList list = new RankedList(n);
    List<Integer> expected = new ArrayList<>();
    for (int value = 0; value < n; value++) {
      int rank = new int[] {0, value, random.nextInt(value + 1)}[value / 700 % 3];
      list.insert(rank, value);
      expected.add(rank, value);
      int read = random.nextInt(value + 1);
      assertThat(list.get(read)).isEqualTo(expected.get(read));
    }
    assertThat(list.toArray()).isEqualTo(expected.stream().mapToInt(i -> i).toArray());
  }

  @Test
  void aSearchStopsBettingWhenTheBudgetIsSpent() {
    RankedList keys = evenNumbers(1000);
    Budget budget = new Budget(5, Integer::compare);
    Search search = new Search(keys, budget);
    search.start(1001, 0, 1000);
    while (search.mayBet()) {
      search.isAbove(search.low());
    }
    assertThat(search.asked()).isEqualTo(5);
    assertThat(search.finish()).isEqualTo(501);
    assertThat(search.asked()).isBetween(14, 15);
    budget.earn(1000);
    budget.earn(1);
    assertThat(budget.allowsBet()).isTrue();
    assertThat(budget.allowsBets(3)).isFalse();
  }

  @Test
  void aBatchKeepsItsRangesAsItsItemsAreInserted() {
    Batch batch = new Batch(evenNumbers(10), new Budget(0, Integer::compare));
    int[] items = new int[Batch.SIZE];
    System.arraycopy(new int[] {7, 7, 8, 6, 19}, 0, items, 0, 5);
    batch.search(items, 0);
    batch.inserted(0, 4);
    assertThat(IntStream.range(1, 5).map(batch::low)).containsExactly(4, 5, 3, 11);
    assertThat(IntStream.range(1, 5).map(batch::high)).containsExactly(5, 5, 3, 11);
    assertThat(IntStream.range(1, 5).filter(batch::isEqual)).containsExactly(2, 3);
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
  void theRulerReadsTheSameBothWaysAndInTicks(double scale) {
    Ruler ruler = new Ruler();
    ruler.lay(1000, scale);
    for (int offset = -40; offset <= 40; offset++) {
      double rank = ruler.rank(offset);
      assertThat(ruler.offset(rank)).isCloseTo(offset, within(1e-9));
      assertThat((double) ruler.rankTicks(offset * Ruler.TICKS)).isEqualTo(rank * Ruler.TICKS);
    }
  }

  @Test
  void anExpertsProbabilitiesAddUpToOneAndFollowWhatItSees() {
    Expert expert = new NearLandmark(NearLandmark.Landmark.END);
    Arrival arrival = new Arrival();
    for (int keys = 10; keys <= 500; keys++) {
      arrival.keys = keys;
      arrival.high = keys;
      expert.expect(arrival);
      if (keys < 500) {
        expert.learn(arrival, keys - 3);
        expert.track(arrival, keys - 3, true);
      }
    }
    assertThat(IntStream.rangeClosed(0, 500).mapToDouble(r -> expert.probability(arrival, r)).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(expert.probability(arrival, 497)).isGreaterThan(0.9);
  }

  @Test
  void auditionsGrowRareUntilTheLeaderFails() {
    Auditions auditions = new Auditions();
    int marked = 0;
    for (int search = 0; search < 100_000 || auditions.isOnOrNear(); search++) {
      auditions.advance(3, 50_000, false);
      marked += auditions.isOn() ? 1 : 0;
    }
    assertThat(marked).isBetween(1000, 3500);
    for (int search = 0; search < 20; search++) {
      auditions.advance(18, 50_000, false);
    }
    assertThat(auditions.isOn()).isTrue();
  }

  private static RankedList evenNumbers(int count) {
    RankedList keys = new RankedList(count);
    IntStream.range(0, count).forEach(rank -> keys.insert(rank, 2 * rank));
    return keys;
  }
}
