package org.lasort.internal.core.model.positional;

/** A place in the list near which a share of the items land, for as long as it lasts. */
abstract class Cluster extends OffsetExpert {
  /** In landings: enough to know a share of a tenth. */
  private static final int SHARE_MEMORY = 24;

  /** A new cluster is guessed to get this share, with the weight of a few landings. */
  private static final double NEW_SHARE = 0.1;

  private static final int NEW_WEIGHT = 2;

  /** The odds that a cluster has ended with its last landing. */
  private static final double ENDED = 0.02;

  /** Saves time: a cluster with less chance than this is left out of a forecast. */
  private static final double NEGLIGIBLE = 0.002;

  /** Keeps shares and chances from ending in slow subnormal numbers. */
  private static final double TINY = 1e-9;

  /** The first cluster of a set stays at the end of the list, and starts with all the items. */
  final boolean atEnd;

  private double share;
  private int landings = NEW_WEIGHT;

  /** The chance of as many landings in a row elsewhere as there have been, if it has not ended. */
  private double silence = 1;

  Cluster(boolean atEnd, Prior elsewhere) {
    super(atEnd ? Prior.BELOW : elsewhere, /* contexts= */ 1);
    this.atEnd = atEnd;
    share = atEnd ? 1 : 0;
  }

  /** The forecasts of a set, each by its chance. */
  static Forecast mix(Cluster[] clusters, Arrival arrival, double gapShare) {
    Mixture mixture = new Mixture(arrival, gapShare, clusters.length);
    for (Cluster cluster : clusters) {
      double chance = cluster.chance();
      if (cluster.atEnd || chance > NEGLIGIBLE) {
        Forecast part = cluster.predict(arrival, gapShare);
        mixture.add(part, Math.max(NEGLIGIBLE, chance) / part.weight(0, arrival.keyCount()));
      }
    }
    return mixture.simplified();
  }

  /** The one of a set that can best be spared for a new one. */
  static <C extends Cluster> C weakest(C[] clusters) {
    C weakest = clusters[1];
    for (int at = 2; at < clusters.length; at++) {
      weakest = clusters[at].chance() < weakest.chance() ? clusters[at] : weakest;
    }
    return weakest;
  }

  /** The chance that the next item is its own. */
  double chance() {
    return share * silence / (silence + ENDED);
  }

  final double share() {
    return share;
  }

  /** Counts a landing, its own or another cluster's. */
  final void trackShare(boolean own) {
    silence = own ? 1 : TINY + silence * (1 - share);
    landings = Math.min(SHARE_MEMORY, landings + 1);
    share += ((own ? 1 : TINY) - share) / landings;
  }

  final void restartShare() {
    share = NEW_SHARE;
    landings = NEW_WEIGHT;
    silence = 1;
  }
}
