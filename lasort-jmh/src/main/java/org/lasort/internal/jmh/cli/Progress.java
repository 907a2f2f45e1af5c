package org.lasort.internal.jmh.cli;

import java.io.PrintWriter;
import java.util.List;
import org.lasort.internal.jmh.experiment.Job;

/**
 * A progress bar for a run. It advances by each job's estimated time, not by the number of jobs.
 */
final class Progress implements AutoCloseable {
  private static final int STEPS = 1000;

  private final ProgressLine bar;
  private final double total;
  private double done;

  Progress(String task, List<? extends Job> jobs, PrintWriter err) {
    total = seconds(jobs);
    bar = new ProgressLine(task, 0, STEPS, err);
  }

  static double seconds(List<? extends Job> jobs) {
    return jobs.stream().mapToDouble(Job::seconds).sum();
  }

  void finished(Job job) {
    done += job.seconds();
    bar.update(Math.round(STEPS * done / total), STEPS);
  }

  @Override
  public void close() {
    bar.close();
  }
}
