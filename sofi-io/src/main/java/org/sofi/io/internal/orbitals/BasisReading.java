package org.sofi.io.internal.orbitals;

import java.util.List;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.Structure;
import org.sofi.api.internal.math.GaussianOverlap;
import org.sofi.api.internal.math.Rows;

/** A file's basis taken in one convention, which carries its orbitals to the standard one. */
final class BasisReading {
  private final List<Shell> shells;

  /** For each function as written, its place in the standard order. */
  private final int[] places;

  /** For each function as written, the factor of its coefficients. */
  private final double[] factors;

  BasisReading(List<Shell> written, CartesianOrder order, Convention convention) {
    this.shells = written.stream().map(convention::standard).toList();
    this.places = new int[shells.stream().mapToInt(Shell::size).sum()];
    this.factors = new double[places.length];
    int offset = 0;
    for (Shell shell : shells) {
      int[] within = order.places(shell);
      double[] scales = convention.factors(shell);
      for (int k = 0; k < within.length; k++) {
        places[offset + k] = offset + within[k];
        factors[offset + k] = scales[within[k]];
      }
      offset += within.length;
    }
  }

  List<Shell> shells() {
    return shells;
  }

  /** Converts an orbital's coefficients, of which zeros at the end may be left out. */
  double[] standard(double[] written) {
    double[] coefficients = new double[places.length];
    for (int k = 0; k < written.length; k++) {
      coefficients[places[k]] = factors[k] * written[k];
    }
    return coefficients;
  }

  /** Returns the most by which vectors as written miss being orthonormal in this reading. */
  double error(List<double[]> written, Structure structure) {
    double[][] rows = written.stream().map(this::standard).toArray(double[][]::new);
    return error(
        rows, Rows.transposed(new GaussianOverlap(shells, structure).times(Rows.transposed(rows))));
  }

  /** Returns the most by which the products of two sets of vectors miss the unit matrix. */
  static double error(double[][] left, double[][] right) {
    double most = 0;
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j <= i; j++) {
        most = Math.max(most, Math.abs(Rows.dot(left[i], right[j]) - (i == j ? 1 : 0)));
      }
    }
    return Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
  }
}
