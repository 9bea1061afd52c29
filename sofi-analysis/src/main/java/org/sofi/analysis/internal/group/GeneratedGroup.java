package org.sofi.analysis.internal.group;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Matrix3;
import org.sofi.api.NotAGroupException;
import org.sofi.api.OperationLabel;
import org.sofi.api.OperationLabel.Kind;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.AxisAngle;
import org.sofi.api.internal.math.OrientationFit;
import org.sofi.api.internal.math.Orientations;

/**
 * Finds the group of approximate generators without multiplying them, which would multiply their
 * errors. Every finite group lies in Oh, Ih, or a dihedral group with the inversion. So the
 * generators are matched to members of such a supergroup, and those are closed exactly.
 */
public final class GeneratedGroup {
  /** An axis that is off by ε moves a half turn's matrix by 2√2·ε. */
  private static final double DISTANCE_PER_RADIAN = 2 * Math.sqrt(2);

  private final List<Matrix3> generators;
  private final double tolerance;

  /** Those of the generators that are not the identity or the inversion. */
  private final List<Axis> axes = new ArrayList<>();

  /** The axis of a generator, and the order of the rotation in it. */
  record Axis(Vector3 direction, int order, boolean proper) {}

  public GeneratedGroup(List<Matrix3> generators, double tolerance) {
    this.generators = generators;
    this.tolerance = tolerance;
    for (int k = 0; k < generators.size(); k++) {
      Axis axis = axisOf(generators.get(k), "generator " + (k + 1));
      if (axis.order > 1) {
        axes.add(axis);
      }
    }
  }

  private Axis axisOf(Matrix3 generator, String name) {
    if (!generator.isOrthogonal(2 * DISTANCE_PER_RADIAN * tolerance)) {
      throw new NotAGroupException(name + " is not an orthogonal matrix: " + generator);
    }
    AxisAngle turn = AxisAngle.of(generator);
    OptionalInt order =
        Fractions.denominator(turn.radians() / (2 * Math.PI), tolerance / Math.PI, 1);
    if (order.isEmpty()) {
      throw new NotAGroupException(
          name + " generates no finite group: its angle is no clear fraction of a circle");
    }
    return new Axis(turn.axis(), order.getAsInt(), turn.proper());
  }

  public OrientedGroup close() {
    if (axes.isEmpty()) {
      return within(new StandardGroup(PointGroup.of(Family.CI)), Matrix3.IDENTITY).orElseThrow();
    }
    return AxialSupergroup.candidates(axes, tolerance)
        .flatMap(
            supergroup ->
                within(new StandardGroup(supergroup.group()), supergroup.frame()).stream())
        .findFirst()
        .or(() -> polyhedral(Family.OH))
        .or(() -> polyhedral(Family.IH))
        .orElseThrow(
            () ->
                new NotAGroupException(
                    "the generators give no finite group: their axes meet at angles that no point"
                        + " group has (give each axis to at least three decimals, and to more for"
                        + " mirrors or twofold axes that imply an order past 12)"));
  }

  /** Matches two of the axes to each pair of the supergroup's axes that meet at the same angle. */
  private Optional<OrientedGroup> polyhedral(Family family) {
    StandardGroup supergroup = new StandardGroup(PointGroup.of(family));
    Vector3 a = axes.get(0).direction;
    Vector3 b =
        Collections.max(axes, Comparator.comparingDouble(axis -> axis.direction.cross(a).norm()))
            .direction;
    List<Vector3> directions = directions(supergroup);
    for (Vector3 u : directions) {
      for (Vector3 v : directions) {
        if (u.cross(v).norm() > 0.1
            && Math.abs(u.cross(v).norm() - a.cross(b).norm()) < 4 * tolerance
            && Math.abs(u.dot(v) - a.dot(b)) < 4 * tolerance
            && a.cross(b).norm() > 0.1) {
          Optional<OrientedGroup> found =
              within(supergroup, Orientations.of(a, b).times(Orientations.of(u, v).transpose()));
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Vector3> directions(StandardGroup supergroup) {
    return supergroup.labels(Matrix3.IDENTITY).stream()
        .filter(label -> label.kind() == Kind.C && label.p() == 1 && label.angle() > 0)
        .flatMap(label -> Stream.of(label.axis(), label.axis().times(-1)))
        .toList();
  }

  private Optional<OrientedGroup> within(StandardGroup supergroup, Matrix3 start) {
    List<Integer> members =
        generators.stream()
            .map(g -> supergroup.nearest(Orientations.place(g, start.transpose())))
            .toList();
    if (members.contains(-1)) {
      return Optional.empty();
    }
    List<Matrix3> exact = members.stream().map(supergroup::matrix).toList();
    if (misfit(exact, start) > 10 * tolerance) {
      return Optional.empty();
    }
    Matrix3 frame = OrientationFit.best(exact, generators, start);
    return misfit(exact, frame) > tolerance
        ? Optional.empty()
        : Optional.of(
            name(supergroup, supergroup.closure(members.stream().distinct().toList()), frame));
  }

  private double misfit(List<Matrix3> exact, Matrix3 frame) {
    return IntStream.range(0, exact.size())
            .mapToDouble(k -> Orientations.place(exact.get(k), frame).distanceTo(generators.get(k)))
            .max()
            .orElse(0)
        / DISTANCE_PER_RADIAN;
  }

  /**
   * Names a subgroup of the supergroup by the one group of its order that matches it in some frame.
   */
  private static OrientedGroup name(
      StandardGroup supergroup, BitSet members, Matrix3 supergroupFrame) {
    List<OperationLabel> labels =
        members.stream().mapToObj(member -> supergroup.label(member, Matrix3.IDENTITY)).toList();
    FrameCandidates candidates = FrameCandidates.exact(labels, labels);
    for (PointGroup name : Subgroups.names(supergroup)) {
      if (name.order().orElseThrow() != labels.size()) {
        continue;
      }
      StandardGroup group = new StandardGroup(name);
      Optional<Matrix3> frame =
          candidates
              .frames(group)
              .filter(f -> supergroup.contains(group, f))
              .filter(
                  f -> Subgroups.generatorsIn(supergroup, group, f).stream().allMatch(members::get))
              .findFirst();
      if (frame.isPresent()) {
        return new OrientedGroup(group, supergroupFrame.times(frame.get()));
      }
    }
    throw new IllegalStateException("no name fits a subgroup of " + supergroup.name());
  }
}
