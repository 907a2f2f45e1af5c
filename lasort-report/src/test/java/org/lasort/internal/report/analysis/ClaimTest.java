package org.lasort.internal.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lasort.internal.report.MadeUpRun;
import org.lasort.internal.report.analysis.Claim.Outcome;
import org.lasort.internal.report.analysis.Claim.Status;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Failure;

class ClaimTest {
  private static Outcome test(
      MadeUpRun run, String workload, int nth, Predicate<String> baselines) {
    Analysis analysis = new Analysis(run.results());
    Claim claim =
        Claim.SPECIFIC.stream()
            .filter(candidate -> candidate.appliesTo(analysis.catalog().workload(workload)))
            .toList()
            .get(nth);
    return claim.test(analysis.sweeps(workload).get(0), baselines);
  }

  /** Adds those of the paper's baselines that the tests have no figure for. */
  private static MadeUpRun withWeakBaselines(MadeUpRun run, Cell cell) {
    Claim.BASELINES.stream()
        .filter(id -> !id.equals("merge"))
        .forEach(id -> run.count(cell, id, 10));
    return run;
  }

  @Test
  void theCrossoverDependsOnTheBaselines() {
    MadeUpRun run = new MadeUpRun();
    for (double level : new double[] {0, 0.2, 0.4, 0.6, 0.8, 1}) {
      Cell cell = new Cell("good-dominating", 1000, level);
      run.count(cell, "dirty-clean", 2 + 10 * level).count(cell, "merge", 9);
      withWeakBaselines(run, cell).count(cell, "jdk-timsort", level == 0 ? 1 : 6);
    }
    Outcome weak = test(run, "good-dominating", 0, "merge"::equals);
    assertThat(weak.status()).isEqualTo(Status.HOLDS);
    assertThat(weak.winningLevels()).isEqualTo("0 to 0.6");

    Outcome strong = test(run, "good-dominating", 0, "jdk-timsort"::equals);
    assertThat(strong.status()).isEqualTo(Status.PARTLY);
    assertThat(strong.winningLevels()).isEqualTo("0.2 to 0.4");
    assertThat(strong.held()).isEqualTo(2);
    assertThat(strong.tested()).isEqualTo(4);

    Outcome quicksort = test(run, "good-dominating", 1, id -> true);
    assertThat(quicksort.status()).isEqualTo(Status.PARTLY);
    assertThat(quicksort.ratios().max()).isEqualTo(1.2);
  }

  @Test
  void bothAlgorithmsMustRunAndWin() {
    Cell cell = new Cell("class", 1000, 0.5);
    MadeUpRun run = new MadeUpRun().count(cell, "displacement", 2).count(cell, "merge", 5);
    assertThat(test(run, "class", 0, "merge"::equals).status()).isEqualTo(Status.NOT_MEASURED);
    run.count(cell, "double-hoover", 6);
    assertThat(test(run, "class", 0, "merge"::equals).status()).isEqualTo(Status.FAILS);
  }

  @Test
  void onAPopulationTableTheTwoAlgorithmsAreRivals() {
    MadeUpRun run = new MadeUpRun();
    for (int years : new int[] {1, 5, 20}) {
      Cell cell = new Cell("population-263", 263, years);
      withWeakBaselines(run, cell)
          .count(cell, "displacement", 3)
          .count(cell, "double-hoover", 4)
          .count(cell, "merge", 6);
    }
    assertThat(test(run, "population-263", 0, "merge"::equals).status()).isEqualTo(Status.HOLDS);
    assertThat(test(run, "population-263", 1, "merge"::equals).status()).isEqualTo(Status.FAILS);
  }

  @Test
  void nothingHoldsAgainstARivalThatDidNotRunOrFailed() {
    Cell cell = new Cell("population", 185, 1);
    MadeUpRun run = withWeakBaselines(new MadeUpRun(), cell).count(cell, "displacement", 3);
    Predicate<String> five = Claim.BASELINES::contains;
    assertThat(test(run, "population", 0, five).missingRivals())
        .containsExactly("merge", "double-hoover");
    assertThat(test(run.count(cell, "merge", 6), "population", 0, five).status())
        .isEqualTo(Status.NOT_MEASURED);
    assertThat(test(run.count(cell, "double-hoover", 6), "population", 0, five).status())
        .isEqualTo(Status.HOLDS);
    run.failure(new Failure(cell, "quick", 1, 1, "threw"));
    assertThat(test(run, "population", 0, five).status()).isEqualTo(Status.NOT_MEASURED);
  }

  @Test
  void aTieAtNoComparisonsIsAWinToo() {
    Cell cell = new Cell("class", 1, 0.5);
    MadeUpRun run = new MadeUpRun();
    Stream.concat(Claim.POSITIONAL.stream(), Claim.BASELINES.stream())
        .forEach(id -> run.count(cell, id, 0));
    assertThat(test(run, "class", 0, Claim.BASELINES::contains).status()).isEqualTo(Status.HOLDS);
  }
}
