package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Ranking} of objects that asks its own questions: of a comparator, or of a judge that
 * answers later. It keeps every answer, so after a failure the same call goes on where it stopped.
 *
 * <pre>{@code
 * List<Paper> best = ListRanking.top(10, papers, Paper::cheapScore).sort(costly);
 * }</pre>
 *
 * @param <T> the type of the items
 */
@SuppressWarnings("exports") // Users need not have JSpecify on their module path.
public final class ListRanking<T extends @Nullable Object> {
  private final List<T> items;
  private final int k;
  private final Ranking ranking;
  private final AtomicBoolean running = new AtomicBoolean();

  private ListRanking(int k, Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    requireNonNull(score, "score");
    this.items = new ArrayList<>(requireNonNull(items, "items"));
    this.k = k;
    ranking = Ranking.top(k, this.items.stream().mapToDouble(score).toArray());
  }

  /**
   * A ranking of all items.
   *
   * @param <T> the type of the items
   * @param items the items; copied, and not changed
   * @param score asked once for each item; a lower one predicts an earlier item, and NaN nothing
   * @return a ranking with no answers
   * @throws IllegalArgumentException if there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> ListRanking<T> of(
      Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    return new ListRanking<>(Integer.MAX_VALUE, items, score);
  }

  /**
   * A ranking of only the k least items.
   *
   * @param <T> the type of the items
   * @param k the number of places; more than there are items means all
   * @param items the items; copied, and not changed
   * @param score asked once for each item; a lower one predicts an earlier item, and NaN nothing
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k is negative, or there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> ListRanking<T> top(
      int k, Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    return new ListRanking<>(k, items, score);
  }

  /**
   * Asks one question after another, on the caller's thread. If the comparator throws, so does
   * this.
   *
   * @param clean the true order
   * @return a new list of the wanted places, in the stable order
   * @throws IllegalStateException if another sort of this ranking is under way
   */
  public List<T> sort(Comparator<? super T> clean) {
    requireNonNull(clean, "clean");
    begin();
    try {
      for (List<Ranking.Question> next = ranking.next(1); !next.isEmpty(); next = ranking.next(1)) {
        int first = next.get(0).first();
        int second = next.get(0).second();
        try {
          ranking.answer(first, second, clean.compare(items.get(first), items.get(second)));
        } finally {
          ranking.withdraw(next.get(0));
        }
      }
      return result();
    } finally {
      running.set(false);
    }
  }

  /**
   * Asks several questions at once, and more as answers come. The judge is called by one thread at
   * a time: the caller's, or one that has completed an earlier call. It should not block.
   *
   * <p>Once a call has failed or been cancelled, no more are made, and the result fails with its
   * exception when the others have ended. Cancelling the result also stops further calls. Answers
   * that are still on their way are kept in any case, and another sort may begin once they are in.
   *
   * @param judge starts a comparison, whose result is as of {@link Comparator#compare}
   * @param mostInFlight the most calls that may be under way at once
   * @return a new list of the wanted places, in the stable order, when no call is under way
   * @throws IllegalArgumentException if {@code mostInFlight} is less than 1
   * @throws IllegalStateException if another sort of this ranking is under way
   */
  public CompletableFuture<List<T>> sortAsync(
      BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge,
      int mostInFlight) {
    requireNonNull(judge, "judge");
    if (mostInFlight < 1) {
      throw new IllegalArgumentException("mostInFlight is " + mostInFlight + ": give 1 or more");
    }
    begin();
    Calls calls = new Calls(judge, mostInFlight);
    calls.proceed();
    return calls.result;
  }

  /**
   * What it knows, with the items numbered in their order of iteration. Use it to save or restore
   * answers, and to see progress, conflicts or the best guess; but leave asking to this class.
   *
   * @return the ranking itself, not a copy
   */
  public Ranking ranking() {
    return ranking;
  }

  private void begin() {
    if (!running.compareAndSet(false, true)) {
      throw new IllegalStateException(
          "a sort of this ranking is under way: wait for its calls to end");
    }
  }

  private List<T> result() {
    if (!ranking.isDone()) {
      throw new IllegalStateException(
          "questions from ranking().next are open: answer or withdraw them");
    }
    List<T> sorted = new ArrayList<>();
    Arrays.stream(ranking.order()).limit(k).forEach(item -> sorted.add(items.get(item)));
    return sorted;
  }

  /** One asynchronous sort. */
  private final class Calls {
    final CompletableFuture<List<T>> result = new CompletableFuture<>();

    private final BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge;
    private final int mostInFlight;
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** The calls of {@link #proceed} that are not yet dealt with. */
    private final AtomicInteger signals = new AtomicInteger();

    private boolean ended;

    Calls(
        BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge,
        int mostInFlight) {
      this.judge = judge;
      this.mostInFlight = mostInFlight;
    }

    /** Whichever thread comes first works for all, so stages that are complete do not recurse. */
    void proceed() {
      for (int open = signals.getAndIncrement() == 0 ? 1 : 0;
          open > 0;
          open = signals.addAndGet(-open)) {
        try {
          startCalls();
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
          end();
        }
      }
    }

    private boolean isStopping() {
      return failure.get() != null || result.isDone();
    }

    private void startCalls() {
      int busy = inFlight.get();
      List<Ranking.Question> questions =
          ended || isStopping() ? List.of() : ranking.next(mostInFlight - busy);
      inFlight.addAndGet(questions.size());
      questions.forEach(this::call);
      if (busy == 0 && questions.isEmpty() && !ended) {
        end();
      }
    }

    private void call(Ranking.Question question) {
      if (isStopping()) {
        complete(question, null, null);
        return;
      }
      try {
        CompletionStage<Integer> stage =
            judge.apply(items.get(question.first()), items.get(question.second()));
        requireNonNull(stage, "the judge returned null")
            .whenComplete(
                (sign, e) ->
                    complete(
                        question,
                        sign,
                        e == null && sign == null
                            ? new NullPointerException("the judge answered null")
                            : e));
      } catch (RuntimeException | Error e) {
        complete(question, null, e);
      }
    }

    private void complete(
        Ranking.Question question, @Nullable Integer sign, @Nullable Throwable fault) {
      if (sign == null) {
        failure.compareAndSet(null, fault);
        ranking.withdraw(question);
      } else {
        ranking.answer(question.first(), question.second(), sign);
      }
      inFlight.decrementAndGet();
      proceed();
    }

    private void end() {
      Throwable fault = failure.get();
      List<T> sorted = isStopping() ? List.of() : result();
      ended = true;
      running.set(false);
      if (fault == null) {
        result.complete(sorted);
      } else {
        result.completeExceptionally(fault);
      }
    }
  }
}
