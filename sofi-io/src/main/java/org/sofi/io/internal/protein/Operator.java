package org.sofi.io.internal.protein;

import org.sofi.api.Chain;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;

/** A named motion that places a copy of a chain in an assembly. */
public record Operator(String name, Matrix3 matrix, Vector3 shift) {
  /** Files round their matrices, and old entries give fitted ones. */
  private static final double ROUNDING = 0.05;

  public static Operator identity(String name) {
    return new Operator(name, Matrix3.IDENTITY, Vector3.ZERO);
  }

  /** Takes three rows, each of three matrix elements and a shift. */
  static Operator of(String name, double[][] rows) {
    return new Operator(
        name, CellShape.linearPart(rows), new Vector3(rows[0][3], rows[1][3], rows[2][3]));
  }

  boolean isFinite() {
    return matrix.apply(shift).isFinite();
  }

  /** Tells whether the operator leaves chains where they are, but for rounding. */
  public boolean isIdentity() {
    return matrix.distanceTo(Matrix3.IDENTITY) < 1e-3 && shift.norm() < ROUNDING;
  }

  /** Tells whether chains keep their shape. Racemic crystals have operators that reflect. */
  boolean isRigid() {
    return matrix.isOrthogonal(ROUNDING);
  }

  /** Returns the operator that applies another first, and then this. */
  Operator after(Operator first) {
    return new Operator(
        name + "x" + first.name, matrix.times(first.matrix), matrix.apply(first.shift).plus(shift));
  }

  public Chain copy(Chain chain) {
    return chain.moved(chain.name() + "_" + name, matrix, shift);
  }
}
