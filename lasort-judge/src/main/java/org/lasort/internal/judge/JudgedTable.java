package org.lasort.internal.judge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.ListRanking;
import org.lasort.Ranking;
import org.lasort.internal.io.answers.Answer;
import org.lasort.internal.io.answers.AnswerStore;

/**
 * A table's ranking, from the answers so far. Where a pair has several, the majority counts. If
 * they cancel out, the prediction decides, or else the order of the file: calling the two equal
 * would also merge them with every row that either is equal to.
 */
final class JudgedTable {
  /** A good sort makes about this many times the fewest comparisons that any sort could. */
  private static final double PLAIN_SORT_OVERHEAD = 1.02;

  /** Two rows, by their numbers, in the order in which they are shown. */
  record Pair(int first, int second) {
    Pair swapped() {
      return new Pair(/* first= */ second, /* second= */ first);
    }
  }

  /**
   * The answers on a pair that was shown one way round: their sum, and whether any named a winner.
   */
  private record Sum(int signs, boolean decided) {
    static final Sum NONE = new Sum(0, false);

    Sum plus(Sum other) {
      return new Sum(signs + other.signs, decided || other.decided);
    }
  }

  private final TextTable table;
  private final boolean bothWays;
  private final double[] scores;
  private final ListRanking<Integer> ranking;
  private final Map<Pair, Sum> sums = new LinkedHashMap<>();
  private int answers;
  private int unmatched;
  private int cancelled;

  /** With {@code bothWays}, a pair counts only once it has been shown each way round. */
  JudgedTable(TextTable table, int top, boolean descending, boolean bothWays, List<Answer> stored) {
    this.table = table;
    this.bothWays = bothWays;
    scores =
        table.items().stream()
            .mapToDouble(item -> descending ? -item.score() : item.score())
            .toArray();
    ranking =
        ListRanking.top(
            top, IntStream.range(0, scores.length).boxed().toList(), row -> scores[row]);
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < scores.length; row++) {
      Integer same = rows.putIfAbsent(table.items().get(row).key(), row);
      if (same != null) {
        ranking().answer(same, row, 0); // Only rows with the same text share a key.
      }
    }
    for (Answer answer : stored) {
      Integer first = rows.get(answer.first());
      Integer second = rows.get(answer.second());
      if (first == null || second == null) {
        unmatched++;
      } else {
        tally(new Pair(first, second), answer.sign());
      }
    }
    Set<Pair> given = new HashSet<>();
    for (Pair pair : sums.keySet()) {
      if (unanswered(pair).isEmpty() && given.add(pair) && given.add(pair.swapped())) {
        ranking().answer(pair.first, pair.second, verdict(pair));
      }
    }
  }

  TextTable table() {
    return table;
  }

  ListRanking<Integer> list() {
    return ranking;
  }

  Ranking ranking() {
    return ranking.ranking();
  }

  /** Records an answer, first on the disk. */
  void add(Pair pair, int sign, AnswerStore store) {
    store.add(
        new Answer(
            table.items().get(pair.first).key(), table.items().get(pair.second).key(), sign));
    tally(pair, sign);
  }

  private synchronized void tally(Pair pair, int sign) {
    answers++;
    sums.merge(pair, new Sum(sign, sign != 0), Sum::plus);
  }

  /** The orders in which a pair must still be shown: none, one, or both with {@code bothWays}. */
  synchronized List<Pair> unanswered(Pair pair) {
    List<Pair> unanswered =
        Stream.of(pair, pair.swapped()).filter(each -> !sums.containsKey(each)).toList();
    return bothWays ? unanswered : unanswered.size() == 2 ? List.of(pair) : List.of();
  }

  /**
   * The outcome of a pair that is fully answered. Call it once for each pair, as it counts
   * conflicts.
   */
  synchronized int verdict(Pair pair) {
    Sum own = sums.getOrDefault(pair, Sum.NONE);
    Sum swapped = sums.getOrDefault(pair.swapped(), Sum.NONE);
    if (own.signs != swapped.signs || !(own.decided || swapped.decided)) {
      return Integer.signum(own.signs - swapped.signs);
    }
    cancelled++;
    int predicted = Double.compare(scores[pair.first] + 0.0, scores[pair.second] + 0.0);
    return predicted == 0 ? Integer.compare(pair.first, pair.second) : predicted;
  }

  /** The answers about the present rows. */
  synchronized int answers() {
    return answers;
  }

  /** The answers that name a key which the table lacks. */
  int unmatched() {
    return unmatched;
  }

  /**
   * The answers that were set aside for closing a cycle, and the pairs whose answers cancel out.
   */
  int conflicts() {
    int cycles = ranking().conflicts().size();
    synchronized (this) {
      return cycles + cancelled;
    }
  }

  /** The questions that a pair takes. */
  int questionsPerPair() {
    return bothWays ? 2 : 1;
  }

  /** About how many questions are left. */
  long questionsLeft() {
    return questionsPerPair() * ranking().questionsLeft();
  }

  /** About what a sort of all rows with no prediction asks: 2% more than log2(n!). */
  long questionsOfPlainSort() {
    double bits =
        IntStream.rangeClosed(2, scores.length).mapToDouble(Math::log).sum() / Math.log(2);
    return questionsPerPair() * Math.round(PLAIN_SORT_OVERHEAD * bits);
  }
}
