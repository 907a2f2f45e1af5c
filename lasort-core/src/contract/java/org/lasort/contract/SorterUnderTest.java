package org.lasort.contract;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.MultiPredictorSorter;
import org.lasort.PositionalSorter;

/**
 * One interface to any sorter, whatever its kind of prediction. A dirty sorter is given a
 * comparator of the predicted positions.
 *
 * @param maxItems the largest input that a test may give it
 */
public record SorterUnderTest(String id, Object sorter, boolean stable, int maxItems) {
  /** A stable sorter that takes O(n log n) time. */
  public SorterUnderTest(String id, Object sorter) {
    this(id, sorter, true, Integer.MAX_VALUE);
  }

  /** An item that knows its place in the input. */
  record Entry(int key, int ordinal) {
    static final Comparator<Entry> BY_KEY = Comparator.comparingInt(Entry::key);

    static Entry[] of(int[] keys) {
      return IntStream.range(0, keys.length)
          .mapToObj(i -> new Entry(keys[i], i))
          .toArray(Entry[]::new);
    }
  }

  boolean canSort(int n) {
    return n <= maxItems;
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

  List<Entry> sorted(Collection<Entry> items, int[] positions, Comparator<Entry> clean) {
    if (sorter instanceof PositionalSorter positional) {
      return positional.sorted(items, positions, clean);
    }
    return sorter instanceof DirtySorter single
        ? single.sorted(items, dirty(positions), clean)
        : ((MultiPredictorSorter) sorter).sorted(items, List.of(dirty(positions)), clean);
  }

  private static Comparator<Entry> dirty(int[] positions) {
    return Comparator.comparingInt(entry -> positions[entry.ordinal()]);
  }

  @Override
  public String toString() {
    return id;
  }
}
