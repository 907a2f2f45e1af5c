package org.lasort;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lasort.contract.ScaleContract;
import org.lasort.contract.SorterUnderTest;

/**
 * The contract suite notices a sorter that makes few comparisons, but takes quadratic time or a
 * deep stack.
 */
class QuadraticWorkTest {
  private static final class InsertionIntoAnArray implements ScaleContract {
    @Override
    public Stream<SorterUnderTest> sorters() {
      PositionalSorter sorter =
          (positions, clean) -> {
            int[] order = new int[positions.length];
            for (int item = 0; item < order.length; item++) {
              int low = 0;
              for (int high = item; low < high; ) {
                int middle = (low + high) >>> 1;
                if (clean.compare(item, order[middle]) < 0) {
                  high = middle;
                } else {
                  low = middle + 1;
                }
              }
              System.arraycopy(order, low, order, low + 1, item - low);
              order[low] = item;
            }
            return order;
          };
      return Stream.of(new SorterUnderTest("shifting", sorter));
    }
  }

  private static final class LinearRecursion implements ScaleContract {
    @Override
    public Stream<SorterUnderTest> sorters() {
      PositionalSorter sorter = (positions, clean) -> recurse(positions.length, positions, clean);
      return Stream.of(new SorterUnderTest("recursive", sorter));
    }

    private static int[] recurse(int depth, int[] positions, IndexComparator clean) {
      return depth == 0
          ? PositionalSorters.fast().order(positions, clean)
          : recurse(depth - 1, positions, clean);
    }
  }

  @Test
  void aRecursionAsDeepAsTheInputFails() {
    ScaleContract suite = new LinearRecursion();
    SorterUnderTest recursive = suite.sorters().findFirst().orElseThrow();

    assertThatThrownBy(() -> suite.hardPatternsNeedNoDeepStackAndNoQuadraticWork(recursive))
        .hasRootCauseInstanceOf(StackOverflowError.class);
  }

  @Test
  void binaryInsertionIntoAnArrayFails() {
    ScaleContract suite = new InsertionIntoAnArray();
    SorterUnderTest shifting = suite.sorters().findFirst().orElseThrow();

    assertThatThrownBy(() -> suite.hardPatternsNeedNoDeepStackAndNoQuadraticWork(shifting))
        .hasMessageContaining("steps on DESCENDING keys");
  }
}
