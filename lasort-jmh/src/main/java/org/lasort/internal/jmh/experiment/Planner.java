package org.lasort.internal.jmh.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.generators.Workload;
import org.lasort.internal.generators.tables.JudgeSurvey;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.catalog.Repetition;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.JudgeInfo;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.support.Grouping;

/** Turns an experiment into jobs, and finds every mistake in it before any work is done. */
public final class Planner {
  /** Ten times the paper's grid with every algorithm; the rows of a run are held in memory. */
  private static final long MOST_SORTS = 5_000_000;

  private final Catalog catalog;
  private final Map<Block.Data, TableWorkload> tables = new LinkedHashMap<>();
  private final Map<String, Workload> workloads = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private Planner(Catalog catalog) {
    this.catalog = catalog;
  }

  public static Plan plan(Experiment experiment, Catalog catalog) {
    return new Planner(catalog).plan(experiment);
  }

  private Plan plan(Experiment asked) {
    List<Grid> counted = grids(asked.counts(), false);
    List<Grid> timed = grids(asked.timings(), true);
    String name = asked.name().isBlank() ? workloads.keySet().iterator().next() : asked.name();
    Experiment filled =
        new Experiment(
            name,
            asked.seed(),
            asked.plugins(),
            counted.stream().map(Grid::block).toList(),
            timed.stream().map(Grid::block).toList(),
            asked.jmh());
    List<String> used =
        Stream.concat(filled.counts().stream(), filled.timings().stream())
            .flatMap(block -> block.algorithms().stream())
            .toList();
    return new Plan(
        filled,
        withFingerprint(ExperimentFile.toJson(filled), asked.plugins()),
        countingJobs(counted),
        benchmarks(timed, asked.jmh()),
        Stream.concat(
                catalog.algorithms().stream().map(Algorithm::info),
                Ranker.all().stream()
                    .filter(ranker -> catalog.isOnlyRanker(ranker.id()))
                    .map(Ranker::info))
            .filter(info -> used.contains(info.id()))
            .toList(),
        workloads.values().stream()
            .map(each -> describe(each, Stream.concat(counted.stream(), timed.stream())))
            .toList(),
        List.copyOf(notes));
  }

  private static WorkloadInfo describe(Workload workload, Stream<Grid> grids) {
    List<Double> levels =
        grids
            .filter(grid -> grid.workload() == workload)
            .flatMap(grid -> grid.block().levels().stream())
            .toList();
    return new WorkloadInfo(
        workload.id(),
        workload.description(),
        workload.levelMeaning(),
        Defaults.probe(workload, levels).severalPredictors(),
        workload instanceof TableWorkload table ? table.digest() : "",
        workload instanceof TableWorkload table
            ? table.survey().map(survey -> judge(survey, table)).orElse(null)
            : null);
  }

  private static JudgeInfo judge(JudgeSurvey survey, TableWorkload table) {
    return new JudgeInfo(
        survey.answers(),
        survey.ties(),
        table.groups().stream().mapToLong(group -> group.size() * (group.size() - 1L) / 2).sum(),
        survey.pairs(),
        survey.repeated(),
        survey.split(),
        survey.triples(),
        survey.cycles(),
        survey.firstWon(),
        survey.firstWasBetter(),
        IntStream.range(0, Integer.SIZE)
            .filter(band -> survey.decided(band) > 0)
            .mapToObj(
                band -> new JudgeInfo.Band(1 << band, survey.decided(band), survey.wrong(band)))
            .toList());
  }

  private List<Grid> grids(List<Block> blocks, boolean timed) {
    List<Grid> grids = new ArrayList<>();
    for (Block block : blocks) {
      try {
        for (Workload workload : workloadsOf(block)) {
          if (workloads.computeIfAbsent(workload.id(), id -> workload) != workload) {
            throw new InputException(
                "two tables are called " + workload.id() + "; give one another \"id\"");
          }
          Grid grid = Grid.of(block, workload, catalog, timed);
          if (!grid.block().sizes().containsAll(block.sizes())) {
            notes.add(
                workload.id()
                    + " has a fixed size, so n is "
                    + grid.block().sizes().get(0)
                    + " there.");
          }
          grids.add(grid);
        }
      } catch (InputException e) {
        throw e.at(block.place());
      }
    }
    return grids;
  }

