package org.lasort.internal.report.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lasort.internal.report.results.Control;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.text.Numbers;

/** Whether a table with several predictions is better sorted with the best of them, or with all. */
final class OneOrAll {
  private static final String WITH_ALL = "frugal-multi";

  /** A smaller difference is no reason to choose. */
  private static final double MARGIN = 0.01;

  private OneOrAll() {}

  /** From the counts of each prediction. Empty if the table has only one, or none was counted. */
  static Optional<List<String>> sentences(List<CellCounts> levels, WorkloadInfo table) {
    Optional<CellCounts> best =
        levels.stream()
            .filter(level -> Double.isFinite(alone(level)))
            .min(Comparator.comparingDouble(OneOrAll::alone));
    if (!table.severalPredictors() || best.isEmpty()) {
      return Optional.empty();
    }
    // Each level gives it the same predictions, in another order.
    double all =
        levels.stream()
            .mapToDouble(level -> level.score(WITH_ALL))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    if (Double.isNaN(all)) {
      return Optional.of(
          List.of(
              "To learn whether all predictions together do better than one, count "
                  + WITH_ALL
                  + "."));
    }
    double one = alone(best.get());
    String which =
        "%s: %s".formatted(table.levelMeaning(), Numbers.plain(best.get().cell().level()));
    String figures =
        "With all of them %s needs %s comparisons per item, and with the best that was counted alone (%s) %s needs %s."
            .formatted(WITH_ALL, Numbers.fixed(all), which, Control.SORTER, Numbers.fixed(one));
    String advice;
    if (all < (1 - MARGIN) * one) {
      advice =
          "Use all the predictions: that saves another %s."
              .formatted(Numbers.percent(1 - all / one));
    } else if (all > (1 + MARGIN) * one) {
      advice =
          "Use one prediction, if you know beforehand which is best: all together cost %s more."
              .formatted(Numbers.percent(all / one - 1));
    } else {
      advice =
          "One prediction is enough. If you cannot know beforehand which is best, use all: that costs about the same.";
    }
    return Optional.of(List.of(advice, figures));
  }

  /** What {@link Control#SORTER} needs, also if only the control ran it. */
  private static double alone(CellCounts level) {
    double counted = level.score(Control.SORTER);
    return Double.isNaN(counted) ? level.trial().perItem() : counted;
  }
}
