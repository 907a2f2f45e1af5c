package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.Ranking;
import org.lasort.internal.io.answers.Answer;
import org.lasort.internal.io.answers.Winner;

/**
 * A table's ranking, built from the answers so far and continued by a judge. When answers are
 * withdrawn, or the judge skips a pair, it cannot go on, and a new one is built from the answers.
 */
final class TableRanking {
  /** Answers that this ranking rests on have been withdrawn. */
  private static final class Withdrawn extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The new replies on a pair that the engine has asked for. */
  private record Asked(Pair pair, List<Verdicts.Reply> replies) {}

  private final int size;
  private final Verdicts verdicts;
  private final SkippedRows skippedRows;
  private final Engine engine;

  /** The rows that are left out of the engine, to be inserted afterwards. */
  private final List<Integer> deferred;

  /**
   * Whether all that the engine still wants to ask has been skipped, though it needs none of it.
   */
  private boolean isExhausted;

  /**
   * Builds a ranking.
   *
   * @param budget the most answers to use; negative for an exact ranking
   */
  TableRanking(TextTable table, int places, long budget, boolean bothWays, List<Answer> answers) {
    size = table.items().size();
    verdicts = new Verdicts(table, bothWays);
    skippedRows = new SkippedRows(verdicts, places);
    for (Answer answer : answers) {
      Pair pair = new Pair(table.indexOf(answer.first()), table.indexOf(answer.second()));
      verdicts.add(pair, answer.winner());
      if (verdicts.isSkipped(pair)) {
        skippedRows.deferOneOf(pair);
      }
    }
    // Copies of a row are equal. Only an exact ranking can be told so; the other does not see them.
    IntPredicate isRanked = row -> budget < 0 || verdicts.original(row) == row;
    Function<IntPredicate, Engine> without =
        leftOut ->
            new Engine(
                table,
                IntStream.range(0, size).filter(isRanked.and(leftOut.negate())).boxed().toList(),
                places,
                budget,
                verdicts);
    // With a judge that errs no single pair is needed, so only rows without any answer are left
    // out.
    Engine whole =
        budget >= 0 && verdicts.skippedPairs() > 0 ? without.apply(skippedRows::isSuspect) : null;
    engine =
        whole != null && whole.hasSeenErrors() ? whole : without.apply(skippedRows::isDeferred);
    Set<Integer> inEngine = Set.copyOf(engine.rows());
    deferred =
        IntStream.range(0, size)
            .filter(isRanked)
            .boxed()
            .filter(row -> !inEngine.contains(row))
            .toList();
  }

  Verdicts verdicts() {
    return verdicts;
  }

  Engine engine() {
    return engine;
  }

  /**
   * Asks the judge all that is needed. Whatever the judge throws is thrown here, once the other
   * questions in flight have ended.
   *
   * @param isCurrent whether no answer has been withdrawn since this ranking was built
   * @return false if a new ranking must take over
   */
  boolean complete(Judge judge, int jobs, BooleanSupplier isCurrent) throws InterruptedException {
    int answersBefore = verdicts.answers();
    ExecutorService workers = Executors.newFixedThreadPool(jobs, JudgeProcess::daemon);
    try {
      runEngine(
          pair -> () -> new Asked(pair, ask(judge, pair, engine::nextToShow, isCurrent)),
          workers,
          jobs);
      if (engine.isDone() || isExhausted) {
        SkippedRows.Questions questions =
            pair -> {
              ask(judge, pair, verdicts::nextToShow, isCurrent);
              return verdicts.sign(pair);
            };
        // The deferred rows are located all at once, and then those that share a gap one by one.
        List<Integer> order = deferred.isEmpty() ? List.of() : engine.order();
        CompletableFuture.allOf(
                deferred.stream()
                    .map(
                        row ->
                            CompletableFuture.runAsync(
                                () -> skippedRows.locate(row, order, questions), workers))
                    .toArray(CompletableFuture<?>[]::new))
            .join();
        skippedRows.insert(deferred, new ArrayList<>(order), questions);
      }
      // New answers may change which rows are deferred, so with skips the last pass must ask
      // nothing.
      return isCurrent.getAsBoolean()
          && (verdicts.skippedPairs() == 0 || verdicts.answers() == answersBefore);
    } catch (CompletionException | Withdrawn e) {
      Throwable cause = e instanceof Withdrawn ? e : e.getCause();
      if (cause instanceof Withdrawn) {
        return false;
      } else if (cause instanceof Error error) {
        throw error;
      }
      throw cause instanceof RuntimeException failure ? failure : e;
    } finally {
      workers.shutdownNow();
    }
  }

