package org.lasort.internal.jmh.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.lasort.internal.jmh.catalog.MeasurementException;
import org.lasort.internal.jmh.experiment.Experiment;
import org.lasort.internal.jmh.experiment.ExperimentJson;
import org.lasort.internal.jmh.experiment.JmhSettings;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.results.JvmOptions;
import org.lasort.internal.report.results.OutputFolder;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs single JMH forks on the input of one job. Several may run at once. */
public final class JmhRunner implements AutoCloseable {
  /** The value of the port for a fork that runs alone, without taking turns. */
  static final int NO_TURNS = 0;

  private static final String ALLOCATION_PROFILER = "gc";

  /** How JMH's message starts if a fork's exit code is not 0. */
  private static final String EXITED = "Forked VM failed with exit code ";

  /** The exit codes of a process that was killed by SIGHUP, SIGINT, SIGKILL or SIGTERM. */
  private static final Pattern KILLED = Pattern.compile(EXITED + "(129|130|137|143)");

  private final Path folder;
  private final Path jobFile;

  /**
   * Writes the part of the experiment that the forks need into the folder. {@link #close} deletes
   * it.
   */
  JmhRunner(Experiment whole, Job.Benchmark job, Path folder) {
    MachineLock.disableJmhLocking();
    this.folder = folder;
    // The file goes into the result folder, so that a killed run leaves nothing in the temporary
    // folder.
    jobFile = folder.resolve(".jmh-job.json").toAbsolutePath();
    ObjectNode forFork =
        ExperimentJson.toJson(
            new Experiment(
                whole.name(),
                whole.seed(),
                whole.plugins(),
                List.of(),
                List.of(job.block()),
                job.jmh()));
    // The forks do not need the settings, whose JVM options may hold a password.
    forFork.remove("jmh");
    try {
      Files.writeString(jobFile, forFork.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(jobFile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** JMH cannot run now, whatever the benchmark. The run stops, and can be resumed. */
  public static final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnavailableException(String message) {
      super(message);
    }

    UnavailableException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /**
   * Parses the profilers, each {@code name} or {@code name:options} as on JMH's command line, and
   * adds the allocation profiler.
   */
  static List<ProfilerConfig> profilers(JmhSettings settings) {
    List<ProfilerConfig> profilers = new ArrayList<>();
    for (String profiler : settings.profilers()) {
      String[] parts = profiler.split(":", 2);
      profilers.add(new ProfilerConfig(parts[0], parts.length > 1 ? parts[1] : ""));
    }
    if (profilers.stream().noneMatch(profiler -> profiler.getKlass().equals(ALLOCATION_PROFILER))) {
      profilers.add(new ProfilerConfig(ALLOCATION_PROFILER));
    }
    return profilers;
  }

  /**
   * Runs one fork of a benchmark class. The output of JMH and its profilers is appended to the
   * folder's log, with the JVM options redacted.
   *
   * @param port the port on which the fork waits for its turns, or {@link #NO_TURNS}
   * @throws MeasurementException if the fork failed
   */
  RunResult run(
      Class<?> benchmark,
      Map<String, String> params,
      JmhSettings settings,
      List<String> jvmOptions,
      int port) {
    List<String> jvmArgs = new ArrayList<>(jvmOptions);
    jvmArgs.add("-D" + SortBenchmark.EXPERIMENT_PROPERTY + "=" + jobFile);
    jvmArgs.add("-D" + TurnClient.HOST_PROPERTY + "=" + RunningFork.ADDRESS.getHostAddress());
    jvmArgs.add("-D" + TurnClient.PORT_PROPERTY + "=" + port);
    ChainedOptionsBuilder options =
        options(settings, jvmArgs).include(Pattern.quote(benchmark.getName()));
    params.forEach(options::param);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      return new Runner(
              options.build(),
              OutputFormatFactory.createFormatInstance(
                  new PrintStream(text, true, UTF_8), VerboseMode.NORMAL))
          .runSingle();
    } catch (RunnerException e) {
      throw translate(e);
    } finally {
      log(
          JvmOptions.redactedIn(
              MachineLock.withoutFalseWarning(text.toString(UTF_8)),
              ForkOptions.withInherited(settings.jvmArgs())));
    }
  }

  private synchronized void log(String text) {
    try {
      Files.writeString(folder.resolve(OutputFolder.JMH_LOG), text, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ChainedOptionsBuilder options(JmhSettings settings, List<String> jvmArgs) {
    TimeValue iteration = TimeValue.milliseconds(settings.iterationMillis());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // An iteration includes the wait for its turn.
            .timeout(TimeValue.days(1))
            .warmupIterations(settings.warmupIterations())
            .warmupTime(iteration)
            .measurementIterations(settings.iterations())
            .measurementTime(iteration)
            .jvmArgsAppend(jvmArgs.toArray(String[]::new))
            .shouldFailOnError(true);
    profilers(settings)
        .forEach(profiler -> options.addProfiler(profiler.getKlass(), profiler.getOpts()));
    return settings.jvm() == null ? options : options.jvm(settings.jvm());
  }

  private static RuntimeException translate(RunnerException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    Throwable error = cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
    if (KILLED.matcher(String.valueOf(error.getMessage())).matches()) {
      return new UnavailableException(
          "a fork was killed from outside, perhaps for lack of memory ("
              + error.getMessage()
              + "); the same command resumes",
          e);
    }
    return new MeasurementException(
        "the benchmark failed (see "
            + OutputFolder.JMH_LOG
            + "): "
            + MeasurementException.describe(error),
        error);
  }

  /** Whether a fork's JVM exited or crashed, as opposed to reporting the benchmark's exception. */
  static boolean hasCrashed(RuntimeException failure) {
    Throwable cause = failure.getCause();
    return cause != null && String.valueOf(cause.getMessage()).startsWith(EXITED);
  }
}
