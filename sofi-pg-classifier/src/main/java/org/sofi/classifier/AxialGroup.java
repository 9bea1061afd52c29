package org.sofi.classifier;

import java.util.List;
import org.sofi.api.Classification;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Quaternion;

/**
 * A group whose rotations are the n steps about one axis and, if it is dihedral, n flips: half
 * turns about axes across it.
 */
final class AxialGroup {
  private static final HalfTurnSteps FLIP = HalfTurnSteps.of(2);

  private final Quaternion[] turns;
  private final int n;
  private final HalfTurnSteps steps;
  private final boolean dihedral;
  private final boolean inversion;
  private final Vector3 axis;

  /**
   * Two entries for each step and then for each flip: the number (from 1) of the matrix that equals
   * that rotation, and of the one that equals its negative. They are 0 where there is none.
   */
  private final int[] members;

  /** The axis of the first flip, and the direction across it. They are zero until one is met. */
  private Vector3 first = Vector3.ZERO;

  private Vector3 side = Vector3.ZERO;

  AxialGroup(Quaternion[] turns, int n, boolean dihedral, boolean inversion) {
    this.turns = turns;
    this.n = n;
    this.steps = HalfTurnSteps.of(n);
    this.dihedral = dihedral;
    this.inversion = inversion;
    this.axis = n == 1 ? Vector3.Z : mainAxis();
    this.members = new int[4 * n];
  }

  /**
   * Takes the axis from a rotation by a large angle, which defines it precisely, but not from a
   * flip.
   */
  private Vector3 mainAxis() {
    Quaternion best = turns[0];
    double least = Double.POSITIVE_INFINITY;
    for (Quaternion turn : turns) {
      // Among half turns alone, C2v's main axis is that of the proper one.
      double score =
          n == 2 ? Math.rint(turn.w()) * 2 + (turn.proper() ? 0 : 1) : Math.abs(turn.w() - 0.55);
      if (score < least) {
        least = score;
        best = turn;
      }
    }
    if (best.squaredSine() == 0) {
      throw GroupChecks.notAGroup("a matrix is listed twice");
    }
    return FLIP.label(1, true).about(best.vector()).axis();
  }

  Classification classify() {
    OperationLabel[] labels = new OperationLabel[turns.length];
    for (int k = 0; k < turns.length; k++) {
      Quaternion turn = turns[k];
      double along = along(turn, axis);
      double onAxis = turn.w() * turn.w() + along * along;
      boolean flip = dihedral && onAxis < 0.5;
      if ((flip ? onAxis : 1 - onAxis) > GroupChecks.TOLERANCE * GroupChecks.TOLERANCE / 4) {
        throw GroupChecks.notClosed(k);
      }
      int step = 0;
      if (flip && first.dot(first) == 0) {
        first = turn.vector().across(axis).unit();
        side = axis.cross(first);
      } else {
        // Flips count from the first one met. Neighbouring flip axes are half a step apart.
        step =
            steps.nearest(flip ? along(turn, side) : along, flip ? along(turn, first) : turn.w());
      }
      if (step < 0) {
        throw GroupChecks.notClosed(k);
      }
      GroupChecks.assign(members, 2 * (flip ? n + step : step) + (turn.proper() ? 0 : 1), k);
      labels[k] =
          flip
              ? FLIP.label(1, turn.proper()).about(flipAxis(step))
              : aboutAxis(steps.label(step, turn.proper()));
    }
    PointGroup group = inversion ? withInversion() : withoutInversion();
    return new Classification(group, principalAxes(group, labels), List.of(labels));
  }

  /** The axis is oriented as a label's is, so the angle keeps its sign. */
  private OperationLabel aboutAxis(OperationLabel label) {
    return label.kind() == OperationLabel.Kind.E || label.kind() == OperationLabel.Kind.I
        ? label
        : new OperationLabel(label.kind(), label.n(), label.p(), axis, label.angle());
  }

  private static double along(Quaternion turn, Vector3 direction) {
    return turn.x() * direction.x() + turn.y() * direction.y() + turn.z() * direction.z();
  }

  private Vector3 flipAxis(int step) {
    double c = steps.cosine(step);
    double s = steps.sine(step);
    return new Vector3(
        c * first.x() + s * side.x(), c * first.y() + s * side.y(), c * first.z() + s * side.z());
  }

  /** Every rotation occurs with both signs, as the matrices are distinct and twice as many. */
  private PointGroup withInversion() {
    if (dihedral) {
      return PointGroup.of(n % 2 == 0 ? Family.DNH : Family.DND, n);
    }
    return n % 2 == 0 ? PointGroup.of(Family.CNH, n) : PointGroup.of(Family.SN, 2 * n);
  }

  /** Every rotation occurs with one sign, and the signs must multiply as the rotations do. */
  private PointGroup withoutInversion() {
    boolean alternating = n % 2 == 0 && isImproper(1);
    boolean flipsImproper = dihedral && isImproper(n);
    for (int member = 0; member < (dihedral ? 2 * n : n); member++) {
      boolean flip = member >= n;
      boolean improper = (alternating && member % 2 == 1) ^ (flip && flipsImproper);
      if (members[2 * member + (improper ? 1 : 0)] == 0) {
        throw GroupChecks.notAGroup("they are not closed under products");
      }
    }
    if (!alternating) {
      return PointGroup.of(!dihedral ? Family.CN : flipsImproper ? Family.CNV : Family.DN, n);
    }
    if (n % 4 == 0) {
      return dihedral ? PointGroup.of(Family.DND, n / 2) : PointGroup.of(Family.SN, n);
    }
    return PointGroup.of(dihedral ? Family.DNH : Family.CNH, n / 2);
  }

  private boolean isImproper(int member) {
    return members[2 * member + 1] != 0;
  }

  private List<Vector3> principalAxes(PointGroup group, OperationLabel[] labels) {
    if (n == 1) {
      return List.of();
    }
    if (n == 2 && dihedral && group.family() != Family.CNV) {
      return List.of(axis, labels[anyMatrix(n)].axis(), labels[anyMatrix(n + 1)].axis());
    }
    return List.of(axis);
  }

  /** Returns the index of a matrix that is a rotation or its negative. */
  private int anyMatrix(int member) {
    return Math.max(members[2 * member], members[2 * member + 1]) - 1;
  }
}
