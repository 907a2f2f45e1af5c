package org.lasort.internal.report.results;

/**
 * The control experiment behind the verdict on a user's table. {@link #SORTER} sorts the table once
 * with the real predictions, and once with the same values shuffled among the items. Both have the
 * same ties and the same number of missing predictions, so any saving is due to the prediction. An
 * unknown figure is NaN.
 *
 * @param clean the mean number of clean comparisons with the real predictions
 * @param shuffled the mean number with shuffled predictions
 * @param shuffledDeviation the standard deviation of that number between shuffles
 * @param shuffledLogDisplacement the shuffles' mean sum of log2(displacement + 2)
 */
public record Control(
    double clean, double shuffled, double shuffledDeviation, double shuffledLogDisplacement) {
  /**
   * The sorter of the control experiment. It benefits from ties and from every kind of good
   * prediction, even a reversed one. It is fixed, so that the verdict does not depend on which
   * sorters the user chose to count.
   */
  public static final String SORTER = "frugal";

  /**
   * The sorter that is used instead for recorded answers, which a shuffle assigns to other pairs.
   */
  public static final String RECORDED_ANSWERS_SORTER = "frugal-dirty";

  /** The value in a row that has no control. */
  public static final Control NONE = new Control(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** The control of several independent lists together. */
  public Control plus(Control other) {
    return new Control(
        clean + other.clean,
        shuffled + other.shuffled,
        Math.hypot(shuffledDeviation, other.shuffledDeviation),
        shuffledLogDisplacement + other.shuffledLogDisplacement);
  }

  public boolean known() {
    return Double.isFinite(clean) && Double.isFinite(shuffled);
  }
}
