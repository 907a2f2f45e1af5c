package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Turns an engine's intervals into places among all rows. The engine has not seen the deferred
 * rows, and perhaps not the copies of a row, which follow it directly.
 */
final class Intervals {
  private final Engine engine;
  private final int size;

  /** Each row of the order with its copies, and the first place that they take. */
  private final Map<Integer, List<Integer>> copies = new LinkedHashMap<>();

  private final Map<Integer, Integer> firstPlaces = new HashMap<>();

  Intervals(Engine engine, Verdicts verdicts, List<Integer> order, int size) {
    this.engine = engine;
    this.size = size;
    order.forEach(row -> copies.put(row, new ArrayList<>(List.of(row))));
    for (int row = 0; row < size; row++) {
      if (!copies.containsKey(row)) {
        group(verdicts.original(row)).add(row);
      }
    }
    int place = 0;
    for (int row : order) {
      firstPlaces.put(row, place);
      place += group(row).size();
    }
  }

  private List<Integer> group(int row) {
    return Objects.requireNonNull(copies.get(row));
  }

  private int firstPlace(int row) {
    return firstPlaces.getOrDefault(row, 0);
  }

  private int lastPlace(int row) {
    return firstPlace(row) + group(row).size() - 1;
  }

  /** All rows in order. One that has no answer could be anywhere. */
  List<Outcome.Placed> rankedRows(
      List<Integer> unanswered, Map<Integer, SkippedRows.Range> unsure) {
    List<Integer> engineOrder = engine.order();
    Set<Integer> unknown = Set.copyOf(unanswered);
    int[] best = IntStream.range(0, size).toArray();
    int[] worst = best.clone();
    // A row whose place is open may also come before each of the rows that it could not be told
    // from.
    unsure.forEach(
        (row, range) -> {
          int from = Math.max(0, firstPlace(row) - (range.high() - range.low()));
          best[firstPlace(row)] = from;
          IntStream.range(from, firstPlace(row)).forEach(place -> worst[place]++);
        });
    List<Outcome.Placed> placed = new ArrayList<>();
    copies.forEach(
        (row, group) -> {
          int from = best[firstPlace(row)];
          int to = Math.min(size - 1, worst[lastPlace(row)]);
          var places = engine.places(row);
          if (unknown.contains(row)) {
            from = 0;
            to = size - 1;
          } else if (places.isPresent()) {
            from = Math.min(from, firstPlace(engineOrder.get(places.get().best())));
            to = Math.max(to, lastPlace(engineOrder.get(places.get().worst())));
          }
          for (int copy : group) {
            placed.add(new Outcome.Placed(copy, from, to));
          }
        });
    return placed;
  }
}
