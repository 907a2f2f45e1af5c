package org.lasort.internal.report.results;

/**
 * The control experiment behind the verdict on a user's table: {@link #SORTER} with the prediction,
 * and with the same values dealt out to the items at random. Both have the same ties and as many
 * newcomers, so what the first saves is the prediction's doing. A figure that is not known is NaN.
 *
 * @param clean mean clean comparisons in all, with the prediction
 * @param shuffled the same with shuffled predictions
 * @param shuffledDeviation their standard deviation from one shuffle to the next
 * @param shuffledLogDisplacement their mean sum of log2(displacement + 2)
 */
public record Control(
    double clean, double shuffled, double shuffledDeviation, double shuffledLogDisplacement) {
  /**
   * It gains from ties and from every kind of good prediction, a reversed one too. Others may waste
   * a prediction, so the grade does not depend on which sorters a user counts.
   */
  public static final String SORTER = "frugal";

  /** It takes that place for recorded answers, which a shuffle deals out to other pairs. */
  public static final String RECORDED_ANSWERS_SORTER = "frugal-dirty";

  /** For a row that has none. */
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
