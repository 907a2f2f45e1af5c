package org.lasort.internal.jmh.catalog;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import org.lasort.IndexComparator;

/**
 * Counts the comparisons of one sort by wrapping its comparators, so sorters need no counting code.
 */
public final class ComparisonCounter {
  private final CallCounter clean = new CallCounter();
  private final CallCounter dirty = new CallCounter();
  private final SortedMap<Integer, double[]> weights = new TreeMap<>();
  private int nextSample = 1;

  /** A counting comparator for the problem's true order. */
  IndexComparator clean(Problem problem) {
    int[] ranks = problem.instance().ranks();
    return (i, j) -> {
      clean.add(1);
      return Integer.compare(ranks[i], ranks[j]);
    };
  }

  /** Wraps a comparator of items so that its calls count as clean comparisons. */
  public <T> Comparator<T> clean(Comparator<T> comparator) {
    return (a, b) -> {
      clean.add(1);
      return comparator.compare(a, b);
    };
  }

  IndexComparator dirty(IndexComparator comparator) {
    return (i, j) -> {
      dirty.add(1);
      return comparator.compare(i, j);
    };
  }

  /** Adds dirty comparisons that were made on this sort's behalf. */
  void addDirty(long dirtyComparisons) {
    dirty.add(dirtyComparisons);
  }

  /**
   * Records the weights at steps that grow by a third each time, because weights change mostly at
   * the start.
   */
  void recordWeights(int placed, double[] shares) {
    if (placed >= nextSample && shares.length > 1) {
      weights.put(placed, shares.clone());
      nextSample = placed + 1 + placed / 3;
    }
  }

  public long cleanComparisons() {
    return clean.sum();
  }

  public long dirtyComparisons() {
    return dirty.sum();
  }

  /** Each predictor's share of the weight, by the number of items placed. */
  public SortedMap<Integer, double[]> weightTrace() {
    return weights;
  }

  /** A thread-safe counter that costs only a plain addition on the thread that created it. */
  private static final class CallCounter {
    private final Thread owner = Thread.currentThread();
    private final LongAdder others = new LongAdder();
    private long own;

    void add(long calls) {
      if (Thread.currentThread() == owner) {
        own += calls;
      } else {
        others.add(calls);
      }
    }

    long sum() {
      return own + others.sum();
    }
  }
}
