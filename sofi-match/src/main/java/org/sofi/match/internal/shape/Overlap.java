package org.sofi.match.internal.shape;

import org.sofi.api.Vector3;

/**
 * The largest sum of q·Rp over orthogonal R, for pairs (q, p) that are added one at a time. It is
 * the sum s of the singular values of M = Σ q·pᵀ, and needs no R.
 *
 * <p>With A = |M|², B = |cofactors of M|² and D = |det M|, s is the one root above √A of (s² − A)²
 * = 4B + 8Ds. So to compare s with a number takes no iteration.
 */
final class Overlap {
  private static final int MAX_NEWTON_STEPS = 100;

  private final PointSet atoms;
  private final PointSet vertices;

  /** M after each number of pairs, row by row. The central atoms are always paired. */
  private final double[] sums;

  private double squares;
  private double cofactors;
  private double determinant;

  Overlap(PointSet atoms, PointSet vertices) {
    this.atoms = atoms;
    this.vertices = vertices;
    sums = new double[9 * (atoms.size + 2)];
    pair(-1, atoms.size, vertices.size);
  }

  /** Keeps the first {@code count} pairs, and adds one. */
  void pair(int count, int atom, int vertex) {
    double[] m = sums;
    int from = 9 * (count + 1);
    double x = vertices.x[vertex];
    double y = vertices.y[vertex];
    double z = vertices.z[vertex];
    double a = atoms.x[atom];
    double b = atoms.y[atom];
    double c = atoms.z[atom];
    m[from + 9] = m[from] + a * x;
    m[from + 10] = m[from + 1] + a * y;
    m[from + 11] = m[from + 2] + a * z;
    m[from + 12] = m[from + 3] + b * x;
    m[from + 13] = m[from + 4] + b * y;
    m[from + 14] = m[from + 5] + b * z;
    m[from + 15] = m[from + 6] + c * x;
    m[from + 16] = m[from + 7] + c * y;
    m[from + 17] = m[from + 8] + c * z;
  }

  /** Pairs every atom with its vertex. */
  void pairAll(int[] vertexOfAtom) {
    for (int atom = 0; atom < atoms.size; atom++) {
      pair(atom, atom, vertexOfAtom[atom]);
    }
  }

  /** Tells whether the first pairs, with some pairing of the rest, could overlap by more. */
  boolean mayExceed(int count, Remainder atomsLeft, Remainder verticesLeft, double best) {
    double threshold = best - atomsLeft.widths().dot(verticesLeft.widths());
    if (threshold <= 0) {
      return true;
    }
    findInvariants(count, atomsLeft.centroid(), verticesLeft.centroid());
    double gap = threshold * threshold - squares;
    return gap < 0 || gap * gap < 4 * cofactors + 8 * determinant * threshold;
  }

  /** Returns the overlap of all pairs, by Newton's method from above. */
  double value() {
    findInvariants(atoms.size, Vector3.ZERO, Vector3.ZERO);
    double s = Math.sqrt(squares + 2 * Math.sqrt(3 * cofactors));
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double gap = s * s - squares;
      double change =
          (gap * gap - 4 * cofactors - 8 * determinant * s) / (4 * s * gap - 8 * determinant);
      if (!(change > 1e-15 && change < s)) {
        break;
      }
      s -= change;
    }
    return s;
  }

  /** Finds A, B and D for the first pairs and one more. */
  private void findInvariants(int count, Vector3 q, Vector3 p) {
    int at = 9 * (count + 1);
    double a = sums[at] + q.x() * p.x();
    double b = sums[at + 1] + q.x() * p.y();
    double c = sums[at + 2] + q.x() * p.z();
    double d = sums[at + 3] + q.y() * p.x();
    double e = sums[at + 4] + q.y() * p.y();
    double f = sums[at + 5] + q.y() * p.z();
    double g = sums[at + 6] + q.z() * p.x();
    double h = sums[at + 7] + q.z() * p.y();
    double i = sums[at + 8] + q.z() * p.z();
    double minorA = e * i - f * h;
    double minorB = f * g - d * i;
    double minorC = d * h - e * g;
    squares = square(a, b, c) + square(d, e, f) + square(g, h, i);
    cofactors =
        square(minorA, minorB, minorC)
            + square(c * h - b * i, a * i - c * g, b * g - a * h)
            + square(b * f - c * e, c * d - a * f, a * e - b * d);
    determinant = Math.abs(a * minorA + b * minorB + c * minorC);
  }

  private static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
