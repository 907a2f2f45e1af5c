package org.lasort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lasort.contract.ApiContract;
import org.lasort.contract.ComparatorContract;
import org.lasort.contract.ListContract;
import org.lasort.contract.OrderContract;
import org.lasort.contract.RankingContract;
import org.lasort.contract.ScaleContract;
import org.lasort.contract.SorterUnderTest;
import org.lasort.internal.core.fast.AutoSort;
import org.lasort.internal.core.fast.SimulatedAuto;

/** Every sorter of the library keeps the whole contract. */
class LibraryContractTest
    implements OrderContract,
        ScaleContract,
        ComparatorContract,
        ApiContract,
        ListContract,
        RankingContract {
  private static final long SEED = 7;

  @Override
  public Stream<SorterUnderTest> sorters() {
    return Stream.of(
        // The suite repeats sorts, so auto gets clocks that repeat: one for each of its methods.
        new SorterUnderTest("auto", new AutoSort(() -> 0)),
        new SorterUnderTest("auto-10ns", SimulatedAuto.overlapping(10)),
        new SorterUnderTest("auto-50ns", SimulatedAuto.at(50)),
        new SorterUnderTest("auto-500ns", SimulatedAuto.at(500)),
        new SorterUnderTest("auto-1ms", SimulatedAuto.at(1_000_000)),
        new SorterUnderTest("frugal", PositionalSorters.frugal()),
        new SorterUnderTest("fast", PositionalSorters.fast()),
        new SorterUnderTest("fast-parallel", PositionalSorters.fastParallel()),
        new SorterUnderTest("displacement", PositionalSorters.displacement()),
        new SorterUnderTest("double-hoover", PositionalSorters.doubleHoover()),
        new SorterUnderTest("one-sided-left", PositionalSorters.oneSidedLeft()),
        new SorterUnderTest("one-sided-right", PositionalSorters.oneSidedRight()),
        new SorterUnderTest("frugal-dirty", DirtySorters.frugal(SEED)),
        new SorterUnderTest("frugal-multi", DirtySorters.frugalMulti(SEED)),
        new SorterUnderTest("dirty-clean", DirtySorters.dirtyClean(SEED)),
        new SorterUnderTest("dirty-clean-linear", DirtySorters.dirtyCleanLinear(SEED)),
        new SorterUnderTest("dirty-clean-vote", DirtySorters.dirtyCleanVote(SEED, 2)),
        new SorterUnderTest("hedge", DirtySorters.hedge(SEED)),
        new SorterUnderTest("hedge-exact", DirtySorters.hedgeExact(SEED), true, 1000));
  }

  @Test
  void everyFactoryIsListed() throws ReflectiveOperationException {
    for (Class<?> factories : new Class<?>[] {PositionalSorters.class, DirtySorters.class}) {
      for (Method factory : factories.getMethods()) {
        if (Modifier.isStatic(factory.getModifiers())) {
          Object[] ones = new Object[factory.getParameterCount()];
          Arrays.fill(ones, 1);
          assertThat(sorters().<Class<?>>map(each -> each.sorter().getClass()))
              .contains(factory.invoke(null, ones).getClass());
        }
      }
    }
  }

  @Test
  void aMistypedIdFailsTheSuite() {
    assertThat(only("fast,powersort").map(SorterUnderTest::id)).containsExactly("fast");
    assertThatThrownBy(() -> only("fast,frugl")).hasMessageContaining("'frugl'");
    assertThatThrownBy(() -> only("")).hasMessageContaining("''");
  }
}
