package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lasort.ListRanking;
import org.lasort.Ranking;
import org.lasort.internal.io.answers.Answer;
import org.lasort.internal.io.answers.Winner;

/**
 * A table's ranking, built from the answers so far and continued by a judge. When answers are
 * withdrawn, or the judge skips a pair, it cannot go on, and a new one is built from the answers.
 */
final class TableRanking {
  /**
   * The result.
   *
   * @param order all rows, of which the wanted places come first
   * @param proved how many of the first places the answers prove
   * @param unanswered the rows that the judge has only skipped; they come last
   * @param unsure the rows whose exact place is open, because the judge skipped their neighbours
   */
  record Outcome(
      List<Integer> order,
      boolean isDone,
      int proved,
      List<Integer> unanswered,
      List<Integer> unsure) {}

  /** Answers that this ranking rests on have been withdrawn. */
  private static final class Withdrawn extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Verdicts verdicts;
  private final SkippedRows skippedRows;

  /** The rows in the ranking, and those that are deferred. */
  private final List<Integer> ranked = new ArrayList<>();

  private final List<Integer> deferred = new ArrayList<>();
  private final ListRanking<Integer> ranking;
  private volatile boolean hasInventedAnswers;

  TableRanking(TextTable rows, int places, boolean bothWays, List<Answer> answers) {
    verdicts = new Verdicts(rows, bothWays);
    skippedRows = new SkippedRows(verdicts, places);
    for (Answer answer : answers) {
      Pair pair = new Pair(rows.indexOf(answer.first()), rows.indexOf(answer.second()));
      verdicts.add(pair, answer.winner());
      if (verdicts.isSkipped(pair)) {
        skippedRows.deferOneOf(pair);
      }
    }
    int[] indexInRanking = new int[rows.items().size()];
    for (int row = 0; row < indexInRanking.length; row++) {
      indexInRanking[row] = ranked.size();
      (skippedRows.isDeferred(row) ? deferred : ranked).add(row);
    }
    ranking = ListRanking.top(places, ranked, row -> rows.items().get(row).score());
    Stream<Pair> duplicates =
        ranked.stream()
            .filter(row -> verdicts.original(row) != row)
            .map(row -> new Pair(verdicts.original(row), row));
    for (Pair pair : Stream.concat(duplicates, verdicts.pairs().stream()).toList()) {
      if (!skippedRows.isDeferred(pair.first()) && !skippedRows.isDeferred(pair.second())) {
        verdicts
            .sign(pair)
            .ifPresent(
                sign ->
                    ranking()
                        .answer(indexInRanking[pair.first()], indexInRanking[pair.second()], sign));
      }
    }
  }

  private Ranking ranking() {
    return ranking.ranking();
  }

  Verdicts verdicts() {
    return verdicts;
  }

  /**
   * Asks the judge all that is needed. Whatever the judge throws is thrown here, once the other
   * questions in flight have ended.
   *
   * @param isCurrent whether no answer has been withdrawn since this ranking was built
   * @return false if a new ranking must take over
   */
  boolean complete(Judge judge, int jobs, BooleanSupplier isCurrent) {
    SkippedRows.Questions questions = pair -> ask(judge, pair, isCurrent);
    ExecutorService workers = Executors.newFixedThreadPool(jobs, JudgeProcess::daemon);
    try {
      ranking
          .sortAsync(
              (first, second) ->
                  CompletableFuture.supplyAsync(
                      () -> compare(new Pair(first, second), questions), workers),
              jobs)
          .join();
      if (hasInventedAnswers) {
        return false;
      }
      // The deferred rows are located all at once, and then those that share a gap one by one.
      List<Integer> order = rankedOrder();
      CompletableFuture.allOf(
              deferred.stream()
                  .map(
                      row ->
                          CompletableFuture.runAsync(
                              () -> skippedRows.locate(row, order, questions), workers))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
      CompletableFuture.runAsync(() -> insertDeferred(questions), workers).join();
      return isCurrent.getAsBoolean()
          && ranked.stream().noneMatch(skippedRows::isSuspect)
          && outcome().isDone();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Withdrawn) {
        return false;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      workers.shutdownNow();
    }
  }

  /**
   * For a skipped pair it invents an answer, so that this ranking can collect the other answers.
   */
  private int compare(Pair pair, SkippedRows.Questions questions) {
    boolean isHopeless =
        skippedRows.isSuspect(pair.first()) || skippedRows.isSuspect(pair.second());
    OptionalInt sign = isHopeless ? OptionalInt.empty() : questions.sign(pair);
    if (sign.isPresent()) {
      return sign.getAsInt();
    }
    hasInventedAnswers = true;
    return skippedRows.likelyCause(pair) == pair.first() ? 1 : -1;
  }

  private OptionalInt ask(Judge judge, Pair pair, BooleanSupplier isCurrent) {
    try {
      for (Optional<Pair> shown = verdicts.nextToShow(pair);
          shown.isPresent();
          shown = verdicts.nextToShow(pair)) {
        Optional<Winner> winner =
            isCurrent.getAsBoolean() ? judge.ask(shown.get()) : Optional.empty();
        verdicts.add(shown.get(), winner.orElseThrow(Withdrawn::new));
      }
      return verdicts.sign(pair);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Judge.Stopped();
    }
  }

  private List<Integer> rankedOrder() {
    return Arrays.stream(ranking().order()).mapToObj(ranked::get).toList();
  }

  /** The result of the answers so far; where they do not suffice, the best guess. */
  Outcome outcome() {
    return insertDeferred(verdicts::sign);
  }

  private Outcome insertDeferred(SkippedRows.Questions questions) {
    Set<Pair> lacking = new HashSet<>();
    List<Integer> order = new ArrayList<>(rankedOrder());
    Map<Integer, SkippedRows.Range> unsure =
        skippedRows.insert(
            deferred,
            order,
            pair -> {
              OptionalInt sign = questions.sign(pair);
              verdicts.nextToShow(pair).ifPresent(lacking::add);
              return sign;
            });
    List<Integer> unanswered =
        Stream.concat(ranked.stream(), deferred.stream())
            .filter(row -> verdicts.skips(row) > 0 && !verdicts.isJudged(row))
            .sorted((one, other) -> verdicts.predicted(new Pair(one, other)))
            .toList();
    order.removeAll(Set.copyOf(unanswered));
    order.addAll(unanswered);
    int proved =
        unsure.values().stream()
            .mapToInt(SkippedRows.Range::low)
            .reduce(ranking().settled(), Math::min);
    return new Outcome(
        order,
        ranking().isDone() && lacking.isEmpty(),
        proved,
        unanswered,
        List.copyOf(unsure.keySet()));
  }

  /** The answers that were rejected for closing a cycle, and the pairs whose answers cancel out. */
  long conflicts() {
    return ranking().conflicts().size() + verdicts.cancelledPairs();
  }

  /** About how many pairs the ranking must still ask about. */
  long pairsLeft() {
    return ranking().questionsLeft();
  }
}
