package org.sofi.analysis.internal.classes;

import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.analysis.internal.symmetrize.AxisConvention;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.OperationLabel.Kind;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * Mulliken's z and x of a result, as far as the names of its classes depend on them. Only Cnv, Dn
 * and Dnh with an even n leave a choice, which {@link AxisConvention} makes.
 */
public record ClassAxes(Vector3 z, Vector3 x) {
  public static ClassAxes of(Symmetry symmetry) {
    PointGroup group = symmetry.group();
    Family family = group.family();
    Vector3 z = mainAxis(symmetry);
    boolean hasChoice =
        group.n() % 2 == 0 && (family == Family.CNV || family == Family.DN || family == Family.DNH);
    if (!hasChoice) {
      return new ClassAxes(z, Vector3.X);
    }
    Matrix3 frame = AxisConvention.classFrame(symmetry, Orientations.of(z, anySide(symmetry, z)));
    return new ClassAxes(StandardGroup.isD2(group) ? frame.column(2) : z, frame.column(0));
  }

  /** Returns a twofold axis across z, or in Cnv a direction across z that lies in a mirror. */
  private static Vector3 anySide(Symmetry symmetry, Vector3 z) {
    Kind wanted = symmetry.group().family() == Family.CNV ? Kind.S : Kind.C;
    for (Operation operation : symmetry.operations()) {
      if (operation.label().kind() == wanted && !Symbols.isNearer(operation.label().axis(), z)) {
        return Symbols.sideOf(operation.label(), z);
      }
    }
    return z.perpendicular();
  }

  /** The axis of the highest rotation or rotoreflection, which in D2d is that of S4. */
  private static Vector3 mainAxis(Symmetry symmetry) {
    Vector3 principal =
        symmetry.principalAxes().isEmpty() ? Vector3.Z : symmetry.principalAxes().get(0);
    if (!symmetry.group().isFinite()) {
      return principal;
    }
    OperationLabel highest = OperationLabel.IDENTITY;
    for (Operation operation : symmetry.operations()) {
      OperationLabel label = operation.label();
      highest = label.kind() != Kind.I && label.n() > highest.n() ? label : highest;
    }
    return Symbols.isParallel(highest.axis(), principal) ? principal : highest.axis();
  }
}
