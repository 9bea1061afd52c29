package org.sofi.api.internal.math;

/** The two loops over long rows of numbers that projections are made of. */
public final class Rows {
  private Rows() {}

  /** Adds a multiple of a row to a sum, and returns the sum. */
  public static double[] add(double[] sum, double factor, double[] row) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * row[k];
    }
    return sum;
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      sum += left[k] * right[k];
    }
    return sum;
  }

  /** Returns the columns of a matrix that has at least one row. */
  public static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }
}
