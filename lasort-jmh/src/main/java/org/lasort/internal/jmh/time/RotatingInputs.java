package org.lasort.internal.jmh.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lasort.generators.Workload;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.MeasurementException;
import org.lasort.internal.jmh.catalog.OrderCheck;
import org.lasort.internal.jmh.catalog.Problem;
import org.lasort.internal.jmh.keys.Item;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.report.results.Cell;

/**
 * The inputs of one benchmark. Each call sorts a fresh copy of the next input, so a sort never sees
 * its own output, and the branch predictor cannot memorise one small input.
 */
final class RotatingInputs {
  /**
   * The items in all inputs together. They cause far more branches than a branch predictor can
   * remember.
   */
  private static final int TARGET_TOTAL_ITEMS = 400_000;

  private static final int MAX_INSTANCES = 4096;

  /** A fixed seed gives every sorter the same memory layout. */
  private static final long SCATTER_SEED = 1;

  private final List<Problem> problems = new ArrayList<>();
  private final List<Item[]> inputs = new ArrayList<>();
  private final List<Consumer<Item[]>> sorts = new ArrayList<>();
  private final Comparator<Item> clean;
  private int current = -1;

  RotatingInputs(Comparator<Item> clean) {
    this.clean = clean;
  }

  /**
   * How many instances to rotate through. They are the same as the first repetitions of the counts.
   */
  static int instanceCount(int n) {
    return Math.max(2, Math.min(MAX_INSTANCES, TARGET_TOTAL_ITEMS / n));
  }

  /** Adds an instance. Without an algorithm it is only copied. */
  void add(Workload workload, Cell cell, long seed, @Nullable Algorithm algorithm, KeyType keys) {
    Problem problem = Problem.generate(workload, cell, seed);
    problems.add(problem);
    inputs.add(keys.items(problem.instance().ranks()));
    sorts.add(
        algorithm == null ? items -> {} : algorithm.adapter().itemSorter(problem, keys, clean));
  }

  /**
   * Allocates all items again, in an order that follows neither the input order nor the true order.
   */
  void scatter(KeyType keys) {
    Random random = new Random(SCATTER_SEED);
    List<Item[]> byAddress = new ArrayList<>();
    for (int k = 0; k < inputs.size(); k++) {
      List<Integer> order =
          new ArrayList<>(IntStream.range(0, inputs.get(k).length).boxed().toList());
      Collections.shuffle(order, random);
      Arrays.fill(inputs.get(k), null);
      byAddress.add(keys.items(problems.get(k).instance().ranks(), order::get));
    }
    // A garbage collector moves young objects in the order in which it reaches them, but keeps old
    // objects in their order. So promote the items before the input arrays refer to them.
    System.gc();
    for (int k = 0; k < inputs.size(); k++) {
      for (Item item : byAddress.get(k)) {
        inputs.get(k)[item.index()] = item;
      }
    }
  }

  Item[] sortNext() {
    current = current + 1 == inputs.size() ? 0 : current + 1;
    Item[] items = inputs.get(current).clone();
    sorts.get(current).accept(items);
    return items;
  }

  /** Checks the latest output against the truth. */
  void check(Item[] sorted, boolean stable) {
    OrderCheck.check(
        problems.get(current), Arrays.stream(sorted).mapToInt(Item::index).toArray(), stable);
  }

  /** Checks an output against the comparator, which a sort on extracted keys never calls. */
  void checkWithComparator(Item[] sorted) {
    for (int i = 1; i < sorted.length; i++) {
      if (clean.compare(sorted[i - 1], sorted[i]) > 0) {
        throw new MeasurementException("wrong order: the comparator disagrees at place " + i);
      }
    }
  }
}
