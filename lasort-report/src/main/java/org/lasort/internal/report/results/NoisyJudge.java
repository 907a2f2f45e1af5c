package org.lasort.internal.report.results;

import org.lasort.internal.io.CsvWriter;

/**
 * A judge that may err.
 *
 * @param noise that of the simulated judge, or NaN for a table's recorded answers
 */
public record NoisyJudge(double noise) {
  public static final NoisyJudge RECORDED = new NoisyJudge(Double.NaN);

  @Override
  public String toString() {
    return equals(RECORDED) ? "recorded answers" : "noise " + CsvWriter.number(noise);
  }
}
