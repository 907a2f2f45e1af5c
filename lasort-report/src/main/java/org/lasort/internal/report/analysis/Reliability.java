package org.lasort.internal.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.TimeRatio;
import org.lasort.internal.report.text.Numbers;

/**
 * How far a run's timings can be trusted, in sentences for the page and the terminal.
 *
 * @param races all its races
 */
public record Reliability(List<Race> races) {
  /** The self-check, the layout, and how many timings are in doubt. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    selfCheck().ifPresent(sentences::add);
    List<Timing> all = races.stream().flatMap(race -> race.timings().values().stream()).toList();
    List<String> layouts =
        races.stream().map(Race::layout).filter(layout -> !layout.isEmpty()).distinct().toList();
    if (!layouts.isEmpty()) {
      sentences.add("Layout of the items in memory: " + String.join(" and ", layouts) + ".");
    }
    long unsettled = all.stream().filter(timing -> !timing.forks().settled()).count();
    if (unsettled > 0) {
      sentences.add(
          "%d of %s never settled in warm-up; no finding rests on those."
              .formatted(unsettled, Numbers.counted(all.size(), "timing")));
    }
    long pooled =
        all.stream()
            .filter(timing -> !timing.algorithm().equals(Timing.COPY_ONLY))
            .filter(timing -> timing.forks().ns().size() < 2)
            .count();
    if (pooled > 0) {
      sentences.add(
          ("There is no interval over forks for %d of %s (one fork, or format 1). JMH's own"
                  + " interval stands in, which hides how much one JVM differs from the next.")
              .formatted(pooled, Numbers.counted(all.size(), "timing")));
    }
    return sentences;
  }

  private Optional<String> selfCheck() {
    List<Race> checked = races.stream().filter(race -> race.selfCheck().isPresent()).toList();
    return checked.stream()
        .max(Comparator.comparingDouble(race -> gap(race.selfCheck().orElseThrow())))
        .map(
            race -> {
              TimeRatio ratio = race.selfCheck().orElseThrow();
              return "Self-check: %s, timed under two names, came %s apart%s: %s%s.%s"
                  .formatted(
                      race.twin().orElseThrow().timedSorter(),
                      Numbers.percent(gap(ratio)),
                      checked.size() > 1 ? " in the worst of " + checked.size() + " races" : "",
                      Numbers.times(ratio.ratio()),
                      ratio.hasInterval() ? " (" + Numbers.interval(ratio) + ")" : "",
                      ratio.low() > 1 || ratio.high() < 1
                          ? " That interval misses 1, as one in 20 should."
                          : "");
            });
  }

  private static double gap(TimeRatio ratio) {
    return Math.max(ratio.ratio(), 1 / ratio.ratio()) - 1;
  }
}
