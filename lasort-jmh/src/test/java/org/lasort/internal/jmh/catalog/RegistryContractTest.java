package org.lasort.internal.jmh.catalog;

import java.util.stream.Stream;
import org.lasort.contract.OrderContract;
import org.lasort.contract.SorterUnderTest;

/**
 * Every registered algorithm sorts, and is stable if its entry says so. Small inputs are enough for
 * that, since each module tests its own sorters on large ones.
 */
class RegistryContractTest implements OrderContract {
  private static final long SEED = 7;
  private static final int MAX_ITEMS = 140;

  @Override
  public Stream<SorterUnderTest> sorters() {
    return Algorithms.all().stream()
        .filter(algorithm -> algorithm.adapter().countable())
        .map(
            each ->
                new SorterUnderTest(
                    each.id(), sorterOf(each.adapter()), each.info().stable(), MAX_ITEMS));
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
}
