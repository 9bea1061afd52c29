package org.sofi.analysis.internal.characters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;

/**
 * The groups that keep the z axis. Apart from a parity under the inversion or the horizontal
 * mirror, each acts on the xy plane as a cyclic or dihedral group, whose characters are cosines.
 */
final class AxialNotation implements Notation {
  /** D2 has no main axis: its B1, B2 and B3 are symmetric about z, y and x. */
  private static final List<String> D2_LABELS = List.of("A", "B1", "B2", "B3");

  private final Family family;
  private final int n;
  private final boolean centric;
  private final boolean horizontalMirror;

  /** The number of rotations of the xy plane. */
  private final int steps;

  AxialNotation(StandardGroup group) {
    this.family = group.name().family();
    this.n = Math.max(group.name().n(), 1);
    this.centric = group.contains(Matrix3.INVERSION);
    this.horizontalMirror = group.contains(Matrix3.reflection(Vector3.Z));
    this.steps =
        switch (family) {
          case SN -> centric ? n / 2 : n;
          case DND -> centric ? n : 2 * n;
          default -> n;
        };
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(isDihedral() ? dihedralSingles() : cyclicSingles());
    int pairs = (steps - 1) / 2;
    for (int k = 1; k <= pairs; k++) {
      int momentum = k;
      rows.add(
          new Row(
              pairs == 1 ? "E" : "E" + k,
              !isDihedral(),
              m -> flipsPlane(m) ? 0 : 2 * cosine(momentum, m)));
    }
    if (centric) {
      return Row.withParity(rows, "g", "u");
    }
    return horizontalMirror ? Row.withParity(rows, "'", "''") : rows;
  }

  private List<Row> cyclicSingles() {
    Row a = Row.real("A", m -> 1);
    return steps % 2 == 1 ? List.of(a) : List.of(a, Row.real("B", m -> cosine(steps / 2, m)));
  }

  private List<Row> dihedralSingles() {
    List<String> labels = isD2() ? D2_LABELS : List.of("A1", "A2", "B1", "B2");
    Row a1 = Row.real(labels.get(0), m -> 1);
    Row a2 = Row.real(labels.get(1), m -> flipsPlane(m) ? -1 : 1);
    if (steps % 2 == 1) {
      return List.of(a1, a2);
    }
    ToDoubleFunction<Matrix3> likeX = m -> cosine(steps / 2, m);
    ToDoubleFunction<Matrix3> likeY = m -> (flipsPlane(m) ? -1 : 1) * cosine(steps / 2, m);
    return List.of(
        a1,
        a2,
        Row.real(labels.get(2), isD2() ? likeY : likeX),
        Row.real(labels.get(3), isD2() ? likeX : likeY));
  }

  @Override
  public int rank(Matrix3 m) {
    int half = (centric || horizontalMirror) && !m.isProper() ? 2 : 0;
    int step = isD2() && flipsPlane(m) ? 1 - step(m) : step(m);
    return (half + (flipsPlane(m) ? 1 : 0)) * steps + step;
  }

  private boolean isDihedral() {
    return family == Family.CNV
        || family == Family.DN
        || family == Family.DNH
        || family == Family.DND;
  }

  private boolean isD2() {
    return n == 2 && (family == Family.DN || family == Family.DNH);
  }

  static boolean flipsPlane(Matrix3 m) {
    return m.xx() * m.yy() - m.xy() * m.yx() < 0;
  }

  private int step(Matrix3 m) {
    return StandardGroup.azimuth(centric && !m.isProper() ? m.times(-1) : m, steps);
  }

  private double cosine(int momentum, Matrix3 m) {
    return Math.cos(2 * Math.PI * ((long) momentum * step(m) % steps) / steps);
  }
}
