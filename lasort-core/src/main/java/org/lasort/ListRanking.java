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
  /**
   * The result of a comparison.
   *
   * @param <T> the type of the items
   * @param first one item
   * @param second the other
   * @param sign -1 if the first belongs earlier, 1 if the second does, and 0 if they are equal
   */
  public record Answer<T extends @Nullable Object>(T first, T second, int sign) {}

  private final List<T> items;
  private final Ranking ranking;
  private final ListDriver<T> driver;

  private ListRanking(int k, Collection<? extends T> items, ToDoubleFunction<? super T> score) {
    requireNonNull(score, "score");
    this.items = new ArrayList<>(requireNonNull(items, "items"));
    ranking = Ranking.top(k, this.items.stream().mapToDouble(score).toArray());
    driver = new ListDriver<>(this.items, k, ranking);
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
   * Creates a ranking of all items, with no prediction.
   *
   * @param <T> the type of the items
   * @param items the items; copied, and not changed
   * @return a ranking with no answers
   * @throws IllegalArgumentException if there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> ListRanking<T> of(Collection<? extends T> items) {
    return top(Integer.MAX_VALUE, items);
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
   * Creates a ranking of only the k least items, with no prediction.
   *
   * @param <T> the type of the items
   * @param k how many items to rank; if there are fewer, all are ranked
   * @param items the items; copied, and not changed
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k is negative, or there are over 10,000,000 items
   */
  public static <T extends @Nullable Object> ListRanking<T> top(
      int k, Collection<? extends T> items) {
    return new ListRanking<>(k, items, item -> Double.NaN);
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
    return driver.sort(requireNonNull(clean, "clean"));
  }

  /**
   * Asks several questions at once, and more as answers come. The judge is called by one thread at
   * a time: the caller's, or one that has completed an earlier call. It should not block.
   *
   * <p>Once a call has thrown anything, failed or been cancelled, no more are made, and the result
   * fails with its exception when the others have ended. Cancelling the result also stops further
   * calls. Answers that are still on their way are kept in any case, and another sort may begin
   * once they are in.
   *
   * @param judge starts a comparison, whose result is like that of {@link Comparator#compare}
   * @param maxInFlight the maximum number of calls in progress at once
   * @return a new list of the top k items in stable order, completed once all calls have ended
   * @throws IllegalArgumentException if {@code maxInFlight} is less than 1
   * @throws IllegalStateException if another sort of this ranking is under way
   */
  public CompletableFuture<List<T>> sortAsync(
      BiFunction<? super T, ? super T, ? extends CompletionStage<Integer>> judge, int maxInFlight) {
    return driver.sortAsync(judge, maxInFlight);
  }

  /**
   * Takes an answer that is already known, such as one of the {@link #answers} of an earlier
   * ranking. Items are found by {@link Object#equals}, so they may have been loaded anew or be in
   * another order. If an item is in the list several times, its copies are recorded as equal.
   *
   * @param first one item
   * @param second another
   * @param sign the result of {@code compare(first, second)}
   * @throws IllegalArgumentException if an item is not in the list, or if the two are copies of one
   *     item and the sign is not 0
   */
  public synchronized void answer(T first, T second, int sign) {
    List<Integer> firsts = driver.indicesOf(first, "first");
    List<Integer> seconds = driver.indicesOf(second, "second");
    boolean same = firsts.get(0).equals(seconds.get(0));
    if (same && sign != 0) {
      throw new IllegalArgumentException("sign is " + sign + ", but first equals second");
    }
    mergeCopies(firsts);
    mergeCopies(seconds);
    if (!same) {
      ranking.answer(firsts.get(0), seconds.get(0), sign);
    }
  }

  /** Records that the copies of an item are equal, and keeps only the first index for them all. */
  private void mergeCopies(List<Integer> copies) {
    while (copies.size() > 1) {
      ranking.answer(copies.get(0), copies.remove(copies.size() - 1), 0);
    }
  }

  /**
   * Returns the answers so far. To resume, give each to {@link #answer} of a new ranking.
   *
   * @return all of them, in the order given
   */
  public List<Answer<T>> answers() {
    return withItems(ranking.answers());
  }

  /**
   * Returns all items: the settled ones, followed by the best guess at the rest. It may be called
   * at any time, also during a sort. See {@link Ranking#order}.
   *
   * @return a new list of the items, the earliest first
   */
  public List<T> order() {
    return driver.firstItems(items.size());
  }

  /**
   * Returns the answers that contradict each other. See {@link Ranking#conflicts}.
   *
   * @return for each answer that was rejected, a list of that answer followed by a shortest chain
   *     of accepted answers that contradicts it
   */
  public List<List<Answer<T>>> conflicts() {
    return ranking.conflicts().stream().map(this::withItems).toList();
  }

  private List<Answer<T>> withItems(List<Ranking.Answer> answers) {
    return answers.stream()
        .map(each -> new Answer<T>(items.get(each.first()), items.get(each.second()), each.sign()))
        .toList();
  }

  /**
   * Returns the underlying ranking, in which the items are numbered in their order of iteration.
   * Use it to see progress. Do not call its {@link Ranking#next}.
   *
   * @return the ranking itself, not a copy
   */
  public Ranking ranking() {
    return ranking;
  }
}
