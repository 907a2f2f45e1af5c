package org.lasort.internal.report.analysis;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lasort.internal.report.results.Cell;

/**
 * The scores of the algorithms that ran on one input, where lower is better. Winners are chosen
 * through this interface, so the same rules serve comparison counts and times.
 */
public interface Scoreboard {
  Cell cell();

  /** Returns the algorithms that may win: no reference sorter, and none that failed here. */
  List<String> contenders();

  /** Whether an algorithm has a score here, be it a contender or not. */
  boolean ran(String algorithm);

  /** Returns clean comparisons per item or nanoseconds per sort, or NaN if it did not run. */
  double score(String algorithm);

  /** Returns the algorithms that are contenders on any of the scoreboards. */
  static List<String> allContenders(List<? extends Scoreboard> scoreboards) {
    return scoreboards.stream().flatMap(board -> board.contenders().stream()).distinct().toList();
  }

  /** Whether there are at least two contenders. */
  default boolean hasRivals() {
    return contenders().size() > 1;
  }

  /** Returns the best contender that passes a filter. Of tied contenders, it is the first. */
  default Optional<String> best(Predicate<String> filter) {
    return contenders().stream().filter(filter).min(comparingDouble(this::score));
  }

  default Optional<String> best() {
    return best(algorithm -> true);
  }

  /** Returns the score of the best contender, or NaN if there is none. */
  default double bestScore() {
    return best().map(this::score).orElse(Double.NaN);
  }

  /** Whether one algorithm did better than another by more than measurement noise. */
  default boolean beats(String algorithm, String other) {
    return score(algorithm) < score(other);
  }
}
