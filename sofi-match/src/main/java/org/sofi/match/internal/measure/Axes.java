package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;

/** The directions that a structure itself suggests for a symmetry element. */
final class Axes {
  /** The tolerance for {@code find}, as a share of the spacing: well within its fast range. */
  private static final double TOLERANCE = 0.01;

  private Axes() {}

  /** Returns the three principal axes, the longest first. */
  static List<Vector3> principal(Atoms atoms) {
    Matrix3 axes = atoms.spread.axes();
    return List.of(axes.row(0), axes.row(1), axes.row(2));
  }

  /** Returns those, and the axes of the operations that hold almost exactly. */
  static List<Vector3> suggested(Atoms atoms) {
    List<Vector3> axes = new ArrayList<>(principal(atoms));
    Sofi sofi = Sofi.builder().tolerance(TOLERANCE * atoms.cluster.spacing(atoms.spacing)).build();
    for (Operation operation : sofi.find(atoms.cluster.structure()).operations()) {
      Vector3 axis = operation.label().axis();
      if (axis.norm() > 0.5 && axes.stream().allMatch(known -> known.cross(axis).norm() > 1e-6)) {
        axes.add(axis);
      }
    }
    return axes;
  }
}
