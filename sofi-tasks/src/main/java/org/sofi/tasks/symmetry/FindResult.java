package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.MagneticSymmetry;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.PointGroup;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.OperationRow;
import org.sofi.tasks.result.Result;

/**
 * The point group of a structure. The lists and the exact group are worked out when they are read.
 *
 * @param tolerance as used
 * @param origin the point that the operations keep
 * @param metric the metric that the deviations are in, unless it is the default
 * @param constraints those that the operations had to pass, fields included, if there are any
 * @param group the Schoenflies name
 * @param order the number of operations; null if it is infinite
 * @param magneticGroup with a magnetic constraint, the whole group
 * @param symmetryNumber the rotational symmetry number
 * @param chiral whether the group has only rotations
 * @param polar whether the group allows a dipole
 * @param maxDeviation the largest deviation of an operation
 * @param exactGroup the group at the coordinates' own precision: their rounding, and at least 0.001
 *     Å
 * @param atomDeviations for each atom, the farthest that an operation leaves it from its partner
 * @param formula of the atoms searched, in Hill order
 * @param classes the heading of each class, as in {@code 2C3}
 * @param principalAxes unit vectors; none for C1, Ci and Kh
 * @param equivalentAtoms the sets of atoms that the operations exchange
 * @param operations the identity first. An infinite group lists a finite set
 * @param timeReversedOperations the operations of the magnetic group that need time reversal
 * @param hints the higher groups that a wider tolerance gives
 */
public record FindResult(
    double tolerance,
    Vector3 origin,
    Optional<String> metric,
    Optional<List<String>> constraints,
    PointGroup group,
    OptionalInt order,
    Optional<PointGroup> magneticGroup,
    int symmetryNumber,
    boolean chiral,
    boolean polar,
    double maxDeviation,
    Supplier<PointGroup> exactGroup,
    List<Double> atomDeviations,
    String formula,
    List<String> classes,
    List<Vector3> principalAxes,
    List<List<Integer>> equivalentAtoms,
    Optional<List<OperationRow>> operations,
    Optional<List<OperationRow>> timeReversedOperations,
    Symmetry symmetry,
    List<Message> hints)
    implements Result {

  /** Describes what a search has found, with no second one: the exact group is the group. */
  public static FindResult of(Symmetry found, boolean listsOperations, List<Message> hints) {
    return of(found, Optional.empty(), List.of(), found::group, listsOperations, hints);
  }

  static FindResult of(
      Symmetry found,
      Optional<String> metric,
      List<String> constraints,
      Supplier<PointGroup> exactGroup,
      boolean listsOperations,
      List<Message> hints) {
    Optional<Symmetry> listed = listsOperations ? Optional.of(found) : Optional.empty();
    return new FindResult(
        found.tolerance(),
        found.origin(),
        metric,
        constraints.isEmpty() ? Optional.empty() : Optional.of(constraints),
        found.group(),
        found.group().order(),
        found.magnetic().map(MagneticSymmetry::group),
        found.symmetryNumber(),
        found.isChiral(),
        found.isPolar(),
        found.maxDeviation(),
        exactGroup,
        Lazy.list(() -> atomDeviations(found)),
        found.structure().formula(),
        Lazy.list(() -> OperationClasses.headings(found.group())),
        found.principalAxes(),
        Lazy.list(found::equivalentAtoms),
        listed.map(all -> OperationRow.of(all.operations(), () -> OperationClasses.of(all))),
        listed
            .flatMap(Symmetry::magnetic)
            .map(
                magnetic ->
                    OperationRow.of(
                        magnetic.timeReversed(), () -> OperationClasses.ofTimeReversed(found))),
        found,
        hints);
  }

  private static List<Double> atomDeviations(Symmetry found) {
    int atoms = found.structure().size();
    Vector3[] centred = new Vector3[atoms];
    for (int atom = 0; atom < atoms; atom++) {
      centred[atom] = found.structure().position(atom).minus(found.origin());
    }
    double[] squares = new double[atoms];
    for (Operation operation : found.operations()) {
      widen(squares, centred, operation.matrix(), operation.permutation().toArray());
    }
    return Lazy.view(atoms, atom -> Math.sqrt(squares[atom]));
  }

  private static void widen(double[] squares, Vector3[] centred, Matrix3 m, int[] partners) {
    for (int atom = 0; atom < squares.length; atom++) {
      Vector3 from = centred[atom], to = centred[partners[atom]];
      double dx = m.xx() * from.x() + m.xy() * from.y() + m.xz() * from.z() - to.x();
      double dy = m.yx() * from.x() + m.yy() * from.y() + m.yz() * from.z() - to.y();
      double dz = m.zx() * from.x() + m.zy() * from.y() + m.zz() * from.z() - to.z();
      squares[atom] = Math.max(squares[atom], dx * dx + dy * dy + dz * dz);
    }
  }

  /**
   * Returns the deviation that is only the rounding of the coordinates, well below the tolerance.
   */
  public double rounding() {
    return Rounding.floor(symmetry.structure(), mostRounding());
  }

  /** Returns the largest deviation, or 0 if it is within the {@link #rounding}. */
  public double significantDeviation() {
    // The digits of the coordinates are read only where they can change the answer.
    boolean mayBeRounding = maxDeviation > 0 && maxDeviation <= mostRounding();
    return mayBeRounding && maxDeviation <= rounding() ? 0 : maxDeviation;
  }

  private double mostRounding() {
    return tolerance / 20;
  }
}
