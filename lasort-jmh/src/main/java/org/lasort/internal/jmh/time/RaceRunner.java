package org.lasort.internal.jmh.time;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.jmh.experiment.JmhSettings;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.stats.TimeRatio;
import org.lasort.internal.report.stats.Turns;

/**
 * Times a <em>race</em>: the contenders on one input and comparator. Each has a JVM of its own, and
 * they take turns. That is repeated with fresh JVMs, as often as the settings ask.
 */
final class RaceRunner {
  private final Jmh jmh;
  private final JmhSettings settings;
  private final List<Contender> contenders;
  private final BiConsumer<Job.Benchmark, RuntimeException> failed;
  private final Random random = new Random();

  /** A contender whose fork fails is taken from the list, and its failure passed on. */
  RaceRunner(
      Jmh jmh, List<Contender> contenders, BiConsumer<Job.Benchmark, RuntimeException> failed) {
    this.jmh = jmh;
    this.contenders = contenders;
    this.failed = failed;
    settings = contenders.get(0).job.jmh();
  }

  void run() {
    for (int forks = 0; !contenders.isEmpty() && needsMore(forks); forks++) {
      runOneForkOfEach();
    }
  }

  private boolean needsMore(int forks) {
    return forks < settings.forks() || (forks < settings.mostForks() && !isPrecise());
  }

  /** The ratios that count are those to the JDK's sorts, or else to the first contender. */
  private boolean isPrecise() {
    List<Contender> jdk = contenders.stream().filter(each -> each.job.isYardstick()).toList();
    for (Contender yardstick : jdk.isEmpty() ? contenders.subList(0, 1) : jdk) {
      for (Contender other : contenders) {
        if (other != yardstick
            && !(TimeRatio.of(other.forkNs, yardstick.forkNs).precision()
                <= settings.precision())) {
          return false;
        }
      }
    }
    return true;
  }

  private void runOneForkOfEach() {
    List<Contender> started = List.copyOf(contenders);
    List<LiveFork> forks = new ArrayList<>();
    List<double[]> rounds = new ArrayList<>();
    try {
      for (Contender contender : started) {
        Job.Benchmark job = contender.job;
        List<String> options = ForkOptions.of(job.bytes(), started.size(), settings.jvmArgs());
        forks.add(
            new LiveFork(
                port ->
                    jmh.run(
                        SortBenchmark.class, params(job, job.name()), settings, options, port)));
      }
      Interleaving.lead(
          forks,
          settings.warmupIterations() > 0,
          settings.warmupIterations() + settings.iterations(),
          random);
      for (int k = 0; k < forks.size(); k++) {
        try {
          rounds.add(started.get(k).add(forks.get(k).result(), forks.get(k).isSettled()));
        } catch (RuntimeException fault) {
          contenders.remove(started.get(k));
          failed.accept(started.get(k).job, fault);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      forks.forEach(LiveFork::stop);
    }
    if (!rounds.isEmpty()) {
      double[] ns = Turns.forkTimes(rounds.toArray(double[][]::new));
      for (int k = 0; k < ns.length; k++) {
        contenders.get(k).forkNs.add(ns[k]);
      }
    }
  }

  /** The parameters of {@link SortBenchmark}. */
  static Map<String, String> params(Job.Benchmark job, String algorithm) {
    return Map.of(
        "workload", job.cell().workload(),
        "n", Integer.toString(job.cell().n()),
        "level", CsvWriter.number(job.cell().level()),
        "algorithm", algorithm,
        "comparator", job.keys().id(),
        "layout", job.jmh().layout().id());
  }
}
