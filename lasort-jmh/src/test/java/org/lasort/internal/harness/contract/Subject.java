package org.lasort.internal.harness.contract;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.MultiPredictorSorter;
import org.lasort.PositionalSorter;
import org.lasort.internal.harness.catalog.Adapter;
import org.lasort.internal.harness.catalog.Algorithm;
import org.lasort.internal.harness.catalog.Algorithms;
import org.lasort.internal.results.AlgorithmInfo.Family;

/**
 * A registered sorter behind one face, whatever its kind of prediction. A dirty sorter gets the
 * comparison of the positions. {@code -Dlasort.only=a,b} narrows the suite to some ids.
 */
record Subject(Algorithm algorithm, Object sorter) {
  private static final long SEED = 7;

  /** An item that knows its place in the input. */
  record Entry(int key, int ordinal) {
    static final Comparator<Entry> BY_KEY = Comparator.comparingInt(Entry::key);

    static Entry[] of(int[] keys) {
      return IntStream.range(0, keys.length)
          .mapToObj(i -> new Entry(keys[i], i))
          .toArray(Entry[]::new);
    }
  }

  static Stream<Subject> all() {
    String only = System.getProperty("lasort.only");
    return Algorithms.all().stream()
        .filter(algorithm -> algorithm.adapter().countable())
        .filter(
            algorithm -> only == null || Arrays.asList(only.split(",")).contains(algorithm.id()))
        .map(algorithm -> new Subject(algorithm, sorterOf(algorithm.adapter())));
  }

  /** The sorters of the library, which keep the whole contract. */
  static Stream<Subject> core() {
    return all()
        .filter(
            subject ->
                List.of(Family.PAPER, Family.LASORT).contains(subject.algorithm.info().family()));
  }

  private static Object sorterOf(Adapter adapter) {
    if (adapter instanceof Adapter.Positional positional) {
      return positional.sorter();
    } else if (adapter instanceof Adapter.Unaided unaided) {
      return unaided.sorter().apply(SEED);
    } else if (adapter instanceof Adapter.Dirty dirty) {
      return dirty.sorter().apply(SEED);
    }
    return ((Adapter.Multiple) adapter).sorter().apply(SEED);
  }

  /** Whether a quadratic method may be given this many items in a quick test. */
  boolean manages(int n) {
    return n <= algorithm.largestSize() / 20;
  }

  int[] order(int[] positions, IndexComparator clean) {
    return sorter instanceof PositionalSorter positional
        ? positional.order(positions, clean)
        : order(positions.length, (i, j) -> Integer.compare(positions[i], positions[j]), clean);
  }

  int[] order(int n, IndexComparator dirty, IndexComparator clean) {
    return sorter instanceof DirtySorter single
        ? single.order(n, dirty, clean)
        : ((MultiPredictorSorter) sorter).order(n, Arrays.asList(dirty, dirty), clean);
  }

  void sort(Entry[] items, int[] positions, Comparator<Entry> clean) {
    if (sorter instanceof PositionalSorter positional) {
      positional.sort(items, positions, clean);
    } else {
      sort(items, dirty(positions), clean);
    }
  }

  void sort(Entry[] items, Comparator<Entry> dirty, Comparator<Entry> clean) {
    if (sorter instanceof DirtySorter single) {
      single.sort(items, dirty, clean);
    } else {
      ((MultiPredictorSorter) sorter).sort(items, Arrays.asList(dirty, dirty), clean);
    }
  }

  void sort(List<Entry> items, int[] positions, Comparator<Entry> clean) {
    if (sorter instanceof PositionalSorter positional) {
      positional.sort(items, positions, clean);
    } else if (sorter instanceof DirtySorter single) {
      single.sort(items, dirty(positions), clean);
    } else {
      ((MultiPredictorSorter) sorter).sort(items, List.of(dirty(positions)), clean);
    }
  }

  private static Comparator<Entry> dirty(int[] positions) {
    return Comparator.comparingInt(entry -> positions[entry.ordinal()]);
  }

  @Override
  public String toString() {
    return algorithm.id();
  }
}
