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
 * A {@link Ranking} of objects that calls a comparator, or an asynchronous judge, for you. It keeps
 * every answer, so after a failure, repeating the call resumes where it stopped.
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
   * Creates a ranking of all items.
   *
   * @param <T> the type of the items
   * @param items the items; copied, and not changed
   * @param score called once per item; lower predicts earlier, and NaN means no prediction
   * @return a ranking with no answers
   * @throws IllegalArgumentException if there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> ListRanking<T> of(
      Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    return new ListRanking<>(Integer.MAX_VALUE, items, score);
  }

  /**
   * Creates a ranking of only the k least items.
   *
   * @param <T> the type of the items
   * @param k how many items to rank; if there are fewer, all are ranked
   * @param items the items; copied, and not changed
   * @param score called once per item; lower predicts earlier, and NaN means no prediction
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k is negative, or there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> ListRanking<T> top(
      int k, Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    return new ListRanking<>(k, items, score);
  }

  /**
   * Makes one comparison at a time, on the caller's thread. An exception from the comparator
   * reaches the caller.
   *
   * @param clean the true order
   * @return a new list of the top k items in stable order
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
   * @param judge starts a comparison, whose result is like that of {@link Comparator#compare}
   * @param mostInFlight the maximum number of calls in progress at once
   * @return a new list of the top k items in stable order, completed once all calls have ended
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
    AsyncSort sort = new AsyncSort(judge, mostInFlight);
    sort.schedule();
    return sort.result;
  }

  /**
   * Returns the underlying ranking, in which the items are numbered in their order of iteration.
   * Use it to save or restore answers, and to see progress, conflicts or the best guess. Do not
   * call its {@link Ranking#next}.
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

  /** The state of one call of {@link #sortAsync}. */
  private final class AsyncSort {
    final CompletableFuture<List<T>> result = new CompletableFuture<>();

    private final BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge;
    private final int maxInFlight;
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Counts the calls of {@link #schedule} that have not been handled yet. */
    private final AtomicInteger pendingSignals = new AtomicInteger();

    private boolean ended;

    AsyncSort(
        BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge,
        int maxInFlight) {
      this.judge = judge;
      this.maxInFlight = maxInFlight;
    }

    /**
     * Starts more calls. The first thread to enter also does the work of those that enter
     * meanwhile, so that stages which complete at once cause no recursion.
     */
    void schedule() {
      for (int open = pendingSignals.getAndIncrement() == 0 ? 1 : 0;
          open > 0;
          open = pendingSignals.addAndGet(-open)) {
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
          ended || isStopping() ? List.of() : ranking.next(maxInFlight - busy);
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
        Ranking.Question question, @Nullable Integer sign, @Nullable Throwable error) {
      if (sign == null) {
        failure.compareAndSet(null, error);
        ranking.withdraw(question);
      } else {
        ranking.answer(question.first(), question.second(), sign);
      }
      inFlight.decrementAndGet();
      schedule();
    }

    private void end() {
      Throwable error = failure.get();
      List<T> sorted = isStopping() ? List.of() : result();
      ended = true;
      running.set(false);
      if (error == null) {
        result.complete(sorted);
      } else {
        result.completeExceptionally(error);
      }
    }
  }
}
