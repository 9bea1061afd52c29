package org.sofi.analysis.internal.characters;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.internal.math.AxisAngle;

/**
 * The cubic and icosahedral groups. Their characters follow from the rotation in each operation,
 * through the characters of the spherical harmonics.
 */
final class PolyhedralNotation implements Notation {
  /** The angles of the rotations in degrees, in the order of the columns. */
  private static final List<Long> COLUMNS = List.of(0L, 72L, 144L, 120L, 180L, 90L);

  private final Family family;
  private final boolean centric;

  PolyhedralNotation(StandardGroup group) {
    this.family = group.name().family();
    this.centric = group.contains(Matrix3.INVERSION);
  }

  @Override
  public List<Row> rows() {
    List<Row> rows =
        switch (family) {
          case T, TH -> tetrahedral();
          case I, IH -> icosahedral();
          default -> octahedral();
        };
    return centric ? Row.withParity(rows, "g", "u") : rows;
  }

  private static List<Row> tetrahedral() {
    return List.of(
        Row.real("A", m -> 1),
        new Row("E", true, m -> harmonic(2, m) - harmonic(1, m)),
        Row.real("T", m -> harmonic(1, m)));
  }

  private static List<Row> octahedral() {
    return List.of(
        Row.real("A1", m -> 1),
        Row.real("A2", PolyhedralNotation::axesParity),
        Row.real("E", m -> harmonic(2, m) - axesParity(m) * harmonic(1, m)),
        Row.real("T1", m -> harmonic(1, m)),
        Row.real("T2", m -> axesParity(m) * harmonic(1, m)));
  }

  private static List<Row> icosahedral() {
    // T2 is T1 with the fivefold turns by 72° and 144° exchanged.
    ToDoubleFunction<Matrix3> t2 =
        m -> degrees(m) == 72 || degrees(m) == 144 ? 1 - harmonic(1, m) : harmonic(1, m);
    return List.of(
        Row.real("A", m -> 1),
        Row.real("T1", m -> harmonic(1, m)),
        Row.real("T2", t2),
        Row.real("G", m -> harmonic(3, m) - t2.applyAsDouble(m)),
        Row.real("H", m -> harmonic(2, m)));
  }

  /** Returns the character of the harmonics of a degree, for the rotation in an operation. */
  private static double harmonic(int degree, Matrix3 m) {
    return AngularMomentum.ofHarmonics(degree, Math.toRadians((double) degrees(m)));
  }

  private static long degrees(Matrix3 m) {
    return Math.round(Math.toDegrees(AxisAngle.of(m).radians()));
  }

  /** Returns -1 for a cubic operation that exchanges two of the coordinate axes, else 1. */
  private static double axesParity(Matrix3 m) {
    return Math.round(Math.abs(m.xx()) + Math.abs(m.yy()) + Math.abs(m.zz())) == 1 ? -1 : 1;
  }

  private boolean isIcosahedral() {
    return family == Family.I || family == Family.IH;
  }

  private boolean isDiagonalHalfTurn(Matrix3 m) {
    return !isIcosahedral() && degrees(m) == 180 && axesParity(m) < 0;
  }

  @Override
  public int rank(Matrix3 m) {
    int column = isDiagonalHalfTurn(m) ? COLUMNS.size() : COLUMNS.indexOf(degrees(m));
    return column + (centric && !m.isProper() ? COLUMNS.size() + 1 : 0);
  }
}
