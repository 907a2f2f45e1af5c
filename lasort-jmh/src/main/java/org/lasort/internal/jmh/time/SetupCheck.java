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
import org.lasort.internal.jmh.catalog.EnvironmentException;
import org.lasort.internal.jmh.catalog.MeasurementException;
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
 * Distinguishes a broken set-up from a broken sorter. It checks the JMH settings, and runs a trial
 * fork that generates a job's input but sorts nothing.
 */
public final class SetupCheck {
  /** The length of the trial fork's only iteration. Its time is not used. */
  private static final int TRIAL_MILLIS = 10;

  /** How many lines of a failed JVM's output an error message quotes. */
  private static final int MAX_QUOTED_LINES = 3;

  /**
   * Output that does not explain a failure: JMH's own lines, stack frames, and what a JVM prints at
   * every start.
   */
  private static final Pattern IRRELEVANT_LINE =
      Pattern.compile(
          "|[#<].*|at .*|(NOTE: )?Picked up .*|Benchmark had encountered.*|Iteration .*");

  private SetupCheck() {}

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
          ForkOptions.withInherited(ForkOptions.of(0, settings.jvmArgs())));
    }
    Set<Class<?>> profilers = new HashSet<>();
    for (ProfilerConfig profiler : JmhRunner.profilers(settings)) {
      if (!profilers.add(classOf(profiler))) {
        throw new InputException(
            "the profiler %s is given twice; give it once, with all its options, as in NAME:a=1;b=2"
                .formatted(profiler.getKlass()));
      }
    }
  }

  private static void checkAtLeast(int min, int value, String name) {
    if (value < min) {
      throw new InputException(name + " must be at least " + min + ", not " + value);
    }
  }

  private static void checkStarts(String jvm, List<String> options) {
    List<String> command = new ArrayList<>(List.of(jvm));
    command.addAll(options);
    command.add("-version");
    // This is empty if the command succeeds.
    Collection<String> errorOutput = Utils.tryWith(command.toArray(String[]::new));
    if (!errorOutput.isEmpty()) {
      String output = JvmOptions.redactedIn(String.join("\n", errorOutput), options);
      throw new InputException(
          "the JVM of the forks does not start with %s, which include the options of lasort's own JVM: %s"
              .formatted(JvmOptions.redacted(options), cause(output)));
    }
  }

  private static Class<?> classOf(ProfilerConfig profiler) {
    try {
      return ProfilerFactory.getProfilerOrException(profiler).getClass();
    } catch (ProfilerException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException(
          "JMH cannot use the profiler %s here (%s); try stack, jfr or perf"
              .formatted(profiler.getKlass(), reason),
          e);
    }
  }

  /**
   * Tries a fork for the job that needs the most memory, and refuses a set-up in which it fails.
   *
   * @return the host and the forks' JDK, for the {@code machine} column of the timings
   */
  public static String checkAndDescribeMachine(
      Experiment experiment, List<Job.Benchmark> jobs, String host) {
    Optional<Job.Benchmark> largest =
        jobs.stream()
            .sorted(Comparator.comparingLong(Job.Benchmark::bytes).reversed())
            .filter(job -> canGenerateInput(experiment, job))
            .findFirst();
    if (largest.isEmpty()) {
      return host;
    }
    try {
      String jdk = trial(experiment, largest.get());
      MachineLock.check();
      return host + ", JDK " + jdk;
    } catch (MeasurementException error) {
      throw new InputException(String.valueOf(error.getMessage()), error);
    }
  }

  /**
   * Call this after a job's fork has failed. If a fork also fails without the sorter, it returns
   * the reason.
   */
  static Optional<String> findSetupError(Experiment experiment, Job.Benchmark job) {
    try {
      if (canGenerateInput(experiment, job)) {
        trial(experiment, job);
      }
      return Optional.empty();
    } catch (MeasurementException error) {
      return Optional.ofNullable(error.getMessage());
    }
  }

  /**
   * A plug-in's workload may be broken. That is not an error of the set-up: it is recorded later,
   * and the other workloads are still timed.
   */
  private static boolean canGenerateInput(Experiment experiment, Job.Benchmark job) {
    try {
      for (int rep = 0; rep < RotatingInputs.instanceCount(job.cell().n()); rep++) {
        Problem.generate(job.workload(), job.cell(), job.seed(experiment.seed(), rep));
      }
      return true;
    } catch (Throwable workloadError) {
      EnvironmentException.throwIfCauseOf(workloadError, "the workload " + job.cell().workload());
      return false;
    }
  }

  /** Runs a trial fork, and returns the version of its JDK. */
  private static String trial(Experiment experiment, Job.Benchmark job) {
    JmhSettings full = job.jmh();
    // A profiler may need an iteration of the usual length to have anything to report.
    int millis = full.profilers().isEmpty() ? TRIAL_MILLIS : full.iterationMillis();
    JmhSettings brief = full.singleFork(0, 1, millis, full.profilers());
    try {
      Path folder = Files.createTempDirectory("lasort-trial-");
      Path log = folder.resolve(OutputFolder.JMH_LOG);
      try (JmhRunner jmh = new JmhRunner(experiment, job, folder)) {
        return jmh.run(
                SortBenchmark.class,
                BenchmarkGroupRunner.params(job, Timing.COPY_ONLY),
                brief,
                ForkOptions.of(job.bytes(), brief.jvmArgs()),
                JmhRunner.NO_TURNS)
            .getParams()
            .getJdkVersion();
      } catch (JmhRunner.UnavailableException killed) {
        throw killed;
      } catch (RuntimeException e) {
        String logged = Files.exists(log) ? cause(Files.readString(log)) : "";
        throw new MeasurementException(
            "a fork fails even with no sorter, at n = %s; check the JVM, its options and the profilers: %s"
                .formatted(job.cell().n(), logged.isEmpty() ? e.getMessage() : logged));
      } finally {
        Files.deleteIfExists(log);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new JmhRunner.UnavailableException(
          "JMH cannot write to the temporary folder %s: %s; give Java another with -Djava.io.tmpdir=DIR"
              .formatted(System.getProperty("java.io.tmpdir"), InputException.describe(e)),
          e);
    }
  }

  private static String cause(String output) {
    return output
        .lines()
        .map(String::strip)
        .filter(line -> !IRRELEVANT_LINE.matcher(line).matches())
        .distinct()
        .limit(MAX_QUOTED_LINES)
        .collect(joining(" "));
  }
}
