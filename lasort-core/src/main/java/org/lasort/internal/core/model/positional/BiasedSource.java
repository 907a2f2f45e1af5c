package org.lasort.internal.core.model.positional;

/** A cluster of the {@link BiasedSourcesExpert}. Its centre is a moving average of its members. */
final class BiasedSource extends Cluster {
  /** The centre's learning rate is LEARNING_RATE_SCALE / typical distance, to average out noise. */
  private static final double LEARNING_RATE_SCALE = 4;

  /** Even a very noisy cluster must keep up with the growing list. */
  private static final double MIN_LEARNING_RATE = 0.125;

  private double centre;

  BiasedSource(boolean atEnd) {
    super(atEnd, OffsetPrior.MOSTLY_ABOVE);
  }

  @Override
  int anchor(int keyCount) {
    return atEnd ? keyCount + 1 : (int) (centre + 0.5);
  }

  /** The cluster at the end takes the items that the others leave, and so never ends. */
  @Override
  double probability() {
    return atEnd ? share() : super.probability();
  }

  /** The cluster's probability times a heavy-tailed density, which is one-sided at the end. */
  double likelihood(int keyCount, int rank) {
    double typical = typicalDistance(keyCount);
    double spread = typical + distanceTo(keyCount, rank);
    return (atEnd ? 2 : 1) * probability() * typical * typical / (spread * spread * spread);
  }

  void update(int keyCount, int rank, boolean newKey, boolean isMember) {
    updateShare(isMember);
    double learningRate = 0;
    if (isMember) {
      learningRate =
          Math.max(MIN_LEARNING_RATE, Math.min(1, LEARNING_RATE_SCALE / typicalDistance(keyCount)));
      updateDistance(keyCount, rank);
    }
    centre += newKey && rank + 0.5 < centre ? 1 : 0;
    centre += (rank + 1 - centre) * learningRate;
  }

  /** Starts a new cluster at a rank, with an initial typical distance. */
  void reset(int rank, double typical) {
    centre = rank + 1;
    resetShare();
    resetDistance(typical);
  }
}
