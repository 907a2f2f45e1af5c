package org.lasort.internal.report.stats;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;

/** The line {@code y = intercept + slope * x}. */
public record Line(double intercept, double slope) {
  /**
   * The line with the least squared <em>relative</em> error. Times span powers of ten, and a plain
   * fit would let the longest of them decide the intercept.
   *
   * @param y positive values
   * @return nothing unless there are two different {@code x}
   */
  public static Optional<Line> fit(double[] x, double[] y) {
    if (Arrays.stream(x).distinct().count() < 2) {
      return Optional.empty();
    }
    double[][] rows = new double[x.length][];
    Arrays.setAll(rows, i -> new double[] {1 / y[i], x[i] / y[i]});
    RealVector solution =
        new QRDecomposition(MatrixUtils.createRealMatrix(rows))
            .getSolver()
            .solve(new ArrayRealVector(x.length, 1));
    return Optional.of(new Line(solution.getEntry(0), solution.getEntry(1)));
  }

  public double at(double x) {
    return intercept + slope * x;
  }

  /** Where the two lines meet; infinite or NaN if they are parallel. */
  public double crossing(Line other) {
    return (intercept - other.intercept) / (other.slope - slope);
  }
}
