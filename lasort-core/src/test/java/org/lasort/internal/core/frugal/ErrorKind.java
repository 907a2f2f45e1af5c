package org.lasort.internal.core.frugal;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Kinds of error that no built-in workload has. Each gives the true key at predicted index t. */
enum ErrorKind {
  GAUSSIAN((t, n, random) -> t + 30 * random.nextGaussian()),
  WIDE_GAUSSIAN((t, n, random) -> t + n / 10.0 * random.nextGaussian()),
  HEAVY_TAILED((t, n, random) -> t + 3 * random.nextGaussian() / random.nextGaussian()),
  GROWING_NOISE((t, n, random) -> t + 100.0 * t / n * random.nextGaussian()),
  BURSTS_OF_NOISE((t, n, random) -> t + (t / 200 % 3 == 1 ? 40 * random.nextGaussian() : 0)),
  NOISE_AND_OUTLIERS(
      (t, n, random) ->
          random.nextInt(20) == 0 ? random.nextInt(n) : t + 3 * random.nextGaussian()),
  ONLY_TOO_EARLY((t, n, random) -> random.nextInt(10) == 0 ? random.nextInt(t, n) : t),
  ONLY_TOO_LATE((t, n, random) -> random.nextInt(10) == 0 ? random.nextInt(t + 1) : t),
  BACKWARDS_WITH_NOISE((t, n, random) -> -t + 5 * random.nextGaussian()),
  BACKWARDS_WITH_OUTLIERS((t, n, random) -> random.nextInt(50) == 0 ? -random.nextInt(n) : -t),
  TWO_RUNS_IN_TURN((t, n, random) -> t % 2 * n + t),
  HUNDRED_RUNS_IN_TURN((t, n, random) -> t % 100 * n + t),
  EIGHT_RUNS_AT_RANDOM((t, n, random) -> random.nextInt(8) * n + t),
  FIFTY_RUNS_AT_RANDOM((t, n, random) -> random.nextInt(50) * n + t),
  NOISY_RUNS_AT_RANDOM(
      (t, n, random) -> random.nextInt(4) * 2 * n + t + 20 * random.nextGaussian()),
  MOVED_BLOCKS((t, n, random) -> scramble(t / 50) * 50.0 + t % 50),
  SHORT_MOVED_BLOCKS((t, n, random) -> scramble(t / 4) * 4.0 + t % 4),
  MOVED_SHUFFLED_BLOCKS((t, n, random) -> scramble(t / 32) + random.nextDouble()),
  REVERSED_BLOCKS((t, n, random) -> t / 50 * 100 - t % 50),
  LONG_REVERSED_BLOCKS((t, n, random) -> t / (n / 4) * n - t % (n / 4)),
  SAWTOOTH((t, n, random) -> t % (n / 8) + random.nextDouble()),
  SAWTOOTH_OF_EQUALS((t, n, random) -> t % (n / 8)),
  RANDOM_RUNS((t, n, random) -> t % 100 + random.nextDouble()),
  ORGAN_PIPE((t, n, random) -> Math.min(t, n - t - 0.5)),
  DRIFT((t, n, random) -> n / 4.0 * StrictMath.sin(20.0 * t / n) + t + 3 * random.nextGaussian()),
  SHUFFLED_TAIL((t, n, random) -> t < n - n / 10 ? t : n * random.nextDouble()),
  SHUFFLED_HEAD((t, n, random) -> t > n / 10 ? t : n * random.nextDouble()),
  MANY_EQUAL_KEYS((t, n, random) -> Math.rint(50.0 * t / n + random.nextGaussian())),
  FEW_KEYS_AT_RANDOM((t, n, random) -> random.nextInt(7)),
  ONE_COMMON_KEY((t, n, random) -> random.nextInt(10) == 0 ? random.nextGaussian() : 0);

  private interface Truth {
    double keyAt(int index, int n, Random random);
  }

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Truth truth;

  ErrorKind(Truth truth) {
    this.truth = truth;
  }

  /** The true keys, in predicted order. */
  double[] keys(int n, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, n).mapToDouble(t -> truth.keyAt(t, n, random) + 0.0).toArray();
  }

  private static int scramble(int block) {
    return new SplittableRandom(block).nextInt();
  }
}
