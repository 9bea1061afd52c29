package org.sofi.api;

/**
 * An operation in the notation {@code Op n^p}: a turn by p/n of a circle, which kind S follows with
 * a reflection in the plane across the axis.
 *
 * <p>A mirror is S with n = 1 and p = 0, and its axis is its normal. The identity has n = 1 and p =
 * 0, the inversion n = 2 and p = 1, and both have the axis z.
 *
 * @param kind identity, inversion, rotation or rotoreflection
 * @param n the denominator of the fraction of a circle, in lowest terms
 * @param p its numerator, from 0 to n/2
 * @param axis a unit vector with z above 0; if z = 0 then x above 0; if x = 0 too then y above 0
 * @param angle the ideal angle in degrees, ±360·p/n, right-handed about the axis
 */
public record OperationLabel(Kind kind, int n, int p, Vector3 axis, double angle) {
  /** Identity, inversion, rotation, and rotoreflection or mirror. */
  public enum Kind {
    E,
    I,
    C,
    S
  }

  public static final OperationLabel IDENTITY = new OperationLabel(Kind.E, 1, 0, Vector3.Z, 0);
  public static final OperationLabel INVERSION = new OperationLabel(Kind.I, 2, 1, Vector3.Z, 180);

  /** An axis component this small is rounding, which must not decide the axis's sign. */
  private static final double ROUNDING = 1e-9;

  /** Labels the rotation by p/n of a circle, for any whole p, about an axis of any length. */
  public static OperationLabel rotation(Vector3 axis, int n, int p) {
    return aboutZ(Kind.C, n, p).about(axis);
  }

  /** Labels that rotation followed by the reflection across its axis. */
  public static OperationLabel rotoreflection(Vector3 axis, int n, int p) {
    return aboutZ(Kind.S, n, p).about(axis);
  }

  private static OperationLabel aboutZ(Kind kind, int n, int p) {
    if (n < 1) {
      throw new IllegalArgumentException("the order of an axis must be at least 1, found " + n);
    }
    int steps = p >= 0 && p < n ? p : Math.floorMod(p, n);
    boolean half = steps == n - steps;
    if (kind == Kind.C ? steps == 0 : half) {
      return kind == Kind.C ? IDENTITY : INVERSION;
    }
    if (steps == 0 || half) {
      return new OperationLabel(kind, half ? 2 : 1, half ? 1 : 0, Vector3.Z, half ? 180 : 0);
    }
    int shorter = Math.min(steps, n - steps);
    double angle = (shorter == steps ? 360.0 : -360.0) * shorter / n;
    int common = greatestCommonDivisor(n, shorter);
    return new OperationLabel(kind, n / common, shorter / common, Vector3.Z, angle);
  }

  /** Labels the same operation about another axis, of any length. */
  public OperationLabel about(Vector3 other) {
    if (kind == Kind.E || kind == Kind.I) {
      return this;
    }
    Vector3 unit = Math.abs(other.dot(other) - 1) < 1e-14 ? other : other.unit();
    double x = cleaned(unit.x());
    double y = cleaned(unit.y());
    double z = cleaned(unit.z());
    double sign = Math.copySign(1, z != 0 ? z : x != 0 ? x : y);
    // Adding zero turns -0.0 into 0.0.
    Vector3 oriented = new Vector3(sign * x + 0.0, sign * y + 0.0, sign * z + 0.0);
    return new OperationLabel(kind, n, p, oriented, n > 2 ? sign * angle : angle);
  }

  private static double cleaned(double component) {
    return Math.abs(component) < ROUNDING ? 0 : component;
  }

  private static int greatestCommonDivisor(int a, int b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  public boolean isMirror() {
    return kind == Kind.S && p == 0;
  }

  /** Returns the ideal matrix that the label describes. */
  public Matrix3 matrix() {
    return switch (kind) {
      case E -> Matrix3.IDENTITY;
      case I -> Matrix3.INVERSION;
      case C -> Matrix3.rotation(axis, Math.toRadians(angle));
      case S -> Matrix3.rotation(axis, Math.toRadians(angle)).times(Matrix3.reflection(axis));
    };
  }

  /**
   * Returns how many times Cn or Sn is repeated to give this operation. An odd Sn has 2n powers, of
   * which only the odd ones reflect: the turn by 2/5 of a circle with a reflection is S5^7.
   */
  public int power() {
    int steps = angle < 0 ? n - p : p;
    return kind == Kind.S && steps % 2 == 0 ? steps + n : steps;
  }

  /**
   * Returns the textbook symbol, with the true {@link #power}: {@code E}, {@code i}, {@code sigma},
   * {@code C3^2} or {@code S5^7}. Marks such as those of sigma_h and C2' depend on the group.
   */
  public String symbol() {
    return switch (kind) {
      case E -> "E";
      case I -> "i";
      case C, S -> isMirror() ? "sigma" : kind.name() + n + (power() == 1 ? "" : "^" + power());
    };
  }

  /** Returns {@code E}, {@code I}, {@code sigma}, or text like {@code C3} and {@code S12^-5}. */
  @Override
  public String toString() {
    if (kind == Kind.E || kind == Kind.I) {
      return kind.name();
    }
    int power = angle < 0 ? -p : p;
    return isMirror() ? "sigma" : kind.name() + n + (power == 1 ? "" : "^" + power);
  }
}
