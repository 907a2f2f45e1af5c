package org.lasort.internal.jmh.judge;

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
import org.lasort.internal.generators.tables.TextTable;

/**
 * A table's ranking, from the answers so far. Where a pair has several, the majority counts. If
 * they cancel out, the prediction decides, or else the order of the file: to call the two equal
 * would make them equal to all that either is equal to.
 */
public final class JudgedTable {
  /** Two rows, by their numbers, in the order in which they are shown. */
  record Shown(int first, int second) {
    Shown turned() {
      return new Shown(/* first= */ second, /* second= */ first);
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
  private final Map<Shown, Sum> sums = new LinkedHashMap<>();
  private int answers;
  private int unmatched;
  private int split;

  /** With {@code bothWays}, a pair counts only once it has been shown each way round. */
  public JudgedTable(
      TextTable table,
      int top,
      boolean descending,
      boolean bothWays,
      List<AnswerStore.Vote> votes) {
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
    for (AnswerStore.Vote vote : votes) {
      Integer first = rows.get(vote.first());
      Integer second = rows.get(vote.second());
      if (first == null || second == null) {
        unmatched++;
      } else {
        note(new Shown(first, second), vote.sign());
      }
    }
    Set<Shown> given = new HashSet<>();
    for (Shown pair : sums.keySet()) {
      if (lacking(pair).isEmpty() && given.add(pair) && given.add(pair.turned())) {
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

  public Ranking ranking() {
    return ranking.ranking();
  }

  /** Records an answer, first on the disk. */
  void add(Shown pair, int sign, AnswerStore store) {
    store.add(
        new AnswerStore.Vote(
            table.items().get(pair.first).key(), table.items().get(pair.second).key(), sign));
    note(pair, sign);
  }

  private synchronized void note(Shown pair, int sign) {
    answers++;
    sums.merge(pair, new Sum(sign, sign != 0), Sum::plus);
  }

  /** How a pair must still be shown. */
  synchronized List<Shown> lacking(Shown pair) {
    List<Shown> lacking =
        Stream.of(pair, pair.turned()).filter(each -> !sums.containsKey(each)).toList();
    return bothWays ? lacking : lacking.size() == 2 ? List.of(pair) : List.of();
  }

  /** The sign of a pair that lacks nothing. Ask once for each. */
  synchronized int verdict(Shown pair) {
    Sum own = sums.getOrDefault(pair, Sum.NONE);
    Sum turned = sums.getOrDefault(pair.turned(), Sum.NONE);
    if (own.signs != turned.signs || !(own.decided || turned.decided)) {
      return Integer.signum(own.signs - turned.signs);
    }
    split++;
    int predicted = Double.compare(scores[pair.first] + 0.0, scores[pair.second] + 0.0);
    return predicted == 0 ? Integer.compare(pair.first, pair.second) : predicted;
  }

  /** The answers about the present rows. */
  public synchronized int answers() {
    return answers;
  }

  /** The answers that name a key which the table lacks. */
  public int unmatched() {
    return unmatched;
  }

  /**
   * The answers that were set aside for closing a cycle, and the pairs whose answers cancel out.
   */
  public int conflicts() {
    int cycles = ranking().conflicts().size();
    synchronized (this) {
      return cycles + split;
    }
  }

  /** The questions that a pair takes. */
  public int questionsPerPair() {
    return bothWays ? 2 : 1;
  }

  /** About how many questions are left. */
  public long questionsLeft() {
    return questionsPerPair() * ranking().questionsLeft();
  }

  /** About what a sort of all rows with no prediction asks: a fiftieth over log2(n!). */
  public long questionsOfPlainSort() {
    double bits =
        IntStream.rangeClosed(2, scores.length).mapToDouble(Math::log).sum() / Math.log(2);
    return questionsPerPair() * Math.round(1.02 * bits);
  }
}
