package org.lasort.internal.frugal;

import java.util.Arrays;
import org.lasort.internal.frugal.NearLandmark.Landmark;

/**
 * A panel of experts, of which the one that has lately foreseen the landings best guides the next
 * search. Once an item is placed, every expert can be marked on it without a comparison.
 */
final class ErrorModel {
  /** No expert falls further behind than this, so that any can take over within a few items. */
  private static final double LEAST_WEIGHT = 1e-7;

  private final Expert[] experts;

  /** The likelihood of the landings under each expert, as a share of the leader's. */
  private final double[] weights;

  private int leader;

  ErrorModel(RankedList keys, int items) {
    experts =
        new Expert[] {
          new NearLandmark(Landmark.END),
          new Anywhere(),
          new OpenBlock(items),
          new NearLandmark(Landmark.FRONT),
          new NearLandmark(Landmark.PREVIOUS),
          new NearLandmark(Landmark.STRIDE),
          new NearLandmark(Landmark.CENTRE),
          new Streams(keys, items)
        };
    weights = new double[experts.length];
    Arrays.fill(weights, 0.01);
    weights[0] = 1;
  }

  void guide(Arrival arrival, Search search) {
    experts[leader].guide(arrival, search);
  }

  void learn(Arrival arrival, int rank) {
    for (int expert = 0; expert < experts.length; expert++) {
      weights[expert] *= experts[expert].learn(arrival, rank);
    }
    for (int expert = 0; expert < experts.length; expert++) {
      if (weights[expert] > weights[leader]) {
        leader = expert;
      }
    }
    double norm = 1 / weights[leader];
    for (int expert = 0; expert < experts.length; expert++) {
      weights[expert] = Math.max(LEAST_WEIGHT, weights[expert] * norm);
    }
  }

  void track(int rank, boolean newKey) {
    for (Expert expert : experts) {
      expert.track(rank, newKey);
    }
  }
}
