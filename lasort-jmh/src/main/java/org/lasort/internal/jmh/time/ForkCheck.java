package org.lasort.internal.jmh.time;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.catalog.Fault;
import org.lasort.internal.jmh.catalog.InstanceSeeds;
import org.lasort.internal.jmh.catalog.Problem;
import org.lasort.internal.jmh.experiment.Experiment;
import org.lasort.internal.jmh.experiment.JmhSettings;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.results.JvmOptions;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.Timing;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.util.Utils;

/**
 * Tells faults of the set-up from those of a sorter. What the settings do not show, a trial does: a
 * fork that makes a job's input and sorts nothing.
 */
public final class ForkCheck {
  private static final int TRIAL_MILLIS = 10;
  private static final int QUOTED_LINES = 3;

  /** JMH's own lines, stack frames, and what a JVM says whether it starts or not. */
  private static final Pattern NO_CAUSE =
      Pattern.compile(
          "|[#<].*|at .*|(NOTE: )?Picked up .*|Benchmark had encountered.*|Iteration .*");

  private ForkCheck() {}

  /** Refuses settings that cannot work. It runs no benchmark. */
  public static void checkSettings(JmhSettings settings) {
    checkAtLeast(1, settings.forks(), "forks");
    checkAtLeast(0, settings.warmupIterations(), "warm-up iterations");
    checkAtLeast(1, settings.iterations(), "iterations");
    checkAtLeast(1, settings.iterationMillis(), "an iteration's milliseconds");
    String jvm = settings.jvm();
    if (jvm != null && !(Files.isRegularFile(Path.of(jvm)) && Files.isExecutable(Path.of(jvm)))) {
      throw new InputException("the JVM " + jvm + " is not a program; give the path of a bin/java");
    }
    if (jvm != null || !settings.jvmArgs().isEmpty()) {
      checkStarts(
          jvm == null ? Utils.getCurrentJvm() : jvm,
          ForkOptions.withInherited(ForkOptions.of(0, 1, settings.jvmArgs())));
    }
    Set<Class<?>> profilers = new HashSet<>();
    for (ProfilerConfig profiler : Jmh.profilers(settings)) {
      if (!profilers.add(classOf(profiler))) {
        throw new InputException(
            "the profiler "
                + profiler.getKlass()
                + " is given twice; give it once, with all its options, as in NAME:a=1;b=2");
      }
    }
  }

  private static void checkAtLeast(int least, int value, String name) {
    if (value < least) {
      throw new InputException(name + " must be at least " + least + ", not " + value);
    }
  }

  private static void checkStarts(String jvm, List<String> options) {
    List<String> command = new ArrayList<>(List.of(jvm));
    command.addAll(options);
    command.add("-version");
    // Empty if the command succeeds, and else its output.
    Collection<String> complaints = Utils.tryWith(command.toArray(String[]::new));
    if (!complaints.isEmpty()) {
      throw new InputException(
          "the JVM of the forks does not start with "
              + JvmOptions.redacted(options)
              + ", which include the options of lasort's own JVM: "
              + cause(JvmOptions.redactedIn(String.join("\n", complaints), options)));
    }
  }

  private static Class<?> classOf(ProfilerConfig profiler) {
    try {
      return ProfilerFactory.getProfilerOrException(profiler).getClass();
    } catch (ProfilerException e) {
      String why = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException(
          "JMH cannot use the profiler "
              + profiler.getKlass()
              + " here ("
              + why
              + "); try stack, jfr or perf",
          e);
    }
  }

  /**
   * Tries a fork for the job that needs the most memory, and refuses a set-up in which it fails.
   *
   * @return the host and the forks' JDK, as a timing names its machine
   */
  public static String machine(Experiment experiment, List<Job.Benchmark> jobs, String host) {
    Optional<Job.Benchmark> largest =
        jobs.stream()
            .sorted(Comparator.comparingLong(Job.Benchmark::bytes).reversed())
            .filter(job -> hasInput(experiment, job))
            .findFirst();
    if (largest.isEmpty()) {
      return host;
    }
    try {
      String jdk = trial(experiment, largest.get());
      MachineLock.check();
      return host + ", JDK " + jdk;
    } catch (Fault fault) {
      throw new InputException(String.valueOf(fault.getMessage()), fault);
    }
  }

  /** After a job's fork has failed: what is wrong, if it fails without the sorter too. */
  static Optional<String> faultOfSetUp(Experiment experiment, Job.Benchmark job) {
    try {
      if (hasInput(experiment, job)) {
        trial(experiment, job);
      }
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.ofNullable(fault.getMessage());
    }
  }

  /** A plug-in's workload may be broken. That is recorded, and the other workloads are timed. */
  private static boolean hasInput(Experiment experiment, Job.Benchmark job) {
    try {
      for (int rep = 0; rep < Rotation.instances(job.cell().n()); rep++) {
        long seed = InstanceSeeds.of(experiment.seed(), job.workload(), job.cell(), rep);
        Problem.generate(job.workload(), job.cell(), seed);
      }
      return true;
    } catch (Throwable ofTheWorkload) {
      return false;
    }
  }

  /** Returns the version of the fork's JDK. */
  private static String trial(Experiment experiment, Job.Benchmark job) {
    JmhSettings full = job.jmh();
    // A profiler may need an iteration of the usual length to have anything to report.
    int millis = full.profilers().isEmpty() ? TRIAL_MILLIS : full.iterationMillis();
    JmhSettings brief = full.once(0, 1, millis, full.profilers());
    try {
      Path folder = Files.createTempDirectory("lasort-trial-");
      Path log = folder.resolve(OutputFolder.JMH_LOG);
      try (Jmh jmh = new Jmh(experiment, job, folder)) {
        return jmh.run(
                SortBenchmark.class,
                RaceRunner.params(job, Timing.COPY_ONLY),
                brief,
                ForkOptions.of(job.bytes(), 1, brief.jvmArgs()),
                Jmh.NO_TURNS)
            .getParams()
            .getJdkVersion();
      } catch (Jmh.Unavailable killed) {
        throw killed;
      } catch (RuntimeException e) {
        String said = Files.exists(log) ? cause(Files.readString(log)) : "";
        throw new Fault(
            "a fork fails even with no sorter, at n = %s; check the JVM, its options and the profilers: %s"
                .formatted(job.cell().n(), said.isEmpty() ? e.getMessage() : said));
      } finally {
        Files.deleteIfExists(log);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new Jmh.Unavailable(
          "JMH cannot write to the temporary folder %s: %s; give Java another with -Djava.io.tmpdir=DIR"
              .formatted(System.getProperty("java.io.tmpdir"), InputException.describe(e)),
          e);
    }
  }

  private static String cause(String output) {
    return output
        .lines()
        .map(String::strip)
        .filter(line -> !NO_CAUSE.matcher(line).matches())
        .distinct()
        .limit(QUOTED_LINES)
        .collect(joining(" "));
  }
}
