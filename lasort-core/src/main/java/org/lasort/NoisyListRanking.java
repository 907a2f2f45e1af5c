package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link NoisyRanking} of objects that calls a judge for you. It keeps every answer, so after a
 * failure, repeating the call resumes where it stopped.
 *
 * <pre>{@code
 * List<Paper> best = NoisyListRanking.top(10, papers, Paper::cheapScore).sort(model);
 * }</pre>
 *
 * @param <T> the type of the items
 */
@SuppressWarnings("exports") // Users need not have JSpecify on their module path.
public final class NoisyListRanking<T extends @Nullable Object> {
  private final NoisyRanking ranking;
  private final ListDriver<T> driver;

  private NoisyListRanking(
      int k, Collection<? extends T> items, ToDoubleFunction<? super T> score, double effort) {
    requireNonNull(score, "score");
    List<T> copy = new ArrayList<>(requireNonNull(items, "items"));
    double[] scores = copy.stream().mapToDouble(score).toArray();
    ranking = NoisyRanking.top(k, scores, NoisyRanking.budget(k, scores.length, effort));
    driver = new ListDriver<>(copy, k, ranking);
  }

  /**
   * Creates a ranking of all items, with the default effort.
   *
   * @param <T> the type of the items
   * @param items the items; copied, and not changed
   * @param score called once per item; lower predicts earlier, and NaN means no prediction
   * @return a ranking with no answers
   * @throws IllegalArgumentException if there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> NoisyListRanking<T> of(
      Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    return top(Integer.MAX_VALUE, items, score);
  }

  /**
   * Creates a ranking of the first k places, with the default effort.
   *
   * @param <T> the type of the items
   * @param k how many places are wanted; if there are fewer items, all are
   * @param items the items; copied, and not changed
   * @param score called once per item; lower predicts earlier, and NaN means no prediction
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k is negative, or there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> NoisyListRanking<T> top(
      int k, Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    return top(k, items, score, NoisyRanking.DEFAULT_EFFORT);
  }

  /**
   * Creates a ranking of the first k places.
   *
   * @param <T> the type of the items
   * @param k how many places are wanted; if there are fewer items, all are
   * @param items the items; copied, and not changed
   * @param score called once per item; lower predicts earlier, and NaN means no prediction
   * @param effort how much to ask; see {@link NoisyRanking#budget}
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k or the effort is negative, or there are over 10,000,000
   *     items
   */
  public static <T extends @Nullable Object> NoisyListRanking<T> top(
      int k, Collection<? extends T> items, ToDoubleFunction<? super T> score, double effort) {
    return new NoisyListRanking<>(k, items, score, effort);
  }

  /**
   * Asks one question at a time, on the caller's thread. An exception from the judge reaches the
   * caller. Check {@link NoisyRanking#isJudgeUninformative} before you trust the result.
   *
   * @param judge compares two items in the order in which to show them; 0 is "too close to call"
   * @return a new list of the top k items, by the best estimate
   * @throws IllegalStateException if another sort of this ranking is under way
   */
  public List<T> sort(Comparator<? super T> judge) {
    return driver.sort(requireNonNull(judge, "judge"));
  }

  /**
   * Asks several questions at once, as {@link ListRanking#sortAsync} does.
   *
   * @param judge starts a comparison, whose result is like that of {@link Comparator#compare}
   * @param maxInFlight the maximum number of calls in progress at once
   * @return a new list of the top k items by the best estimate, completed once all calls have ended
   * @throws IllegalArgumentException if {@code maxInFlight} is less than 1
   * @throws IllegalStateException if another sort of this ranking is under way
   */
  public CompletableFuture<List<T>> sortAsync(
      BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge, int maxInFlight) {
    return driver.sortAsync(judge, maxInFlight);
  }

  /**
   * Takes an answer that is already known, as to resume. Items are found by {@link Object#equals};
   * of several that are equal, the first is meant.
   *
   * @param first the item that was shown first
   * @param second another
   * @param sign the result of {@code compare(first, second)}
   * @throws IllegalArgumentException if an item is not in the list, or the two are equal
   */
  public void answer(T first, T second, int sign) {
    ranking.answer(
        driver.indicesOf(first, "first").get(0), driver.indicesOf(second, "second").get(0), sign);
  }

  /**
   * Returns all items, by the best estimate so far. It may be called at any time.
   *
   * @return a new list of the items, the earliest first
   */
  public List<T> order() {
    return driver.firstItems(Integer.MAX_VALUE);
  }

  /**
   * Returns a 90% interval for an item's true place.
   *
   * @param item an item; of several that are equal, the first is meant
   * @return its places, from 0
   * @throws IllegalArgumentException if it is not in the list
   */
  public NoisyRanking.Places places(T item) {
    return ranking.places(driver.indicesOf(item, "item").get(0));
  }

  /**
   * Returns the underlying ranking, in which the items are numbered in their order of iteration.
   * Use it to see progress, and how reliable the judge is. Do not call its {@link
   * NoisyRanking#next}.
   *
   * @return the ranking itself, not a copy
   */
  public NoisyRanking ranking() {
    return ranking;
  }
}
