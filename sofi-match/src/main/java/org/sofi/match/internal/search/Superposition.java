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
    Matrix3 matrix = back.times(b.frame);
    int[] partners = new int[a.size];
    for (int point = 0; point < a.size; point++) {
      partners[a.atoms[point]] = b.atoms[solution.partners()[point]];
    }
    return new Superposition(
        matrix,
        a.centre.minus(back.apply(solution.shift())).minus(matrix.apply(b.centre)),
        partners,
        solution.rmsd(),
        solution.maxDeviation(),
        Math.min(lowerBound, solution.rmsd()));
  }

  /** Exchanges A and B, which must be of one size. */
  Superposition inverse() {
    int[] inverse = new int[partners.length];
    for (int atom = 0; atom < partners.length; atom++) {
      inverse[partners[atom]] = atom;
    }
    Matrix3 back = matrix.transpose();
    return new Superposition(
        back, back.apply(translation).times(-1), inverse, rmsd, maxDeviation, lowerBound);
  }
}
