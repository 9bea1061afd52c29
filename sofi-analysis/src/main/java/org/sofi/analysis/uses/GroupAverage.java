package org.sofi.analysis.uses;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.SofiException;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * The part of a vector or tensor that has a structure's symmetry: its mean over the exactly closed
 * operations.
 *
 * @param operations as {@link Symmetrization#operations} gives them
 */
public record GroupAverage(List<Operation> operations) {
  /**
   * Averages a vector on each atom, such as its force.
   *
   * @param isAxial whether the vectors keep their sign under inversion, as magnetic moments do
   */
  public List<Vector3> ofVectors(List<Vector3> vectors, boolean isAxial) {
    Vector3[] sums = new Vector3[operations.get(0).permutation().size()];
    if (vectors.size() != sums.length) {
      throw new SofiException(
          "expected a vector for each of " + sums.length + " atoms, found " + vectors.size());
    }
    Arrays.fill(sums, Vector3.ZERO);
    for (Operation operation : operations) {
      double sign = isAxial && !operation.matrix().isProper() ? -1 : 1;
      Matrix3 share = operation.matrix().times(sign / operations.size());
      for (int atom = 0; atom < sums.length; atom++) {
        int image = operation.permutation().image(atom);
        sums[image] = sums[image].plus(share.apply(vectors.get(atom)));
      }
    }
    return List.of(sums);
  }

  /** Averages a vector of the whole structure, such as its dipole. */
  public Vector3 ofVector(Vector3 vector) {
    return mean(matrix -> matrix).apply(vector);
  }

  /** Averages a tensor of the whole structure, such as its polarizability. */
  public Matrix3 ofTensor(Matrix3 tensor) {
    return mean(matrix -> Orientations.place(tensor, matrix));
  }

  private Matrix3 mean(UnaryOperator<Matrix3> term) {
    return operations.stream()
        .map(operation -> term.apply(operation.matrix()))
        .reduce(Matrix3::plus)
        .orElseThrow()
        .times(1.0 / operations.size());
  }
}
