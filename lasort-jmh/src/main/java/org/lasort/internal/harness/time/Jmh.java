package org.lasort.internal.harness.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lasort.internal.harness.catalog.Fault;
import org.lasort.internal.harness.catalog.InputException;
import org.lasort.internal.harness.experiment.Experiment;
import org.lasort.internal.harness.experiment.ExperimentFile;
import org.lasort.internal.harness.experiment.JmhSettings;
import org.lasort.internal.results.OutputFolder;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Utils;

/**
 * Runs one benchmark at a time in forked JVMs, so that each result can be stored when it is made.
 */
public final class Jmh {

  private static final String ALLOCATION_PROFILER = "gc";

  private Jmh() {}

  /** A benchmark's result, and JMH's own JSON for it. */
  record Outcome(RunResult result, String json) {}

  /** JMH cannot run now, whatever the benchmark. The run stops, and can be resumed. */
  public static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unavailable(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /** Refuses settings that JMH would refuse only after the counting. */
  public static void check(JmhSettings settings) {
    checkAtLeast(1, settings.forks(), "forks");
    checkAtLeast(0, settings.warmupIterations(), "warm-up iterations");
    checkAtLeast(1, settings.iterations(), "iterations");
    checkAtLeast(1, settings.iterationMillis(), "an iteration's milliseconds");
    String jvm = settings.jvm();
    if (jvm != null && !(Files.isRegularFile(Path.of(jvm)) && Files.isExecutable(Path.of(jvm)))) {
      throw new InputException("the JVM " + jvm + " is not a program; give the path of a bin/java");
    }
    if (jvm != null || !settings.jvmArgs().isEmpty()) {
      checkStarts(jvm == null ? Utils.getCurrentJvm() : jvm, settings.jvmArgs());
    }
    for (ProfilerConfig profiler : profilers(settings)) {
      try {
        ProfilerFactory.getProfilerOrException(profiler);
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
  }

  private static void checkStarts(String jvm, List<String> options) {
    String[] command =
        Stream.of(List.of(jvm), options, List.of("-version"))
            .flatMap(List::stream)
            .toArray(String[]::new);
    // Empty if the command succeeds, and else its output.
    Collection<String> complaints = Utils.tryWith(command);
    if (!complaints.isEmpty()) {
      throw new InputException(
          "the JVM of the forks does not start with "
              + options
              + ": "
              + complaints.iterator().next().lines().findFirst().orElse(""));
    }
  }

  private static void checkAtLeast(int least, int value, String name) {
    if (value < least) {
      throw new InputException(name + " must be at least " + least + ", not " + value);
    }
  }

  /** Each is {@code name} or {@code name:options}, as on JMH's own command line. */
  private static List<ProfilerConfig> profilers(JmhSettings settings) {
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

  /** Runs the benchmark of a class. JMH's text, a profiler's included, goes to the folder's log. */
  static Outcome run(
      Class<?> benchmark,
      Map<String, String> params,
      Experiment experiment,
      long bytes,
      Path folder) {
    // In the locked folder and not among temporary files, so that a killed run leaves no litter.
    Path job = folder.resolve(".jmh-job.json").toAbsolutePath();
    Path output = folder.resolve(".jmh-output.json");
    try (PrintStream log =
        new PrintStream(
            new FileOutputStream(folder.resolve(OutputFolder.JMH_LOG).toFile(), true),
            true,
            UTF_8)) {
      try {
        Files.writeString(job, ExperimentFile.toJson(experiment).toString());
        ChainedOptionsBuilder options =
            options(experiment.jmh(), bytes, job).include(Pattern.quote(benchmark.getName()));
        options.resultFormat(ResultFormatType.JSON).result(output.toString());
        params.forEach(options::param);
        RunResult result =
            new Runner(
                    options.build(),
                    OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL))
                .runSingle();
        // JMH's writers swallow errors, a full disk among them.
        String json = Files.readString(output);
        if (!json.strip().endsWith("\n]")) {
          throw new IOException("JMH could not write its result");
        }
        return new Outcome(result, json);
      } finally {
        Files.deleteIfExists(job);
        Files.deleteIfExists(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RunnerException e) {
      throw translate(e);
    }
  }

  private static ChainedOptionsBuilder options(JmhSettings settings, long bytes, Path job) {
    List<String> jvmArgs = new ArrayList<>(ForkOptions.of(bytes, settings.jvmArgs()));
    jvmArgs.add("-D" + SortBenchmark.EXPERIMENT_PROPERTY + "=" + job);
    TimeValue iteration = TimeValue.milliseconds(settings.iterationMillis());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(settings.forks())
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
    if (String.valueOf(e.getMessage()).contains("lock")) {
      return new Unavailable(
          "another JMH run holds the lock on this machine, and two at once would spoil both;"
              + " when it has ended, the same command resumes this one",
          e);
    }
    Throwable cause = e.getCause() == null ? e : e.getCause();
    Throwable fault = cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
    return new Fault(
        "the benchmark failed (see " + OutputFolder.JMH_LOG + "): " + Fault.describe(fault));
  }
}
