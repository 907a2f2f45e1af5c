package org.lasort.internal.jmh.catalog;

import org.lasort.generators.Workload;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.report.results.Cell;

/**
 * Derives the seed of an instance, and from that an independent seed for each use of randomness on
 * the instance.
 */
public final class InstanceSeeds {
  private InstanceSeeds() {}

  /** The seed of an instance. It depends on these arguments and on nothing else. */
  public static long of(long experimentSeed, Workload workload, Cell cell, int rep) {
    // A table's id is left out, so that its counts do not depend on its file name.
    long seed =
        mix(experimentSeed, workload instanceof TableWorkload ? 0 : workload.id().hashCode());
    return mix(mix(mix(seed, cell.n()), Double.doubleToLongBits(cell.level())), rep);
  }

  static long forSorter(long seed) {
    return mix(seed, 1);
  }

  static long forAdapter(long seed) {
    return mix(seed, 2);
  }

  static long forErrorSamples(long seed) {
    return mix(seed, 3);
  }

  static long forTrial(long seed, int trial) {
    return mix(mix(seed, 4), trial);
  }

  static long forGroup(long seed, int group) {
    return mix(mix(seed, 5), group);
  }

  static long forJudge(long seed) {
    return mix(seed, 6);
  }

  /** The finaliser of SplitMix64. Stored results depend on it, so it must never change. */
  private static long mix(long state, long value) {
    long z = state * 0x9E3779B97F4A7C15L + value + 1;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
