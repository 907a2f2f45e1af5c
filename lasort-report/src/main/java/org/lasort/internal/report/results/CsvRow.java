package org.lasort.internal.report.results;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A result in the flat form in which its CSV file stores it. The components of an implementing
 * record are the file's columns, in order, so renaming or moving one changes the file format.
 *
 * <p>A {@code double} column must hold a finite number. A {@code Double} column may be empty, which
 * stands for NaN.
 *
 * @param <T> the result that the row stores
 */
interface CsvRow<T> {
  T toResult();

  /** Rounds to three decimals: finer than any measurement, yet the same on every JVM. */
  static double round(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  /** A row of {@code counts.csv}. For a group of a table, n is the size of the group. */
  record CountRow(
      String workload,
      int n,
      double level,
      String algorithm,
      int rep,
      long clean,
      long dirty,
      long seed,
      Double floor,
      Double logDisplacement,
      Double logLeft,
      Double logRight,
      Double logMinSide,
      Double logDirty,
      boolean dirtyEstimated,
      Double controlClean,
      Double shuffledClean,
      Double shuffledSd,
      Double shuffledLogDisplacement,
      String group,
      @Nullable Integer medianN)
      implements CsvRow<Count> {
    static CountRow of(Count count) {
      Cell cell = count.cell();
      InstanceFacts facts = count.instance();
      Control control = facts.control();
      return new CountRow(
          cell.workload(),
          count.items(),
          cell.level(),
          count.algorithm(),
          count.rep(),
          count.clean(),
          count.dirty(),
          facts.seed(),
          round(facts.floor()),
          round(facts.logDisplacement()),
          round(facts.logLeft()),
          round(facts.logRight()),
          round(facts.logMinSide()),
          round(facts.logDirty()),
          facts.dirtyEstimated(),
          round(control.clean()),
          round(control.shuffled()),
          round(control.shuffledDeviation()),
          round(control.shuffledLogDisplacement()),
          count.group().name(),
          count.group().equals(Group.NONE) ? null : cell.n());
    }

    @Override
    public Count toResult() {
      Control control =
          new Control(controlClean, shuffledClean, shuffledSd, shuffledLogDisplacement);
      InstanceFacts facts =
          new InstanceFacts(
              seed,
              floor,
              logDisplacement,
              logLeft,
              logRight,
              logMinSide,
              logDirty,
              dirtyEstimated,
              control.known() ? control : Control.NONE);
      Cell cell = new Cell(workload, requireNonNullElse(medianN, n), level);
      Group list = medianN == null ? Group.NONE : new Group(group, n);
      return new Count(cell, list, algorithm, rep, clean, dirty, facts);
    }
  }

  /** A row of {@code rankings.csv}. For a group of a table, n is the size of the group. */
  record RankingRow(
      String workload,
      int n,
      double level,
      String algorithm,
      int rep,
      Limit top,
      Limit width,
      long questions,
      long rounds,
      long seed,
      String group,
      @Nullable Integer medianN)
      implements CsvRow<RankingCount> {
    static RankingRow of(RankingCount count) {
      Cell cell = count.cell();
      return new RankingRow(
          cell.workload(),
          count.group().items(cell),
          cell.level(),
          count.algorithm(),
          count.rep(),
          new Limit(count.goal().top()),
          new Limit(count.goal().width()),
          count.questions(),
          count.rounds(),
          count.seed(),
          count.group().name(),
          count.group().equals(Group.NONE) ? null : cell.n());
    }

    @Override
    public RankingCount toResult() {
      Cell cell = new Cell(workload, requireNonNullElse(medianN, n), level);
      Group list = medianN == null ? Group.NONE : new Group(group, n);
      RankingGoal goal = new RankingGoal(top.value(), width.value());
      return new RankingCount(
          cell, list, algorithm, rep, goal, questions, rounds, RankingQuality.NONE, seed);
    }
  }

  /** A row of {@code weights.csv}. */
  record WeightRow(
      String workload,
      int n,
      double level,
      String algorithm,
      int placed,
      int predictor,
      double share)
      implements CsvRow<Weight> {
    static WeightRow of(Weight weight) {
      Cell cell = weight.cell();
      return new WeightRow(
          cell.workload(),
          cell.n(),
          cell.level(),
          weight.algorithm(),
          weight.placed(),
          weight.predictor(),
          round(weight.share()));
    }

    @Override
    public Weight toResult() {
      return new Weight(new Cell(workload, n, level), algorithm, placed, predictor, share);
    }
  }

  /** A row of {@code failures.csv}. */
  record FailureRow(
      String workload, int n, double level, String algorithm, int rep, long seed, String message)
      implements CsvRow<Failure> {
    static FailureRow of(Failure failure) {
      Cell cell = failure.cell();
      // Each row must be one line, because a half-written row is recognised by its missing line
      // end.
      String message = failure.message().replaceAll("\\R+", " ");
      return new FailureRow(
          cell.workload(),
          cell.n(),
          cell.level(),
          failure.algorithm(),
          failure.rep(),
          failure.seed(),
          message);
    }

    @Override
    public Failure toResult() {
      return new Failure(new Cell(workload, n, level), algorithm, rep, seed, message);
    }
  }
}
