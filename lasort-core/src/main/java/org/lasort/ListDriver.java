package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Drives an {@link ActiveRanking} for a list: it calls the judge, and maps indices to items. */
final class ListDriver<T extends @Nullable Object> {
  private final List<T> items;
  private final int k;
  private final ActiveRanking ranking;
  private final AtomicBoolean running = new AtomicBoolean();

  /** The indices of each item. It is built on demand, so that items are hashed only if need be. */
  private @Nullable Map<T, List<Integer>> indices;

  ListDriver(List<T> items, int k, ActiveRanking ranking) {
    this.items = items;
    this.k = k;
    this.ranking = ranking;
  }

  List<T> sort(Comparator<? super T> judge) {
    begin();
    try {
      for (List<Ranking.Question> next = ranking.next(1); !next.isEmpty(); next = ranking.next(1)) {
        int first = next.get(0).first();
        int second = next.get(0).second();
        try {
          ranking.answer(first, second, judge.compare(items.get(first), items.get(second)));
        } finally {
          ranking.withdraw(next.get(0));
        }
      }
      return result();
    } finally {
      running.set(false);
    }
  }

  CompletableFuture<List<T>> sortAsync(
      BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge, int maxInFlight) {
    requireNonNull(judge, "judge");
    if (maxInFlight < 1) {
      throw new IllegalArgumentException("maxInFlight is " + maxInFlight + ": give 1 or more");
    }
    begin();
    AsyncSort sort = new AsyncSort(judge, maxInFlight);
    sort.schedule();
    return sort.result;
  }

  /** The indices of an item and its copies. The name is that of the argument, for the message. */
  synchronized List<Integer> indicesOf(T item, String name) {
    if (indices == null) {
      Map<T, List<Integer>> built = new HashMap<>();
      for (int index = 0; index < items.size(); index++) {
        built.computeIfAbsent(items.get(index), key -> new ArrayList<>(1)).add(index);
      }
      indices = built;
    }
    List<Integer> found = indices.get(item);
    if (found == null) {
      throw new IllegalArgumentException(name + " is not one of the items: " + item);
    }
    return found;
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
    return firstItems(k);
  }

  List<T> firstItems(int count) {
    List<T> sorted = new ArrayList<>();
    Arrays.stream(ranking.order()).limit(count).forEach(item -> sorted.add(items.get(item)));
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
        } catch (Throwable e) {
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
        release(question);
        return;
      }
      try {
        CompletionStage<?> stage =
            judge.apply(items.get(question.first()), items.get(question.second()));
        requireNonNull(stage, "the judge returned null")
            .whenComplete((sign, error) -> complete(question, sign, error));
      } catch (Throwable e) {
        // A judge that is written in Kotlin or Scala can throw a checked exception.
        complete(question, null, e);
      }
    }

    /** Ends a call. A stage hides what its callback throws, so every failure is recorded here. */
    private void complete(
        Ranking.Question question, @Nullable Object sign, @Nullable Throwable error) {
      try {
        if (error == null) {
          int value = (Integer) requireNonNull(sign, "the judge answered null");
          ranking.answer(question.first(), question.second(), value);
        } else {
          failure.compareAndSet(null, error);
        }
      } catch (Throwable e) {
        failure.compareAndSet(null, e);
      }
      release(question);
    }

    /** Withdraws a question unless it was answered, and gives its slot to the next call. */
    private void release(Ranking.Question question) {
      ranking.withdraw(question);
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
