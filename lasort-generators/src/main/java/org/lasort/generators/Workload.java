package org.lasort.generators;

import java.util.List;
import java.util.OptionalInt;

/** A family of sorting problems with predictions, whose quality a <em>level</em> sets. */
public interface Workload {
  /**
   * The name on the command line and in result files.
   *
   * @return lower-case letters, digits and hyphens
   */
  String id();

  /**
   * Makes one problem. The same arguments must give the same problem, on any thread.
   *
   * @param n the number of items
   * @param level a level that {@link #check} accepts
   * @param seed the only source of randomness
   * @return an instance of {@code n} items
   * @throws IllegalArgumentException if the workload has no such level or size
   */
  Instance generate(int n, double level, long seed);

  /**
   * What the workload is.
   *
   * @return one sentence
   */
  default String description() {
    return id();
  }

  /**
   * What a level means.
   *
   * @return a few words, fit for the axis of a chart
   */
  default String levelMeaning() {
    return "level";
  }

  /**
   * The levels to run when the user names none.
   *
   * @return at least one level
   */
  default List<Double> defaultLevels() {
    return List.of(0.0);
  }

  /**
   * The size of a workload that has only one, as a table does.
   *
   * @param level a level that {@link #check} accepts
   * @return the number of items, or nothing if any number will do
   */
  default OptionalInt fixedSize(double level) {
    return OptionalInt.empty();
  }

  /**
   * Refuses a level that has no meaning here.
   *
   * @param level a finite number
   * @throws IllegalArgumentException with one line that says which levels are allowed
   */
  default void check(double level) {}
}
