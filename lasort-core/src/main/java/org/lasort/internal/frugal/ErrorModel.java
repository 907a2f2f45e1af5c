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

  /** The first expert, which trusts the predictions, leads at the start; the others weigh this. */
  private static final double FIRST_WEIGHT = 0.1;

  private final Expert[] experts;

  /** The likelihood of the landings under each expert, as a share of the leader's. */
  private final double[] weights;

  private final Auditions auditions = new Auditions();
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
          new Frontier(),
          new Streams(keys, items)
        };
    weights = new double[experts.length];
    Arrays.fill(weights, FIRST_WEIGHT);
    weights[0] = 1;
  }

  void guide(Arrival arrival, Search search) {
    experts[leader].expect(arrival);
    experts[leader].guide(arrival, search);
  }

  /** Learns from a search that found a rank with so many questions. */
  void learn(Arrival arrival, int rank, int asked) {
    int before = leader;
    if (auditions.isOn()) {
      audition(arrival, rank);
    } else {
      experts[leader].learn(arrival, rank);
    }
    auditions.advance(asked, arrival.keys, leader != before);
  }

  /** Whether the next so many searches will be plain bisection, whatever they find. */
  boolean isIdle(int searches) {
    return experts[leader] instanceof Anywhere && auditions.restsFor(searches);
  }

  /** Notes searches that were made without the model while it was idle. */
  void skip(int searches) {
    auditions.skip(searches);
  }

  /** Notes a landing, searched for or not. */
  void track(Arrival arrival, int rank, boolean newKey) {
    if (auditions.isOnOrNear()) {
      for (Expert expert : experts) {
        expert.track(arrival, rank, newKey);
      }
    } else {
      experts[leader].track(arrival, rank, newKey);
    }
  }

  private void audition(Arrival arrival, int rank) {
    for (int at = 0; at < experts.length; at++) {
      Expert expert = experts[at];
      expert.expect(arrival);
      weights[at] *= expert.probability(arrival, rank);
      expert.learn(arrival, rank);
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
