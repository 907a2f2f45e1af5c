package org.lasort.internal.workloads;

import java.util.List;
import org.lasort.generators.Workload;

/** The registry of built-in workloads. A new workload is one class and one line here. */
public final class Workloads {
  private Workloads() {}

  /** Every built-in workload, in the order in which lists and reports show them. */
  public static List<Workload> all() {
    return List.of(
        new Classes(),
        new Decay(),
        new Population(),
        DamagedItems.goodDominating(),
        DamagedItems.badDominating(),
        DamagedItems.badDominating30(),
        Probabilistic.uniformAfresh(),
        Probabilistic.uniformFixed(),
        Probabilistic.nearAfresh(),
        Probabilistic.nearFixed(),
        MultiPredictor.mixed(),
        MultiPredictor.coins(),
        new Outliers(),
        new BlockShuffle(),
        new SwappedEnds(),
        new Rotated(),
        new Reversed(),
        new Unrelated());
  }
}
