package org.sofi.match.internal.search;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.match.internal.points.Points;

/**
 * A match in the atoms and coordinates of the input: {@code matrix · b[partners[i]] + translation ≈
 * a[i]}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
public record Superposition(
    Matrix3 matrix,
    Vector3 translation,
    int[] partners,
    double rmsd,
    double maxDeviation,
    double lowerBound) {

  /** Converts a solution in which A is the source. */
  static Superposition of(Problem problem, Solution solution, double lowerBound) {
    Points a = problem.source;
    Points b = problem.target;
    Matrix3 back = a.frame.transpose().times(solution.orientation().transpose());
    Matrix3 matrix = problem.turns ? back.times(b.frame) : Matrix3.IDENTITY;
    Vector3 translation =
        problem.turns
            ? a.centre.minus(back.apply(solution.shift())).minus(matrix.apply(b.centre))
            : unturned(problem, solution.shift());
    int[] partners = new int[a.size];
    for (int point = 0; point < a.size; point++) {
      partners[a.atoms[point]] = b.atoms[solution.partners()[point]];
    }
    return new Superposition(
        matrix,
        translation,
        partners,
        solution.rmsd(),
        solution.maxDeviation(),
        Math.min(lowerBound, solution.rmsd()));
  }

  /** Returns the shortest translation, which is exactly zero for a B that stays in place. */
  private static Vector3 unturned(Problem problem, Vector3 shift) {
    Points b = problem.target;
    Vector3 step = b.frame.apply(problem.source.centre.minus(b.centre)).minus(shift);
    return b.frame
        .transpose()
        .apply(problem.lattice == null ? step : problem.lattice.minimumImage(step));
  }

  /** Exchanges A and B, which must be of one size. */
  Superposition inverse() {
    int[] inverse = new int[partners.length];
    for (int atom = 0; atom < partners.length; atom++) {
      inverse[partners[atom]] = atom;
    }
    Matrix3 back = matrix.transpose();
    return new Superposition(
        back, Vector3.ZERO.minus(back.apply(translation)), inverse, rmsd, maxDeviation, lowerBound);
  }
}
