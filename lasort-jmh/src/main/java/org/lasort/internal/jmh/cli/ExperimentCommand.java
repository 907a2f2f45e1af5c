package org.lasort.internal.jmh.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.experiment.Block;
import org.lasort.internal.jmh.experiment.Experiment;
import org.lasort.internal.jmh.experiment.JmhSettings;
import org.lasort.internal.jmh.experiment.Plan;
import org.lasort.internal.jmh.experiment.Planner;
import org.lasort.internal.jmh.experiment.Shard;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run}, {@code count} and {@code time} share: options laid over an experiment. */
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
abstract class ExperimentCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "ID",
      description =
          "Algorithms to run; `lasort list` shows them. Default: those that suit the input.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of all instances. Default: 1.")
  @Nullable Long seed;

  @Mixin PluginOption plugins = new PluginOption();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Do only the K-th of N even parts; `report` merges them.")
  @Nullable String shard;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The result folder. A run that was cut short resumes there. Default: one under lasort-results/.")
  @Nullable Path out;

  @Option(
      names = "--force",
      description = "Start afresh, and replace whatever results the folder holds.")
  boolean force;

  @Option(
      names = "--dry-run",
      description = "Check the experiment and say how long it would take; run nothing.")
  boolean dryRun;

  // These keep their defaults unless a command mixes them in.
  final CountOptions counting = new CountOptions();
  final TimeOptions timing = new TimeOptions();

  /** The experiment that the options then change. */
  abstract Experiment base();

  /** An experiment that takes its name from its first workload. */
  static Experiment unnamed(List<Block> counts, List<Block> timings) {
    return new Experiment(
        "", Experiment.DEFAULT_SEED, List.of(), counts, timings, JmhSettings.DEFAULT);
  }

  @Override
  public final Integer call() throws InterruptedException {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    int threads = counting.threads();
    Experiment base = base();
    List<Path> jars =
        Stream.concat(base.plugins().stream(), plugins.jars.stream()).distinct().toList();
    Catalog catalog = new Catalog(jars);
    Experiment experiment =
        new Experiment(
            base.name(),
            requireNonNullElse(seed, base.seed()),
            jars,
            overridden(base.counts(), catalog),
            overridden(base.timings(), catalog),
            timing.over(base.jmh()));
    Plan plan = Planner.plan(experiment, catalog);
    Run run = new Run(plan, part, threads, spec.commandLine());
    return dryRun ? run.describe() : run.execute(out, force);
  }

  /**
   * A preset cannot name what {@code --plugin} brings, so its workloads join in the first block's
   * shape.
   */
  private Stream<Block> withPluginWorkloads(List<Block> blocks, Catalog catalog) {
    List<String> unnamed =
        catalog.pluginWorkloads().stream()
            .filter(id -> blocks.stream().noneMatch(block -> block.workloads().contains(id)))
            .toList();
    if (plugins.jars.isEmpty() || input.given() || blocks.isEmpty() || unnamed.isEmpty()) {
      return blocks.stream();
    }
    Block first = blocks.get(0);
    Block added =
        new Block(
            "",
            unnamed,
            null,
            first.sizes(),
            List.of(),
            first.algorithms(),
            first.reps(),
            first.goals(),
            first.comparators());
    return Stream.concat(blocks.stream(), Stream.of(added));
  }

  private List<Block> overridden(List<Block> blocks, Catalog catalog) {
    return withPluginWorkloads(blocks, catalog).map(block -> overridden(block, catalog)).toList();
  }

  private Block overridden(Block block, Catalog catalog) {
    List<String> own =
        block.algorithms().isEmpty() || plugins.jars.isEmpty()
            ? block.algorithms()
            : Stream.concat(block.algorithms().stream(), catalog.pluginAlgorithms().stream())
                .toList();
    return new Block(
        block.place(),
        block.workloads(),
        block.data(),
        Block.or(input.sizes, block.sizes()),
        Block.or(input.levels, block.levels()),
        Block.or(algorithms, own),
        counting.reps == null ? block.reps() : counting.reps,
        counting.goals().or(block.goals()),
        Block.or(timing.comparators, block.comparators()));
  }
}
