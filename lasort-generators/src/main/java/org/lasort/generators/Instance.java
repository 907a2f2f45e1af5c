package org.lasort.generators;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;

/**
 * One sorting problem: the true order of the items {@code 0..n-1}, and predictions of it. Arrays
 * are shared, not copied, so nobody may change them.
 */
public final class Instance {
  private final int[] ranks;
  private final int @Nullable [] positions;
  private final double @Nullable [] scores;
  private final Supplier<List<IndexComparator>> predictors;
  private final OptionalDouble floor;

  private Instance(
      int[] ranks,
      int @Nullable [] positions,
      double @Nullable [] scores,
      Supplier<List<IndexComparator>> predictors,
      OptionalDouble floor) {
    this.ranks = ranks;
    this.positions = positions;
    this.scores = scores;
    this.predictors = predictors;
    this.floor = floor;
  }

  /**
   * A problem with a predicted position for each item.
   *
   * @param ranks the truth: a lower number is a lesser item, and equal numbers are equal items
   * @param predictedPositions the predictions
   * @return the instance
   * @throws IllegalArgumentException if the lengths differ
   * @throws NullPointerException if an argument is null
   */
  public static Instance ofPositions(int[] ranks, int[] predictedPositions) {
    checkLength(ranks, predictedPositions.length, "predictedPositions");
    IndexComparator dirty = (i, j) -> Integer.compare(predictedPositions[i], predictedPositions[j]);
    return new Instance(
        ranks, predictedPositions, null, () -> List.of(dirty), OptionalDouble.empty());
  }

  /**
   * A problem with a predicted score for each item.
   *
   * @param ranks the truth: a lower number is a lesser item, and equal numbers are equal items
   * @param scores the predictions; NaN where an item has none
   * @return the instance
   * @throws IllegalArgumentException if the lengths differ
   * @throws NullPointerException if an argument is null
   */
  public static Instance ofScores(int[] ranks, double[] scores) {
    return ofScores(ranks, scores, List.of());
  }

  /**
   * A problem with several predicted scores for each item.
   *
   * @param ranks the truth: a lower number is a lesser item, and equal numbers are equal items
   * @param scores the predictions; NaN where an item has none
   * @param otherScores further predictions, which follow the first in {@link #predictors}
   * @return the instance
   * @throws IllegalArgumentException if the lengths differ
   * @throws NullPointerException if an argument is null
   */
  public static Instance ofScores(int[] ranks, double[] scores, List<double[]> otherScores) {
    checkLength(ranks, scores.length, "scores");
    otherScores.forEach(other -> checkLength(ranks, other.length, "otherScores"));
    List<IndexComparator> dirty =
        Stream.concat(Stream.of(scores), otherScores.stream()).map(Instance::byScore).toList();
    return new Instance(ranks, null, scores, () -> dirty, OptionalDouble.empty());
  }

  private static IndexComparator byScore(double[] scores) {
    return (i, j) -> scores[i] < scores[j] ? -1 : scores[i] > scores[j] ? 1 : 0;
  }

  /**
   * A problem with dirty comparators.
   *
   * @param ranks the truth: a lower number is a lesser item, and equal numbers are equal items
   * @param predictors called before each sort, so that comparators with random answers can start
   *     from the same state for every algorithm
   * @return the instance
   */
  public static Instance ofPredictors(int[] ranks, Supplier<List<IndexComparator>> predictors) {
    return new Instance(ranks, null, null, predictors, OptionalDouble.empty());
  }

  private static void checkLength(int[] ranks, int length, String name) {
    if (length != ranks.length) {
      throw new IllegalArgumentException(
          name + " has " + length + " entries for " + ranks.length + " ranks");
    }
  }

  /**
   * Adds the information floor, for the report to draw.
   *
   * @param comparisons the fewest clean comparisons that any sorter can need on average, in all
   * @return an instance like this one
   */
  public Instance withFloor(double comparisons) {
    return new Instance(ranks, positions, scores, predictors, OptionalDouble.of(comparisons));
  }

  /**
   * The truth.
   *
   * @return a number for each item: a lower number is a lesser item
   */
  public int[] ranks() {
    return ranks;
  }

  /**
   * The predicted positions.
   *
   * @return nothing unless the instance came from {@link #ofPositions}
   */
  public Optional<int[]> predictedPositions() {
    return Optional.ofNullable(positions);
  }

  /**
   * The predicted scores.
   *
   * @return nothing unless the instance came from {@link #ofScores}
   */
  public Optional<double[]> scores() {
    return Optional.ofNullable(scores);
  }

  /**
   * The dirty comparators for one sort. Each array of positions or scores gives one, which answers
   * 0 where they are equal or missing.
   *
   * @return at least one comparator, in its starting state
   */
  public List<IndexComparator> predictors() {
    return predictors.get();
  }

  /**
   * The information floor.
   *
   * @return clean comparisons in all, where it is known
   */
  public OptionalDouble floor() {
    return floor;
  }
}
