package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.model.positional.AnchorExpert.Anchor;

/**
 * Predicts the rank at which each item lands, for items that are inserted in predicted order. This
 * is prediction with expert advice: each {@link Expert} is weighted by the likelihood that it gave
 * to the recent ranks, which takes no comparison once an item is placed. The experts are scored and
 * blended only as the {@link ScoringSchedule} says. At other times the <em>leader</em>, the expert
 * with the greatest weight, predicts alone.
 */
public final class LandingModel {
  /** This many consecutive insertions are enough for an idle expert to find its anchor again. */
  public static final int WARM_UP_INSERTIONS = 48;

  /** No expert falls further behind than this, so that any can take over within a few items. */
  private static final double MIN_WEIGHT = 1e-4;

  /**
   * Experts above this weight are blended. The blend uses the square roots of the weights, because
   * the leader changes more often than the weights would suggest.
   */
  private static final double MIN_BLENDED_WEIGHT = 0.001;

  /** The first {@code favourites} experts start with a weight of 1, and the others with this. */
  private static final double INITIAL_WEIGHT = 0.03;

  /** Equal keys come in stretches, so their rate is averaged over only this many searches. */
  private static final int DUPLICATE_WINDOW = 16;

  /** The prior, that no items are equal, counts as this many searches. */
  private static final int DUPLICATE_PRIOR_WEIGHT = 4;

  /** However many items are equal, the gaps between the keys keep some probability. */
  private static final double MAX_DUPLICATE_RATE = 0.99;

  private final Expert[] experts;

  /** The likelihood of the ranks under each expert, relative to the leader's. */
  private final double[] weights;

  private final ScoringSchedule scoring = new ScoringSchedule();
  private final RunningMean duplicateRate =
      new RunningMean(0, DUPLICATE_PRIOR_WEIGHT, DUPLICATE_WINDOW);
  private int leader;

  /** Creates a model for a sort of {@code items} items. */
  public LandingModel(int items) {
    this(
        /* favourites= */ 2,
        new AnchorExpert(Anchor.END),
        new SortedRunsExpert(),
        UniformForecast.EXPERT,
        new LastBlockExpert(items),
        new AnchorExpert(Anchor.FRONT),
        new AnchorExpert(Anchor.PREVIOUS),
        new AnchorExpert(Anchor.CENTRE),
        new InlierChainExpert(),
        new BiasedSourcesExpert());
  }

  private LandingModel(int favourites, Expert... experts) {
    this.experts = experts;
    weights = new double[experts.length];
    Arrays.setAll(weights, at -> at < favourites ? 1 : INITIAL_WEIGHT);
  }

  /** Creates a model for items in any order, whose ranks are relative to their predicted places. */
  public static LandingModel ofOffsets() {
    return new LandingModel(
        /* favourites= */ 2,
        new AnchorExpert(Anchor.CENTRE),
        new AnchorExpert(Anchor.FRONT),
        new AnchorExpert(Anchor.PREVIOUS),
        UniformForecast.EXPERT);
  }

  public RankDistribution predict(InsertionQuery query) {
    double gapFraction = 1 - MAX_DUPLICATE_RATE * duplicateRate.get();
    if (!scoring.isScoringWithin(0)) {
      return experts[leader].predict(query, gapFraction);
    }
    Mixture blend = new Mixture(query, gapFraction, experts.length);
    for (int at = 0; at < experts.length; at++) {
      if (weights[at] > MIN_BLENDED_WEIGHT) {
        Forecast part = experts[at].predict(query, gapFraction);
        blend.add(part, Math.sqrt(weights[at]) / part.weight(query.low(), query.high()));
      }
    }
    return blend.simplified();
  }

  /** Learns from a search that {@code predicted} guided. Call it before {@link #observe}. */
  public void learn(
      InsertionQuery query, RankDistribution predicted, int rank, boolean newKey, int questions) {
    assert query.low() <= rank && rank <= query.high();
    int previousLeader = leader;
    if (scoring.isScoringWithin(0)) {
      scoreAll(query, rank);
    } else if (predicted instanceof Forecast forecast) {
      forecast.train(rank, 1);
    }
    duplicateRate.add(newKey ? 0 : 1);
    scoring.advance(questions, query.keyCount(), leader != previousLeader);
  }

  /** Records an insertion at a rank among {@code keyCount} keys, with or without a search. */
  public void observe(int keyCount, int rank, boolean newKey) {
    if (scoring.isScoringWithin(WARM_UP_INSERTIONS)) {
      for (Expert expert : experts) {
        expert.observe(keyCount, rank, newKey);
      }
    } else {
      experts[leader].observe(keyCount, rank, newKey);
    }
  }

  /** Records that all but the first {@code keyCount} keys were removed from the list. */
  public void truncate(int keyCount) {
    for (Expert expert : experts) {
      expert.truncate(keyCount);
    }
  }

  /**
   * Returns whether the next {@code searches} predictions are certain to be uniform. If so, they
   * count as made, and the caller must not report those items to the model.
   */
  public boolean skipIfUniform(int searches) {
    if (!experts[leader].equals(UniformForecast.EXPERT)
        || scoring.isScoringWithin(WARM_UP_INSERTIONS + searches)) {
      return false;
    }
    scoring.skip(searches);
    return true;
  }

  private void scoreAll(InsertionQuery query, int rank) {
    for (int at = 0; at < experts.length; at++) {
      Forecast predicted = experts[at].predict(query, /* gapFraction= */ 1);
      weights[at] *= predicted.probability(rank);
      predicted.train(rank, 1);
    }
    for (int at = 0; at < experts.length; at++) {
      leader = weights[at] > weights[leader] ? at : leader;
    }
    double norm = 1 / weights[leader];
    for (int at = 0; at < experts.length; at++) {
      weights[at] = Math.max(MIN_WEIGHT, weights[at] * norm);
    }
  }
}