  private List<Workload> workloadsOf(Block block) {
    Block.Data data = block.data();
    if (data == null) {
      return block.workloads().stream().distinct().map(catalog::workload).toList();
    }
    TableWorkload table = tables.computeIfAbsent(data, Block.Data::load);
    if (catalog.reserves(table.id())) {
      throw new InputException(
          table.id() + " is the id of a workload; give the table another with --id");
    }
    notes.addAll(table.notes());
    return List.of(table);
  }

  /** Blocks may overlap; a sort that several ask for runs once. Small sizes come first. */
  private static List<Job.Counting> countingJobs(List<Grid> grids) {
    long sorts =
        grids.stream()
            .mapToLong(grid -> grid.size() * (grid.algorithms().size() + grid.trials().size()))
            .sum();
    if (sorts > MOST_SORTS) {
      throw new InputException(
          "the experiment has " + sorts + " sorts, and the limit is " + MOST_SORTS + "; split it");
    }
    Map<Repetition, Job.Counting> jobs = new LinkedHashMap<>();
    for (Grid grid : grids) {
      grid.repetitions()
          .forEach(
              input ->
                  jobs.merge(
                      input,
                      new Job.Counting(input, grid.algorithms(), grid.trials()),
                      Planner::union));
    }
    return jobs.values().stream().sorted(comparingInt(job -> job.cell().n())).toList();
  }

  private static Job.Counting union(Job.Counting a, Job.Counting b) {
    return new Job.Counting(
        a.input(),
        Stream.concat(a.algorithms().stream(), b.algorithms().stream()).distinct().toList(),
        Grouping.groupBy(
                Stream.concat(a.trials().stream(), b.trials().stream()).toList(),
                Job.Trial::identity)
            .values()
            .stream()
            .map(same -> same.get(0))
            .toList());
  }

  /** The harness's own cost depends on n alone, so it is timed once for each. */
  private static List<Job.Benchmark> benchmarks(List<Grid> grids, JmhSettings jmh) {
    List<Job.Benchmark> jobs = new ArrayList<>();
    Set<Object> planned = new HashSet<>();
    for (Grid grid : grids) {
      for (Cell cell : grid.cells()) {
        for (KeyType keys : grid.keys()) {
          if (planned.add(cell.n())) {
            JmhSettings once =
                jmh.once(
                    jmh.warmupIterations(),
                    jmh.iterations(),
                    jmh.iterationMillis(),
                    jmh.profilers());
            jobs.add(
                new Job.Benchmark(grid.block(), grid.workload(), cell, null, false, keys, once));
          }
          for (Algorithm algorithm : grid.algorithms()) {
            if (algorithm.adapter().suits(keys)
                && planned.add(List.of(cell, keys.id(), algorithm.id()))) {
              jobs.add(
                  new Job.Benchmark(
                      grid.block(), grid.workload(), cell, algorithm, false, keys, jmh));
            }
          }
        }
      }
    }
    if (jmh.mostForks() > 1) {
      twin(jobs).ifPresent(jobs::add);
    }
    return jobs;
  }

  /** The run checks itself on the first of the JDK's sorts that it times, or else on any sorter. */
  private static Optional<Job.Benchmark> twin(List<Job.Benchmark> jobs) {
    return jobs.stream()
        .filter(job -> job.algorithm() != null)
        .min(comparing(job -> !job.isYardstick()))
        .map(
            job ->
                new Job.Benchmark(
                    job.block(),
                    job.workload(),
                    job.cell(),
                    job.algorithm(),
                    true,
                    job.keys(),
                    job.jmh()));
  }

  /** With other code in a plug-in it is another experiment. */
  private static ObjectNode withFingerprint(ObjectNode json, List<Path> plugins) {
    StringBuilder digests = new StringBuilder();

    for (Path jar : plugins) {
      try {
        digests.append(UUID.nameUUIDFromBytes(Files.readAllBytes(jar)));
      } catch (IOException e) {
        throw InputException.cannot("read", jar, e);
      }
    }
    return digests.isEmpty()
        ? json
        : json.put(
            "fingerprint", UUID.nameUUIDFromBytes(digests.toString().getBytes(UTF_8)).toString());
  }
}
