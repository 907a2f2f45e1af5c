package org.lasort.internal.core.model;

/** The plain mean of the first {@code window} values, and then an exponential moving average. */
public final class RunningMean {
  /** Added to each value, so that a long run of zeros does not decay into slow subnormals. */
  private static final double EPSILON = 1e-12;

  private final int window;
  private int count;
  private double learningRate;
  private double mean;

  /** Starts from a prior mean that counts as {@code priorWeight} values. */
  public RunningMean(double priorMean, int priorWeight, int window) {
    this.mean = priorMean;
    this.count = priorWeight;
    this.learningRate = 1.0 / window;
    this.window = window;
  }

  public double get() {
    return mean;
  }

  public void add(double value) {
    if (count < window) {
      learningRate = 1.0 / ++count;
    }
    mean += (value + EPSILON - mean) * learningRate;
  }
}
