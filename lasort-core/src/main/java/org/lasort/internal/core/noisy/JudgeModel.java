package org.lasort.internal.core.noisy;

/**
 * How a judge errs. It sees the difference of two items' values through normal noise, as in
 * Thurstone's model, so it errs most on close pairs. Values have a standard deviation of 1.
 *
 * @param noise the standard deviation of that noise
 * @param bias how much better the item shown first seems to it
 * @param lapse the chance that it gives the opposite answer, however clear the difference is
 */
record JudgeModel(double noise, double bias, double lapse) {
  /** What is assumed before any answer: a judge that is wrong on about one pair in ten. */
  static final JudgeModel PRIOR = new JudgeModel(0.45, 0, 0.002);

  // How far each parameter may plausibly lie from the prior's, as a standard deviation.
  private static final double LOG_NOISE_SPREAD = 0.8;
  private static final double BIAS_SPREAD = 0.3;

  /** The prior's lapse rate counts as much as this many answers. */
  private static final double LAPSE_PRIOR_ANSWERS = 50;

  /** At 0.5 the answers would say nothing, and the fit could not recover. */
  private static final double MAX_LAPSE = 0.4;

  /** Keeps one step of the fit from overshooting. */
  private static final double MAX_LOG_NOISE_STEP = 0.3;

  /**
   * The chance that it picks the first item, if that seems better by {@code t} standard deviations.
   */
  double chanceOfFirst(double t) {
    return lapse + (1 - 2 * lapse) * Normal.cdf(t);
  }

  /** The derivative of {@link #chanceOfFirst}. */
  double slope(double t) {
    return (1 - 2 * lapse) * Normal.density(t);
  }

  /** How often it is wrong on two random items, whose difference has a variance of 2. */
  double errorRateOnRandomPairs() {
    // With the order drawn at random too, a bias acts about like further noise.
    double withoutLapses = StrictMath.atan(Math.sqrt((noise * noise + bias * bias) / 2)) / Math.PI;
    return lapse + (1 - 2 * lapse) * withoutLapses;
  }

  /** Collects the evidence of one pass over the answers, for one step of Fisher scoring. */
  final class Fit {
    private double noiseScore;
    private double noiseInformation;
    private double biasScore;
    private double biasInformation;
    private double lapses;
    private double clearAnswers;

    /**
     * Adds an answer, as predicted from all the others.
     *
     * @param t by how many standard deviations the first item should have seemed better
     * @param spread that standard deviation, from the noise and from the doubt about the two values
     */
    void add(double t, double spread, boolean firstWon, double weight) {
      double chance = chanceOfFirst(t);
      double slope = slope(t);
      double score = weight * (firstWon ? slope / chance : -slope / (1 - chance));
      double information = weight * slope * slope / (chance * (1 - chance));
      double byLogNoise = -t * noise * noise / (spread * spread);
      noiseScore += score * byLogNoise;
      noiseInformation += information * byLogNoise * byLogNoise;
      biasScore += score / spread;
      biasInformation += information / (spread * spread);
      // Only an answer that was predicted clearly tells a lapse from noise.
      double expected = Normal.cdf(firstWon ? t : -t);
      double lapsed = lapse * (1 - expected) / (firstWon ? chance : 1 - chance);
      double clarity = weight * (2 * expected - 1) * (2 * expected - 1);
      lapses += clarity * lapsed;
      clearAnswers += clarity;
    }

    JudgeModel result() {
      double logRatio = StrictMath.log(noise / PRIOR.noise);
      double noisePrecision = 1 / (LOG_NOISE_SPREAD * LOG_NOISE_SPREAD);
      double step = (noiseScore - noisePrecision * logRatio) / (noiseInformation + noisePrecision);
      double biasPrecision = 1 / (BIAS_SPREAD * BIAS_SPREAD);
      return new JudgeModel(
          noise * StrictMath.exp(Math.max(-MAX_LOG_NOISE_STEP, Math.min(MAX_LOG_NOISE_STEP, step))),
          bias + (biasScore - biasPrecision * bias) / (biasInformation + biasPrecision),
          Math.min(
              MAX_LAPSE,
              (lapses + LAPSE_PRIOR_ANSWERS * PRIOR.lapse) / (clearAnswers + LAPSE_PRIOR_ANSWERS)));
    }
  }
}
