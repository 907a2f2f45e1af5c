package org.lasort.internal.jmh.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.Limit;
import picocli.CommandLine.Option;

/** The options for counting comparisons. */
final class CountOptions {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--reps",
      paramLabel = "R",
      description = "Instances for each size and level. Default: 30, and fewer for over 10 groups.")
  @Nullable Integer reps;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads that count. Default: all cores. The counts do not depend on it.")
  @Nullable Integer threads;

  @Option(
      names = "--top",
      split = ",",
      paramLabel = "K",
      description =
          "Count the questions and rounds of rankings of only the first K places, or `all`.")
  List<String> tops = new ArrayList<>();

  @Option(
      names = "--width",
      split = ",",
      paramLabel = "W",
      description =
          "The same with at most W questions in a round, or `all`. Default with --top: 1.")
  List<String> widths = new ArrayList<>();

  @Option(
      names = "--judge-noise",
      split = ",",
      paramLabel = "S",
      description =
          "Grade rankings by a simulated judge that errs: 0 never does, 0.55 on 13%% of the pairs.")
  List<Double> judgeNoise = new ArrayList<>();

  @Option(
      names = "--judge-answers",
      paramLabel = "FILE",
      description = "The same with recorded answers as the judge; needs --data and --key.")
  @Nullable Path judgeAnswers;

  @Option(
      names = "--effort",
      split = ",",
      paramLabel = "E",
      description =
          "With such a judge, the budget as a multiple of an exact ranking's questions. Default: 1.5.")
  List<Double> efforts = new ArrayList<>();

  List<Limit> tops() {
    return tops.stream().map(top -> Limit.parse("--top", top)).toList();
  }

  List<Limit> widths() {
    return widths.stream().map(width -> Limit.parse("--width", width)).toList();
  }

  int threads() {
    int chosen = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
    if (chosen < 1 || chosen > MAX_THREADS) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + chosen);
    }
    return chosen;
  }
}