  /** Keeps the jobs busy until the engine is done, a job fails, or only skipped pairs are left. */
  @SuppressWarnings("FutureReturnValueIgnored") // The results come from the completion service.
  private void runEngine(Function<Pair, Callable<Asked>> task, ExecutorService workers, int jobs)
      throws InterruptedException {
    CompletionService<Asked> finished = new ExecutorCompletionService<>(workers);
    Set<Set<Integer>> refused = new HashSet<>();
    Throwable failure = null;
    boolean isStuck = false;
    int inFlight = 0;
    while (true) {
      List<Pair> pairs =
          failure != null || (isStuck && inFlight > 0) ? List.of() : engine.next(jobs - inFlight);
      isStuck = !pairs.isEmpty();
      for (Pair pair : pairs) {
        if (verdicts.hasSkip(pair)
            || skippedRows.isSuspect(pair.first())
            || skippedRows.isSuspect(pair.second())) {
          // The engine offers a withdrawn question again only when it has no other.
          engine.take(pair, List.of());
          isStuck &= !refused.add(Set.of(pair.first(), pair.second()));
        } else {
          finished.submit(task.apply(pair));
          inFlight++;
          isStuck = false;
        }
      }
      if (inFlight == 0 && (pairs.isEmpty() || isStuck)) {
        break;
      }
      if (inFlight > 0) {
        inFlight--;
        try {
          Asked asked = finished.take().get();
          engine.take(asked.pair(), asked.replies());
        } catch (ExecutionException e) {
          failure = failure == null ? e.getCause() : failure;
        }
      }
    }
    isExhausted = isStuck && engine.hasSeenErrors();
    if (failure != null) {
      throw new CompletionException(failure);
    }
  }

  /** Shows a pair as often as {@code nextToShow} says. */
  private List<Verdicts.Reply> ask(
      Judge judge,
      Pair pair,
      Function<Pair, Optional<Pair>> nextToShow,
      BooleanSupplier isCurrent) {
    List<Verdicts.Reply> replies = new ArrayList<>();
    try {
      for (Optional<Pair> shown = nextToShow.apply(pair);
          shown.isPresent();
          shown = nextToShow.apply(pair)) {
        Optional<Winner> winner =
            isCurrent.getAsBoolean() ? judge.ask(shown.get()) : Optional.empty();
        replies.add(verdicts.add(shown.get(), winner.orElseThrow(Withdrawn::new)));
      }
      return replies;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Judge.Stopped();
    }
  }

  /** The result of the answers so far; where they do not suffice, the best guess. */
  Outcome outcome() {
    Set<Pair> lacking = new HashSet<>();
    List<Integer> order = new ArrayList<>(engine.order());
    Map<Integer, SkippedRows.Range> unsure =
        skippedRows.insert(
            deferred,
            order,
            pair -> {
              verdicts.nextToShow(pair).ifPresent(lacking::add);
              return verdicts.sign(pair);
            });
    List<Integer> unanswered =
        Stream.concat(engine.rows().stream(), deferred.stream())
            .filter(row -> verdicts.skips(row) > 0 && !verdicts.isJudged(row))
            .sorted((one, other) -> verdicts.predicted(new Pair(one, other)))
            .toList();
    order.removeAll(Set.copyOf(unanswered));
    order.addAll(unanswered);
    int settled = engine.exact().map(Ranking::settled).orElse(0);
    return new Outcome(
        new Intervals(engine, verdicts, order, size).rankedRows(unanswered, unsure),
        (engine.isDone() || isExhausted) && lacking.isEmpty(),
        unsure.values().stream().mapToInt(SkippedRows.Range::low).reduce(settled, Math::min),
        unanswered,
        List.copyOf(unsure.keySet()));
  }
}
