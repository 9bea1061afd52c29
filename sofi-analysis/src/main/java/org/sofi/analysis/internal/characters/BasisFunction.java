package org.sofi.analysis.internal.characters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * Coordinates, rotations or quadratic functions that a group may turn into one another.
 *
 * @param character their trace under an operation
 * @param parts what they split into, in a group for which they are reducible
 */
public record BasisFunction(
    String text, Kind kind, ToDoubleFunction<Matrix3> character, List<BasisFunction> parts) {
  public enum Kind {
    COORDINATE,
    ROTATION,
    QUADRATIC
  }

  private static final BasisFunction XX = quadratic("x2", diagonal(1, 0, 0));
  private static final BasisFunction YY = quadratic("y2", diagonal(0, 1, 0));
  private static final BasisFunction ZZ = quadratic("z2", diagonal(0, 0, 1));
  private static final BasisFunction XY = product("xy", Vector3.X, Vector3.Y);
  private static final BasisFunction XZ = product("xz", Vector3.X, Vector3.Z);
  private static final BasisFunction YZ = product("yz", Vector3.Y, Vector3.Z);
  private static final BasisFunction RADIAL = quadratic("x2+y2", diagonal(1, 1, 0));
  private static final BasisFunction SPHERICAL = quadratic("x2+y2+z2", Matrix3.IDENTITY);
  private static final BasisFunction RHOMBIC = quadratic("x2-y2", diagonal(1, -1, 0));
  private static final BasisFunction AXIAL = quadratic("2z2-x2-y2", diagonal(-1, -1, 2));

  /** Returns sets that the group keeps, which together span all linear and quadratic functions. */
  public static List<BasisFunction> keptBy(StandardGroup group) {
    List<BasisFunction> sets = new ArrayList<>();
    for (Kind kind : List.of(Kind.COORDINATE, Kind.ROTATION)) {
      BasisFunction x = linear("x", kind, Vector3.X);
      BasisFunction y = linear("y", kind, Vector3.Y);
      BasisFunction z = linear("z", kind, Vector3.Z);
      sets.addAll(group.isPolyhedral() ? List.of(set(x, y, z)) : List.of(set(x, y), z));
    }
    if (group.isPolyhedral()) {
      sets.addAll(List.of(SPHERICAL, set(set(AXIAL, RHOMBIC), set(XY, XZ, YZ))));
    } else if (group.matrices().stream().allMatch(m -> Math.abs(m.xy()) < 1e-9)) {
      sets.addAll(List.of(XX, YY, ZZ, XY, XZ, YZ));
    } else {
      sets.addAll(List.of(RADIAL, ZZ, set(RHOMBIC, XY), set(XZ, YZ)));
    }
    return sets;
  }

  private static BasisFunction linear(String name, Kind kind, Vector3 axis) {
    boolean axial = kind == Kind.ROTATION;
    return new BasisFunction(
        axial ? "R" + name : name,
        kind,
        m -> (axial ? m.determinant() : 1) * axis.dot(m.apply(axis)),
        List.of());
  }

  private static BasisFunction product(String text, Vector3 a, Vector3 b) {
    return quadratic(text, Matrix3.outer(a, b).plus(Matrix3.outer(b, a)));
  }

  private static BasisFunction quadratic(String text, Matrix3 form) {
    return new BasisFunction(
        text,
        Kind.QUADRATIC,
        m ->
            Orientations.overlap(Orientations.place(form, m), form)
                / Orientations.overlap(form, form),
        List.of());
  }

  private static Matrix3 diagonal(double x, double y, double z) {
    return new Matrix3(x, 0, 0, 0, y, 0, 0, 0, z);
  }

  private static BasisFunction set(BasisFunction... members) {
    List<BasisFunction> parts = List.of(members);
    return new BasisFunction(
        parts.stream()
            .map(part -> part.text.replace("(", "").replace(")", ""))
            .collect(Collectors.joining(", ", "(", ")")),
        members[0].kind,
        m -> parts.stream().mapToDouble(part -> part.character.applyAsDouble(m)).sum(),
        parts);
  }
}
