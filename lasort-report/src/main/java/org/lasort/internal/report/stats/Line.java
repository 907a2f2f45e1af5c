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
   * Fits the line with the least squared <em>relative</em> error. Times span several powers of ten,
   * so in an ordinary fit the longest of them would decide the intercept.
   *
   * @param y positive values
   * @return the line, or nothing if {@code x} has fewer than two different values
   */
  public static Optional<Line> fit(double[] x, double[] y) {
    if (Arrays.stream(x).distinct().count() < 2) {
      return Optional.empty();
    }
    // Dividing each equation by its y turns the absolute errors into relative ones.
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

  /** Returns the x at which two lines meet. It is infinite or NaN if they are parallel. */
  public double intersectionX(Line other) {
    return (intercept - other.intercept) / (other.slope - slope);
  }
}
