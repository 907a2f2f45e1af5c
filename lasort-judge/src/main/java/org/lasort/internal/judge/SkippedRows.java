package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places the rows that a judge has skipped. A {@code Ranking} needs an answer to every question,
 * and an invented one would spread to other rows by transitivity. So one row of each skipped pair
 * is <em>deferred</em>: it is left out of the ranking, and afterwards inserted into the finished
 * order by a binary search that steps round skipped pairs.
 */
final class SkippedRows {
  /**
   * The search for a row's place ends after this many skips in a row. A judge that skips one pair
   * in five at random does so for one row in 3,000.
   */
  private static final int MAX_SKIPS = 5;

  /** A row with this many skips and no answer is not asked about until it has been deferred. */
  private static final int SKIPS_TO_SUSPECT_A_ROW = 2;

  /** Asks about a pair unless it is known. Returns its sign, or none if there is no answer. */
  interface Questions {
    OptionalInt sign(Pair pair);
  }

  /**
   * The positions from {@code low} to {@code high} in an order, at any of which a row may belong.
   */
  record Range(int low, int high) {}

  private final Verdicts verdicts;
  private final int places;
  private final Set<Integer> deferred = new HashSet<>();

  SkippedRows(Verdicts verdicts, int places) {
    this.verdicts = verdicts;
    this.places = places;
  }

  /**
   * Takes the skipped pairs in the order of their answers. A choice then never depends on later
   * answers, so a run that is resumed defers the same rows.
   */
  void deferOneOf(Pair pair) {
    Stream.of(pair.first(), pair.second()).filter(this::isSuspect).forEach(deferred::add);
    if (!isDeferred(pair.first()) && !isDeferred(pair.second())) {
      deferred.add(likelyCause(pair));
    }
  }

  /** The row of a skipped pair that the judge more likely cannot judge. */
  private int likelyCause(Pair pair) {
    int order =
        Comparator.<Integer, Boolean>comparing(row -> !verdicts.isJudged(row))
            .thenComparingInt(verdicts::skips)
            .compare(pair.first(), pair.second());
    return (order != 0 ? order : verdicts.predicted(pair)) > 0 ? pair.first() : pair.second();
  }

  /** Whether the judge seems unable to judge a row at all. */
  boolean isSuspect(int row) {
    return !verdicts.isJudged(row) && verdicts.skips(row) >= SKIPS_TO_SUSPECT_A_ROW;
  }

  boolean isDeferred(int row) {
    return deferred.contains(verdicts.original(row));
  }

  /**
   * Inserts rows into an order. It may leave out those that the judge has only skipped.
   *
   * @return the rows whose exact place stays open, each of which is put at the end of its range
   */
  Map<Integer, Range> insert(List<Integer> rows, List<Integer> order, Questions questions) {
    // A row waits while its place is open, because another may yet land in the gap and settle it.
    List<Integer> waiting = new ArrayList<>(rows);
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      for (Iterator<Integer> each = waiting.iterator(); each.hasNext(); ) {
        int row = each.next();
        Range range = locate(row, order, questions);
        if (range.low() == range.high() && verdicts.isJudged(row)) {
          order.add(range.high(), row);
          each.remove();
        }
      }
    }
    // The rest may still settle each other, so each is placed, and then placed again among them
    // all.
    Map<Integer, Range> unsure = new LinkedHashMap<>();
    for (int row : Stream.concat(waiting.stream(), waiting.stream()).toList()) {
      order.remove(Integer.valueOf(row));
      unsure.remove(row);
      Range range = locate(row, order, questions);
      if (verdicts.isJudged(row)
          && order.subList(range.low(), range.high()).stream().anyMatch(verdicts::isJudged)) {
        unsure.put(row, range);
      }
      // While no row has an answer, a few stay in the order, so that the others can be tried on
      // them.
      if (verdicts.isJudged(row)
          || (order.size() < MAX_SKIPS && order.stream().noneMatch(verdicts::isJudged))) {
        order.add(range.high(), row);
      }
    }
    return unsure;
  }

  /** Narrows down where a row belongs among the wanted places of an order. */
  Range locate(int row, List<Integer> order, Questions questions) {
    int low = 0;
    int high = Math.min(places, order.size());
    for (int at = 0; at < high; at++) {
      OptionalInt known = verdicts.sign(new Pair(row, order.get(at)));
      if (known.isPresent() && comesFirst(row, order.get(at), known.getAsInt())) {
        high = at;
      } else if (known.isPresent()) {
        low = at + 1;
      }
    }
    while (low < high) {
      // Most rows are not among a top k, which one question on the k-th shows.
      int middle = high == places && places < order.size() ? high - 1 : (low + high) >>> 1;
      OptionalInt probe = nearestUnskipped(row, order, new Range(low, high), middle);
      if (probe.isEmpty()) {
        break;
      }
      int other = order.get(probe.getAsInt());
      // Which row is shown first must not depend on which is deferred.
      Pair pair = (row + other) % 2 == 0 ? new Pair(row, other) : new Pair(other, row);
      OptionalInt sign = questions.sign(pair);
      if (sign.isPresent()
          && comesFirst(row, other, pair.first() == row ? sign.getAsInt() : -sign.getAsInt())) {
        high = probe.getAsInt();
      } else if (sign.isPresent()) {
        low = probe.getAsInt() + 1;
      } else if (!verdicts.isSkipped(pair)) {
        break; // No more may be asked.
      }
    }
    return new Range(low, high);
  }

  /** Equal rows keep the order of the file. */
  private static boolean comesFirst(int row, int other, int sign) {
    return sign < 0 || (sign == 0 && row < other);
  }

  private OptionalInt nearestUnskipped(int row, List<Integer> order, Range range, int middle) {
    // The offsets are 0, -1, 1, -2, 2 and so on.
    return IntStream.range(0, 4 * MAX_SKIPS)
        .map(step -> middle + (step % 2 == 0 ? step / 2 : -(step + 1) / 2))
        .filter(at -> at >= range.low() && at < range.high())
        .limit(MAX_SKIPS)
        .filter(at -> !verdicts.isSkipped(new Pair(row, order.get(at))))
        .findFirst();
  }
}
