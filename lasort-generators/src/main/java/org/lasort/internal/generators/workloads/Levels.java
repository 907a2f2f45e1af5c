package org.lasort.internal.generators.workloads;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** What a workload's level means, the values it may take, and those run by default. */
record Levels(String meaning, int min, int max, boolean wholeNumbers, List<Double> defaults) {
  /** For a workload with nothing to vary. */
  static final Levels ONLY_ZERO = whole("level (always 0)", 0, 0, 0);

  static Levels share(String meaning, List<Double> defaults) {
    return new Levels(meaning, 0, 1, false, defaults);
  }

  static Levels whole(String meaning, int min, int max, int... defaults) {
    return new Levels(
        meaning, min, max, true, IntStream.of(defaults).asDoubleStream().boxed().toList());
  }

  /** The paper's 21 levels: twenty even steps from 0. */
  static List<Double> twentyStepsTo(int last) {
    // One division gives the same double as the decimal that a user would type.
    return IntStream.rangeClosed(0, 20).mapToObj(step -> step * last / 20.0).toList();
  }

  void check(String workload, double level) {
    if (level >= min && level <= max && (!wholeNumbers || level == Math.rint(level))) {
      return;
    }
    String allowed =
        min == max
            ? "its only level is " + min
            : "give a %snumber from %s to %s (%s)"
                .formatted(wholeNumbers ? "whole " : "", min, max, meaning);
    throw new IllegalArgumentException(workload + " has no level " + show(level) + ": " + allowed);
  }

  private static String show(double level) {
    return Math.abs(level) < 1e15
        ? BigDecimal.valueOf(level).stripTrailingZeros().toPlainString()
        : Double.toString(level);
  }
}
