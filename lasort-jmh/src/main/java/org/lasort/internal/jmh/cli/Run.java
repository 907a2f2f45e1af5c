package org.lasort.internal.jmh.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.count.Counter;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.jmh.experiment.Plan;
import org.lasort.internal.jmh.experiment.Shard;
import org.lasort.internal.jmh.time.ForkCheck;
import org.lasort.internal.jmh.time.Timer;
import org.lasort.internal.report.results.Environment;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.Journal;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.Redaction;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.ShellWords;
import org.lasort.internal.report.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** Carries out a plan: all counts, then the timings on a quiet machine, then the report. */
final class Run {
  private static final long MEGABYTE = 1 << 20;

  private final Plan plan;
  private final Shard shard;
  private final int threads;
  private final CommandLine command;
  private final Environment environment = Machine.environment();

  Run(Plan plan, Shard shard, int threads, CommandLine command) {
    this.plan = plan;
    this.shard = shard;
    this.threads = threads;
    this.command = command;
    ForkCheck.checkSettings(plan.experiment().jmh());
    Stream.<Job>concat(plan.counts().stream(), plan.timings().stream()).forEach(Run::checkHeap);
  }

  private static void checkHeap(Job job) {
    long heap = Runtime.getRuntime().maxMemory();
    if (job.bytes() > heap) {
      throw new InputException(
          "n = "
              + job.cell().n()
              + " needs about "
              + job.bytes() / MEGABYTE
              + " MB, and the heap has "
              + heap / MEGABYTE
              + " MB; choose a smaller n, or give Java more with -Xmx (in JAVA_OPTS for scripts/lasort)");
    }
  }

  /** Says what the run would do. */
  int describe() {
    plan.notes().forEach(this::say);
    Lasort.print(command.getOut(), estimate(shard.counts(plan), shard.timings(plan)));
    Lasort.print(command.getOut(), "Fingerprint: " + fingerprint());
    return ExitCode.OK;
  }

  /**
   * By this {@code scripts/lasort-slurm} knows an experiment, with its tables and plug-ins. The
   * hidden values of JVM options give too few bits to confirm a guess at one.
   */
  private String fingerprint() {
    return "%08x%04x"
        .formatted(
            Redaction.of(manifest()).identity().hashCode(),
            plan.experiment().jmh().jvmArgs().hashCode() & 0xffff);
  }

  int execute(@Nullable Path out, boolean force) throws InterruptedException {
    Manifest manifest = manifest();
    // Before the folder is touched, so that the mended command finds it as it was.
    String machine = ForkCheck.machine(plan.experiment(), shard.timings(plan), Machine.host());
    try (OutputFolder folder = OutputFolder.lock(out == null ? defaultFolder(manifest) : out)) {
      folder.warning().ifPresent(warning -> Lasort.warn(command, warning));
      if (force) {
        folder.clear();
      }
      Journal journal = Journal.open(folder, manifest);
      plan.notes().forEach(this::say);
      measure(journal, folder.path(), machine);
      Results results = journal.finish();
      if (shard.count() == 1) {
        ReportCommand.draw(results, List.of(), null, folder.path(), command);
      } else {
        Lasort.print(
            command.getOut(),
            "Shard "
                + shard.index()
                + "/"
                + shard.count()
                + " is in "
                + folder.path()
                + "; `lasort report` merges the shards.");
      }
      results.failures().stream()
          .collect(groupingBy(Failure::algorithm, LinkedHashMap::new, toList()))
          .values()
          .forEach(this::sayFailed);
      return results.failures().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }
  }

  private void measure(Journal journal, Path folder, String machine) throws InterruptedException {
    Counter counter = new Counter(plan.experiment().seed(), journal);
    Timer timer = new Timer(plan.experiment(), journal, folder, machine);
    int split = timer.discardSplitInputs(shard.timings(plan));
    if (split > 0) {
      say(
          "Timing "
              + Numbers.counted(split, "input")
              + " again from the start, because another machine did only a part.");
    }
    List<Job.Counting> counts = counter.remaining(shard.counts(plan));
    List<Job.Benchmark> timings = timer.remaining(shard.timings(plan));
    int kept =
        journal.earlier().counts().size()
            + journal.earlier().rankings().size()
            + journal.earlier().timings().size();
    if (kept > 0) {
      say("Resuming in " + folder + ", which holds " + kept + " results; --force starts afresh.");
    }
    say(estimate(counts, timings));
    if (!counts.isEmpty()) {
      try (Progress progress = new Progress("Counting", counts, command.getErr())) {
        counter.run(counts, threads, progress::finished);
      }
    }
    if (!timings.isEmpty()) {
      try (Progress progress = new Progress("Timing", timings, command.getErr())) {
        timer.run(timings, progress::finished, warning -> Lasort.warn(command, warning));
      }
    }
  }

  private String estimate(List<Job.Counting> counts, List<Job.Benchmark> timings) {
    double seconds =
        Progress.seconds(counts) / Math.min(threads, environment.cores())
            + Progress.seconds(timings);
    String time =
        seconds < 100
            ? Math.max(1, Math.round(seconds)) + " s"
            : seconds < 6000
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    return plan.experiment().name()
        + ": "
        + counts.stream().mapToLong(Job.Counting::size).sum()
        + " sorts to count and "
        + timings.size()
        + " benchmarks to time, expected to take about "
        + time
        + ".";
  }

  /** The same command and build find the same folder, and resume; any other gets its own. */
  private Path defaultFolder(Manifest run) {
    String name = plan.experiment().name().replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    int identity = (run.identity() + run.timingSetup() + Build.CURRENT + shard).hashCode();
    return Path.of(
        "lasort-results",
        (name.isEmpty() ? "run" : name.substring(0, Math.min(60, name.length())))
            + "-%08x".formatted(identity));
  }

  private Manifest manifest() {
    String line =
        ShellWords.join(
            Stream.concat(Stream.of("lasort"), command.getParseResult().originalArgs().stream())
                .toList());
    return new Manifest(
        Manifest.FORMAT_VERSION,
        plan.experiment().name(),
        plan.json(),
        line,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        shard.index(),
        shard.count(),
        false,
        environment,
        plan.algorithms(),
        plan.workloads());
  }

  private void sayFailed(List<Failure> ofOneAlgorithm) {
    Failure first = ofOneAlgorithm.get(0);
    say(
        "lasort: "
            + first.algorithm()
            + " failed on "
            + first.cell().workload()
            + ", n "
            + first.cell().n()
            + ", level "
            + CsvWriter.number(first.cell().level())
            + ", rep "
            + first.rep()
            + " (--seed "
            + plan.experiment().seed()
            + ", instance seed "
            + first.seed()
            + "): "
            + first.message()
            + (ofOneAlgorithm.size() > 1
                ? "; failures.csv has " + (ofOneAlgorithm.size() - 1) + " more"
                : ""));
  }

  private void say(String line) {
    Lasort.print(command.getErr(), line);
  }
}
