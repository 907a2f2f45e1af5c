package org.lasort.internal.jmh.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.regex.Matcher.quoteReplacement;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lasort.internal.report.results.JvmOptions;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.WorkloadParams;

/** Trims, pools and serialises the results that JMH returns. */
final class JmhResults {
  /** Matches the array of a fork's JVM options in JMH's JSON, which has one option on each line. */
  private static final Pattern JSON_OPTIONS =
      Pattern.compile("(?s)(?<=\"jvmArgs\" : \\[).*?\\n *]");

  private static final Pattern JSON_OPTION = Pattern.compile("(?md)(?<=\").*(?=\",?\\r?$)");

  private JmhResults() {}

  /** The result of one fork, as if it had ended an iteration earlier. */
  static RunResult withoutLastIteration(RunResult fork) {
    BenchmarkResult whole = fork.getBenchmarkResults().iterator().next();
    List<IterationResult> iterations = new ArrayList<>(whole.getIterationResults());
    iterations.remove(iterations.size() - 1);
    BenchmarkParams params = copy(fork.getParams(), 1, iterations.size());
    BenchmarkResult kept = new BenchmarkResult(params, iterations, whole.getMetadata());
    // These come from profilers that watch the whole process, such as perf.
    whole.getBenchmarkResults().values().forEach(kept::addBenchmarkResult);
    return new RunResult(params, List.of(kept));
  }

  /** Combines the forks of one benchmark into one result. */
  static RunResult pooled(List<RunResult> forks) {
    BenchmarkParams one = forks.get(0).getParams();
    return new RunResult(
        copy(one, forks.size(), one.getMeasurement().getCount()),
        forks.stream().flatMap(fork -> fork.getBenchmarkResults().stream()).toList());
  }

  private static BenchmarkParams copy(BenchmarkParams one, int forks, int iterations) {
    WorkloadParams params = new WorkloadParams();
    one.getParamsKeys().forEach(key -> params.put(key, one.getParam(key), 0));
    IterationParams measured = one.getMeasurement();
    return new BenchmarkParams(
        one.getBenchmark(),
        one.generatedBenchmark(),
        one.shouldSynchIterations(),
        one.getThreads(),
        one.getThreadGroups(),
        one.getThreadGroupLabels(),
        forks,
        one.getWarmupForks(),
        one.getWarmup(),
        new IterationParams(
            measured.getType(), iterations, measured.getTime(), measured.getBatchSize()),
        one.getMode(),
        params,
        one.getTimeUnit(),
        one.getOpsPerInvocation(),
        one.getJvm(),
        one.getJvmArgs(),
        one.getJdkVersion(),
        one.getVmName(),
        one.getVmVersion(),
        one.getJmhVersion(),
        one.getTimeout());
  }

  /** JMH's own JSON for a result, with its JVM options redacted. */
  static String json(RunResult result) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(List.of(result));
    return redactedJson(json.toString(UTF_8));
  }

  private static String redactedJson(String json) {
    return JSON_OPTIONS
        .matcher(json)
        .replaceAll(
            array ->
                quoteReplacement(
                    JSON_OPTION
                        .matcher(array.group())
                        .replaceAll(
                            option -> quoteReplacement(JvmOptions.redacted(option.group())))));
  }
}
