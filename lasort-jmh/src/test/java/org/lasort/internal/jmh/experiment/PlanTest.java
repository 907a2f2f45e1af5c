package org.lasort.internal.jmh.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lasort.generators.Workload;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.InstanceSeeds;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.WorkloadInfo;

/** What the presets hold, and how a plan is split. */
class PlanTest {
  private final Catalog catalog = new Catalog(List.of());

  private Plan plan(String preset) {
    return Planner.plan(ExperimentFile.read(preset).experiment(), catalog, (section, index) -> "");
  }

  @Test
  void quickHasEveryWorkload() {
    assertThat(plan("quick").workloads())
        .extracting(WorkloadInfo::id)
        .containsExactlyInAnyOrderElementsOf(
            catalog.workloads().stream().map(Workload::id).toList());
  }

  @Test
  void paperHasThePapersGrid() {
    Plan plan = plan("paper");

    assertThat(plan.counts()).filteredOn(job -> job.cell().n() == 1_000_000).hasSize(2 * 21 * 30);
    assertThat(plan.counts()).filteredOn(job -> job.cell().n() == 100_000).hasSize(5 * 21 * 30);
    assertThat(plan.algorithms())
        .extracting(AlgorithmInfo::id)
        .contains(
            "displacement", "double-hoover", "dirty-clean", "cook-kim", "frugal", "frugal-dirty");
  }

  @Test
  void shardsCoverThePlanOnceAndEvenly() {
    Plan plan = plan("paper");
    List<Job> all = new ArrayList<>();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (int k = 1; k <= 16; k++) {
      List<Job.Counting> jobs = new Shard(k, 16).counts(plan);
      all.addAll(jobs);
      seconds.accept(jobs.stream().mapToDouble(Job::seconds).sum());
    }

    assertThat(all).hasSameSizeAs(plan.counts());
    assertThat(all.stream().distinct().count()).isEqualTo(all.size());
    assertThat(seconds.getMax() / seconds.getMin()).isLessThan(1.01);
  }

  @Test
  void theTimingsOfOneInputStayInOneShard() {
    Plan plan = plan("quick");
    List<Job.Benchmark> first = new Shard(1, 2).timings(plan);
    List<Job.Benchmark> second = new Shard(2, 2).timings(plan);

    assertThat(first.size() + second.size()).isEqualTo(plan.timings().size());
    assertThat(first)
        .isNotEmpty()
        .extracting(Job::cell)
        .doesNotContainAnyElementsOf(second.stream().map(Job::cell).toList());
  }

  /** Stored counts are compared with new ones by this number. */
  @Test
  void anInstancesSeedNeverChanges() {
    assertThat(InstanceSeeds.of(1, catalog.workload("class"), new Cell("class", 1000, 0.05), 0))
        .isEqualTo(6109826200800384043L);
  }
}
