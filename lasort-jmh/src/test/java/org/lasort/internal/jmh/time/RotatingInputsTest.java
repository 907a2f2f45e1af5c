package org.lasort.internal.jmh.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.ComparisonCounter;
import org.lasort.internal.jmh.keys.Item;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.jmh.keys.KeyTypes;
import org.lasort.internal.report.results.Cell;

/** What a benchmark sorts. */
class RotatingInputsTest {
  private final Catalog catalog = new Catalog(List.of());
  private final KeyType longs = KeyTypes.byId("long");

  @Test
  void eachCallStartsFromUnsortedInputAndTheInputsTakeTurns() {
    ComparisonCounter counter = new ComparisonCounter();
    RotatingInputs inputs = new RotatingInputs(counter.clean(longs.clean().get()));
    for (long seed = 0; seed < 2; seed++) {
      inputs.add(
          catalog.workload("random"),
          new Cell("random", 1000, 0),
          seed,
          catalog.algorithm("jdk-unaided"),
          longs);
    }
    List<Long> counts = new ArrayList<>();
    for (int call = 0; call < 4; call++) {
      long before = counter.cleanComparisons();
      inputs.check(inputs.sortNext(), true);
      counts.add(counter.cleanComparisons() - before);
    }

    // Sorted input would cost 999.
    assertThat(counts).allMatch(count -> count > 8000);
    assertThat(counts.get(0)).isEqualTo(counts.get(2)).isNotEqualTo(counts.get(1));
    assertThat(RotatingInputs.instanceCount(100)).isGreaterThan(1000);
  }

  @Test
  void scatteredItemsAreTheSameInput() {
    KeyType strings = KeyTypes.byId("string");
    RotatingInputs inputs = new RotatingInputs(strings.clean().get());
    inputs.add(catalog.workload("class"), new Cell("class", 100, 1), 1, null, strings);
    Item[] before = inputs.sortNext();

    inputs.scatter(strings);

    Item[] after = inputs.sortNext();
    assertThat(after).doesNotContainAnyElementsOf(List.of(before));
    assertThat(after).usingElementComparator(strings.clean().get()).containsExactly(before);
    assertThat(Arrays.stream(after).map(Item::index)).isSorted();
  }

  @Test
  void aCopyAloneFailsBothChecks() {
    RotatingInputs inputs = new RotatingInputs(longs.clean().get());
    inputs.add(catalog.workload("class"), new Cell("class", 100, 1), 1, null, longs);
    Item[] copy = inputs.sortNext();

    assertThatThrownBy(() -> inputs.check(copy, false)).hasMessageContaining("wrong order");
    assertThatThrownBy(() -> inputs.checkWithComparator(copy)).hasMessageContaining("wrong order");
  }

  @Test
  void everyAlgorithmSortsEveryKindOfKey() {
    for (KeyType keys : KeyTypes.all()) {
      for (Algorithm algorithm : catalog.algorithms()) {
        for (String workload :
            algorithm.adapter().supports(keys)
                ? List.of("class", "good-dominating")
                : List.<String>of()) {
          RotatingInputs inputs = new RotatingInputs(keys.clean().get());
          inputs.add(catalog.workload(workload), new Cell(workload, 60, 0.3), 1, algorithm, keys);
          Item[] sorted = inputs.sortNext();
          assertThat(sorted)
              .as("%s on %s", algorithm.id(), keys.id())
              .hasSize(60)
              .doesNotHaveDuplicates()
              .isSortedAccordingTo(keys.clean().get());
        }
      }
    }
  }

  @Test
  void everyComparatorHasTheOrderOfTheKeys() {
    int[] ranks = IntStream.range(0, 20_000).map(i -> i / 2 * 7 - 500).toArray();
    for (KeyType keys : KeyTypes.all()) {
      Item[] items = keys.items(ranks);
      Comparator<Item> clean = keys.clean().get();
      int[] signs =
          IntStream.range(1, items.length)
              .map(i -> Integer.signum(clean.compare(items[i], items[i - 1])))
              .toArray();

      assertThat(signs)
          .as(keys.id())
          .isEqualTo(IntStream.range(1, items.length).map(i -> 1 - i % 2).toArray());
    }
  }

  @Test
  void characterOrderIsAGoodButImperfectGuess() {
    KeyType keys = KeyTypes.byId("collator-ascii");
    Item[] items = keys.items(IntStream.range(0, 2000).toArray());

    long wrong =
        Arrays.stream(items, 0, 1000)
            .filter(item -> keys.dirty().compare(item, items[item.index() + 1000]) > 0)
            .count();

    assertThat(wrong).isBetween(20L, 250L);
  }
}
