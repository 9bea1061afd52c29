package org.sofi.io.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.PrincipalAxis;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.internal.frame.Geometry.Centre;

/** The translations and rotations of a molecule, as orthonormal vectors weighted by the masses. */
final class RigidMotions {
  /** Atoms this near to an axis, as a root mean square in ångström, do not turn about it. */
  private static final double ON_AXIS = 0.005;

  private final List<Centre> centres;
  private final double[] masses;
  private final List<double[]> basis = new ArrayList<>();

  RigidMotions(List<Centre> centres, double[] masses) {
    this.centres = centres;
    this.masses = masses;
    List<Vector3> atoms =
        centres.stream().filter(centre -> !centre.isGhost()).map(Centre::position).toList();
    Vector3 line =
        PrincipalAxis.of(atoms.stream().map(p -> p.minus(atoms.get(0))).toList()).orElse(Vector3.Z);
    // The line of a linear molecule must be among the axes, to be left out whole.
    List<Vector3> axes = List.of(line.perpendicular(), line.cross(line.perpendicular()), line);
    axes.forEach(axis -> add(position -> axis));
    axes.forEach(axis -> add(axis::cross));
  }

  private void add(UnaryOperator<Vector3> motion) {
    double[] vector = new double[3 * masses.length];
    for (int atom = 0; atom < masses.length; atom++) {
      Vector3 move = motion.apply(centres.get(atom).position()).times(Math.sqrt(masses[atom]));
      System.arraycopy(move.toArray(), 0, vector, 3 * atom, 3);
    }
    removeFrom(vector);
    double norm = Math.sqrt(Rows.dot(vector, vector));
    if (norm > ON_AXIS * Math.sqrt(Arrays.stream(masses).sum())) {
      basis.add(Rows.add(new double[vector.length], 1 / norm, vector));
    }
  }

  /** Returns 6, or 5 for a linear molecule and 3 for an atom. */
  int count() {
    return basis.size();
  }

  /** Returns the share of translation and rotation in a mass-weighted vector. */
  double share(double[] vector) {
    return basis.stream().mapToDouble(each -> Math.pow(Rows.dot(each, vector), 2)).sum()
        / Rows.dot(vector, vector);
  }

  /** Projects the translations and rotations out of a mass-weighted vector. */
  void removeFrom(double[] vector) {
    basis.forEach(each -> Rows.add(vector, -Rows.dot(each, vector), each));
  }
}
