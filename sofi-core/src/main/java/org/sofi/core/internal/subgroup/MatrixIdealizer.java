package org.sofi.core.internal.subgroup;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.api.internal.math.Svd;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.internal.closure.OperationTable;

/**
 * Finds the matrices that multiply exactly as a group of permutations does, near its fitted ones.
 *
 * <p>Each generator R(g) is replaced by the orthogonal part of the mean of R(g·h)·R(h)ᵀ over the
 * group, and the other members by products of those. That squares the error at each round, in
 * O(order). It is needed when the deviations are not small beside the size of the structure.
 */
final class MatrixIdealizer {
  private static final int MAX_ROUNDS = 10;

  /** A round that changes the generators by less than this leaves about its square. */
  private static final double CONVERGED = 1e-5;

  private static final Matrix3 ZERO = Matrix3.IDENTITY.times(0);

  /** For each generator and each member, the place of their product among the members. */
  private final int[][] products;

  MatrixIdealizer(OperationTable table, Subgroup group) {
    int[] members = group.members();
    int[] generators = group.generators();
    int[] places = new int[table.size()];
    for (int k = 0; k < members.length; k++) {
      places[members[k]] = k;
    }
    products = new int[generators.length][members.length];
    for (int g = 0; g < generators.length; g++) {
      for (int k = 0; k < members.length; k++) {
        products[g][k] = places[table.product(generators[g], members[k])];
      }
    }
  }

  /**
   * Returns the members' exact matrices, or nothing if the fitted ones are near no such set.
   *
   * @param fitted a matrix for each member, in their order
   */
  Optional<List<Matrix3>> nearest(List<Matrix3> fitted) {
    Matrix3[] matrices = fitted.toArray(new Matrix3[0]);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Workers.checkInterrupt();
      Matrix3[] generators = new Matrix3[products.length];
      double change = 0;
      for (int g = 0; g < generators.length; g++) {
        Matrix3 sum = ZERO;
        for (int k = 0; k < matrices.length; k++) {
          sum = sum.plus(matrices[products[g][k]].times(matrices[k].transpose()));
        }
        Matrix3 before = matrices[products[g][0]];
        Matrix3 mean = sum.times(1.0 / matrices.length);
        if (mean.determinant() * before.determinant() < 1e-9) {
          return Optional.empty();
        }
        generators[g] = Svd.of(mean, before).orthogonal();
        change = Math.max(change, generators[g].distanceTo(before));
      }
      matrices = multiplied(generators, matrices.length);
      if (change < CONVERGED) {
        return Optional.of(turnedTowards(fitted, matrices));
      }
    }
    return Optional.empty();
  }

  /** Builds each member from the fewest generators, so that their errors add up least. */
  private Matrix3[] multiplied(Matrix3[] generators, int order) {
    Matrix3[] matrices = new Matrix3[order];
    matrices[0] = Matrix3.IDENTITY;
    int[] queue = new int[order];
    for (int head = 0, tail = 1; tail < order; head++) {
      for (int g = 0; g < generators.length; g++) {
        int product = products[g][queue[head]];
        if (matrices[product] == null) {
          matrices[product] = generators[g].times(matrices[queue[head]]);
          queue[tail++] = product;
        }
      }
    }
    return matrices;
  }

  /**
   * Turns the exact group as a whole, so that it is no nearer to the generators than to the rest.
   */
  private static List<Matrix3> turnedTowards(List<Matrix3> fitted, Matrix3[] exact) {
    Matrix3 sum = ZERO;
    for (int k = 0; k < exact.length; k++) {
      sum = sum.plus(fitted.get(k).times(exact[k].transpose()));
    }
    Matrix3 mean = sum.times(1.0 / exact.length);
    if (mean.determinant() > 1e-9) {
      Matrix3 turn = Procrustes.best(mean, Matrix3.IDENTITY);
      for (int k = 1; k < exact.length; k++) {
        exact[k] = Orientations.place(exact[k], turn);
      }
    }
    return Arrays.asList(exact);
  }
}
