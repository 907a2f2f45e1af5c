package org.lasort.internal.jmh.time;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lasort.generators.Workload;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.InstanceSeeds;
import org.lasort.internal.jmh.experiment.Experiment;
import org.lasort.internal.jmh.experiment.ExperimentFile;
import org.lasort.internal.jmh.keys.Item;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.jmh.keys.KeyTypes;
import org.lasort.internal.jmh.keys.MemoryLayout;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Timing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One sort, from a copy of the unsorted input. The copy is made inside the measurement, because a
 * setup for each call would distort short ones; the {@code copy-only} benchmark shows its cost.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class SortBenchmark {
  /** Names the experiment file from which a fork takes the seed, the plug-ins and the table. */
  static final String EXPERIMENT_PROPERTY = "lasort.experiment";

  @Param({})
  public String workload;

  @Param({})
  public int n;

  @Param({})
  public double level;

  @Param({})
  public String algorithm;

  @Param({})
  public String comparator;

  @Param({})
  public String layout;

  private Rotation rotation;
  private @Nullable TurnTaker turns;

  @Setup
  public void setUp() throws IOException {
    setUp(ExperimentFile.read(System.getProperty(EXPERIMENT_PROPERTY)));
    int port = Integer.getInteger(TurnTaker.PORT_PROPERTY, Jmh.NO_TURNS);
    if (port != Jmh.NO_TURNS) {
      turns = new TurnTaker(port);
      turns.warmUp(this::sort);
    }
  }

  private void setUp(Experiment experiment) {
    Catalog catalog = new Catalog(experiment.plugins());
    Workload source = experiment.timings().get(0).onlyWorkload(catalog);
    Algorithm sorter =
        algorithm.equals(Timing.COPY_ONLY)
            ? null
            : catalog.algorithm(algorithm.replace(Timing.SELF_CHECK_SUFFIX, ""));
    KeyType keys = KeyTypes.find(comparator).orElseThrow();
    Cell cell = new Cell(workload, n, level);
    rotation = new Rotation(keys.clean().get());
    for (int rep = 0; rep < Rotation.instances(n); rep++) {
      rotation.add(
          source, cell, InstanceSeeds.of(experiment.seed(), source, cell, rep), sorter, keys);
    }
    // The inputs move out of the young generation now, and not during a measurement.
    System.gc();
    if (MemoryLayout.of(layout) == MemoryLayout.SCATTERED) {
      rotation.scatter(keys);
    }
  }

  /** Each iteration is one turn. */
  @Setup(Level.Iteration)
  public void awaitTurn() throws IOException {
    if (turns != null) {
      turns.awaitTurn();
    }
  }

  /** Never inlined, so that JMH's loop runs the very code that the warm-up left. */
  @Benchmark
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public Item[] sort() {
    return rotation.sortNext();
  }

  /** The code that was timed, as the JIT compiler left it, must still sort. */
  @TearDown
  public void check() throws IOException {
    awaitTurn();
    if (!algorithm.equals(Timing.COPY_ONLY)) {
      Item[] sorted = rotation.sortNext();
      rotation.check(sorted, false);
      rotation.checkWithComparator(sorted);
    }
  }
}
