package org.sofi.api.internal.math;

import static org.sofi.api.internal.math.Rows.dot;

import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * A quadratic form in the nine entries of a rotation R, and the R at which it is greatest. How well
 * a group fits a structure is such a form in the group's orientation.
 *
 * <p>The method is Newton's, on the rotations, with Levenberg's damping. A step takes constant
 * time.
 */
public final class OrientationFit {
  private static final int MAX_STEPS = 60;

  /** A step that gains less than this share of the form's size is the last. */
  private static final double CONVERGED = 1e-15;

  /** A slope below this share of the form's size is rounding. */
  private static final double ROUNDING = 1e-14;

  /** Keeps the step finite about an axis that the group leaves free. */
  private static final double LEAST_DAMPING = 1e-9;

  /** The derivatives of a rotation about x, y and z. */
  private static final Matrix3[] TURNS = {
    new Matrix3(0, 0, 0, 0, 0, -1, 0, 1, 0),
    new Matrix3(0, 0, 1, 0, 0, 0, -1, 0, 0),
    new Matrix3(0, -1, 0, 1, 0, 0, 0, 0, 0)
  };

  private final double[][] form = new double[9][9];
  private final double size;

  /** Starts from zero, for a form whose values will be up to about the given size. */
  public OrientationFit(double size) {
    this.size = size;
  }

  /** Turns a frame R from a start until the matrices R·M·Rᵀ overlap most with their targets. */
  public static Matrix3 best(List<Matrix3> matrices, List<Matrix3> targets, Matrix3 start) {
    double size = 0;
    for (Matrix3 target : targets) {
      size += Math.sqrt(Orientations.overlap(target, target));
    }
    OrientationFit fit = new OrientationFit(1);
    for (int g = 0; g < matrices.size() && size > 0; g++) {
      fit.addOverlap(entries(matrices.get(g)), entries(targets.get(g).times(1 / size)));
    }
    return fit.maximumNear(start);
  }

  /** The overlap is the sum of R[a][b] · M[b][c] · R[d][c] · T[a][d]. */
  private void addOverlap(double[] matrix, double[] target) {
    for (int i = 0; i < 9; i++) {
      for (int j = 0; j < 9; j++) {
        double half = target[i / 3 * 3 + j / 3] * matrix[i % 3 * 3 + j % 3] / 2;
        form[i][j] += half;
        form[j][i] += half;
      }
    }
  }

  /**
   * Adds a multiple of the squared {@linkplain Orientations#overlap overlap} of a matrix with R.
   */
  public void addSquare(Matrix3 matrix, double weight) {
    double[] linear = entries(matrix);
    for (int i = 0; i < 9; i++) {
      Rows.add(form[i], weight * linear[i], linear);
    }
  }

  public double at(Matrix3 rotation) {
    double[] r = entries(rotation);
    double value = 0;
    for (int i = 0; i < 9; i++) {
      value += r[i] * dot(form[i], r);
    }
    return value;
  }

  /** Returns the rotation at the local maximum that is reached from a start. */
  public Matrix3 maximumNear(Matrix3 start) {
    Matrix3 current = start;
    double damping = LEAST_DAMPING;
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] pull = apply(entries(current));
      double[][] tangents = new double[3][];
      for (int a = 0; a < 3; a++) {
        tangents[a] = entries(current.times(TURNS[a]));
      }
      Vector3 slope =
          new Vector3(dot(pull, tangents[0]), dot(pull, tangents[1]), dot(pull, tangents[2]));
      if (slope.norm() <= ROUNDING * size) {
        break;
      }
      Matrix3 curvature =
          curvature(current, pull, tangents).plus(Matrix3.IDENTITY.times(damping * size));
      if (!isPositive(curvature)) {
        damping *= 30;
        continue;
      }
      Vector3 turn = curvature.inverse().apply(slope);
      Matrix3 next = current.times(Quaternion.rotation(2, turn.x(), turn.y(), turn.z()));
      if (turn.dot(slope) < CONVERGED * size) {
        return next;
      }
      boolean gains = at(next) > at(current) - CONVERGED * size;
      current = gains ? next : current;
      damping = gains ? Math.max(LEAST_DAMPING, damping / 10) : 30 * damping;
    }
    return current;
  }

  /** Returns minus half the Hessian, for turns about the frame's own axes. */
  private Matrix3 curvature(Matrix3 rotation, double[] pull, double[][] tangents) {
    double[][] hessian = new double[3][3];
    for (int a = 0; a < 3; a++) {
      double[] applied = apply(tangents[a]);
      for (int b = 0; b <= a; b++) {
        Matrix3 second = TURNS[a].times(TURNS[b]).plus(TURNS[b].times(TURNS[a]));
        hessian[a][b] = -dot(applied, tangents[b]) - dot(pull, entries(rotation.times(second))) / 2;
        hessian[b][a] = hessian[a][b];
      }
    }
    return Matrix3.of(hessian);
  }

  private static boolean isPositive(Matrix3 m) {
    return m.xx() > 0 && m.xx() * m.yy() > m.xy() * m.yx() && m.determinant() > 0;
  }

  private double[] apply(double[] vector) {
    double[] product = new double[9];
    for (int i = 0; i < 9; i++) {
      product[i] = dot(form[i], vector);
    }
    return product;
  }

  private static double[] entries(Matrix3 m) {
    return new double[] {m.xx(), m.xy(), m.xz(), m.yx(), m.yy(), m.yz(), m.zx(), m.zy(), m.zz()};
  }
}
