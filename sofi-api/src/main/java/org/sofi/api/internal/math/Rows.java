package org.sofi.api.internal.math;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.api.Vector3;

/** Loops over long rows of numbers. A row of vectors holds x, y and z of each in turn. */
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

  public static double[] flat(List<Vector3> vectors) {
    double[] row = new double[3 * vectors.size()];
    for (int k = 0; k < vectors.size(); k++) {
      System.arraycopy(vectors.get(k).toArray(), 0, row, 3 * k, 3);
    }
    return row;
  }

  public static Vector3 vector(double[] row, int index) {
    return new Vector3(row[3 * index], row[3 * index + 1], row[3 * index + 2]);
  }

  /** Returns the indices below a count by rising key. Those with equal keys keep their order. */
  public static List<Integer> rising(int count, IntToDoubleFunction key) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .toList();
  }
}
