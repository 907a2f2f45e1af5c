package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.model.positional.NearLandmark.Landmark;

/**
 * Predicts where each item lands, for items that arrive in predicted order. It holds several {@link
 * Expert}s and follows the <em>leader</em>: the one that gave the recent landings the highest
 * probability. Once an item is placed, every expert can be scored on it without a comparison.
 */
public final class LandingModel {
  /** So many landings in a row are enough for an expert to find its landmark again. */
  public static final int WARM_UP = 48;

  /** No expert falls further behind than this, so that any can take over within a few items. */
  private static final double LEAST_WEIGHT = 1e-4;

  /**
   * In a scoring period, the experts that weigh more than this all have a say: by the root of their
   * weights, as the lead changes more often than the weights allow for.
   */
  private static final double LEAST_BLENDED = 0.001;

  /** At the start the favourites, which come first, weigh 1, and the other experts weigh this. */
  private static final double FIRST_WEIGHT = 0.03;

  /** Equal keys come in stretches, so their share is a mean over this few searches. */
  private static final int EQUAL_MEMORY = 16;

  /** The first guess, that no items are equal, weighs as much as this many searches. */
  private static final int EQUAL_GUESS_WEIGHT = 4;

  /** However many items are equal, a gap between two keys keeps some chance. */
  private static final double MOST_EQUAL_SHARE = 0.99;

  private final Expert[] experts;

  /** The likelihood of the landings under each expert, as a share of the leader's. */
  private final double[] weights;

  private final ScoringSchedule scoring = new ScoringSchedule();
  private final RunningMean equalShare = new RunningMean(0, EQUAL_GUESS_WEIGHT, EQUAL_MEMORY);
  private int leader;

  /** A model for a sort of so many items. */
  public LandingModel(int items) {
    this(
        /* favourites= */ 2,
        new NearLandmark(Landmark.END),
        new Sources(),
        Uniform.EXPERT,
        new LastBlock(items),
        new NearLandmark(Landmark.FRONT),
        new NearLandmark(Landmark.PREVIOUS),
        new NearLandmark(Landmark.CENTRE),
        new Frontier(),
        new Modes());
  }

  private LandingModel(int favourites, Expert... experts) {
    this.experts = experts;
    weights = new double[experts.length];
    Arrays.setAll(weights, at -> at < favourites ? 1 : FIRST_WEIGHT);
  }

  /** A model for items that come in any order, with ranks counted from their predicted places. */
  public static LandingModel ofOffsets() {
    return new LandingModel(
        /* favourites= */ 2,
        new NearLandmark(Landmark.CENTRE),
        new NearLandmark(Landmark.FRONT),
        new NearLandmark(Landmark.PREVIOUS),
        Uniform.EXPERT);
  }

  /** Where an item is likely to land. */
  public RankDistribution predict(Arrival arrival) {
    double gapShare = 1 - MOST_EQUAL_SHARE * equalShare.get();
    if (!scoring.startsWithin(0)) {
      return experts[leader].predict(arrival, gapShare);
    }
    Mixture blend = new Mixture(arrival, gapShare, experts.length);
    for (int at = 0; at < experts.length; at++) {
      if (weights[at] > LEAST_BLENDED) {
        Forecast part = experts[at].predict(arrival, gapShare);
        blend.add(part, Math.sqrt(weights[at]) / part.weight(arrival.low(), arrival.high()));
      }
    }
    return blend.simplified();
  }

  /**
   * Learns from a search that a prediction guided, and that took so many questions. Comes before
   * {@link #track}.
   */
  public void learn(
      Arrival arrival, RankDistribution predicted, int rank, boolean newKey, int questions) {
    assert arrival.low() <= rank && rank <= arrival.high();
    int before = leader;
    if (scoring.startsWithin(0)) {
      scoreAll(arrival, rank);
    } else if (predicted instanceof Forecast forecast) {
      forecast.teach(rank, 1);
    }
    equalShare.add(newKey ? 0 : 1);
    scoring.advance(questions, arrival.keyCount(), leader != before);
  }

  /** Notes a landing among so many keys, searched for or not. */
  public void track(int keyCount, int rank, boolean newKey) {
    if (scoring.startsWithin(WARM_UP)) {
      for (Expert expert : experts) {
        expert.track(keyCount, rank, newKey);
      }
    } else {
      experts[leader].track(keyCount, rank, newKey);
    }
  }

  /** Notes that only the first so many keys are left in the list. */
  public void truncate(int keyCount) {
    for (Expert expert : experts) {
      expert.truncate(keyCount);
    }
  }

  /**
   * Whether the next so many predictions will be uniform, wherever the items land. If so, the model
   * expects to hear no more of those items.
   */
  public boolean skipIfUniform(int searches) {
    if (!experts[leader].equals(Uniform.EXPERT) || scoring.startsWithin(WARM_UP + searches)) {
      return false;
    }
    scoring.skip(searches);
    return true;
  }

  private void scoreAll(Arrival arrival, int rank) {
    for (int at = 0; at < experts.length; at++) {
      Forecast predicted = experts[at].predict(arrival, /* gapShare= */ 1);
      weights[at] *= predicted.probability(rank);
      predicted.teach(rank, 1);
    }
    for (int at = 0; at < experts.length; at++) {
      leader = weights[at] > weights[leader] ? at : leader;
    }
    double norm = 1 / weights[leader];
    for (int at = 0; at < experts.length; at++) {
      weights[at] = Math.max(LEAST_WEIGHT, weights[at] * norm);
    }
  }
}
