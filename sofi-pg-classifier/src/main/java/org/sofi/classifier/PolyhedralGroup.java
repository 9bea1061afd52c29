package org.sofi.classifier;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Classification;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Fraction;
import org.sofi.api.internal.math.Quaternion;

/** Matches matrices to the tetrahedral, octahedral or icosahedral rotations. */
final class PolyhedralGroup {
  /**
   * In the standard frame a quaternion's components are 0, 0.31, 0.5, 0.71, 0.81 or 1 in size.
   * Times six, each is well clear of a half, so rounding gives a key that noise does not change.
   */
  private static final int SCALE = 6;

  private static final int KEYS_PER_AXIS = 2 * SCALE + 1;

  /** An ideal rotation by p/n of a circle, and whether the tetrahedral group contains it. */
  private record Member(
      int number, Quaternion turn, Vector3 axis, int n, int p, boolean tetrahedral) {}

  // Holder classes, so that each table is built on first use.
  private static final class Tetrahedral {
    static final PolyhedralGroup GROUP = new PolyhedralGroup(Family.T, Family.TH, 3);
  }

  private static final class Octahedral {
    static final PolyhedralGroup GROUP = new PolyhedralGroup(Family.O, Family.OH, 4);
  }

  private static final class Icosahedral {
    static final PolyhedralGroup GROUP = new PolyhedralGroup(Family.I, Family.IH, 5);
  }

  private final Family chiral;
  private final Family centric;
  private final int highestOrder;
  private final @Nullable Member[] byKey =
      new Member[KEYS_PER_AXIS * KEYS_PER_AXIS * KEYS_PER_AXIS];

  private PolyhedralGroup(Family chiral, Family centric, int highestOrder) {
    this.chiral = chiral;
    this.centric = centric;
    this.highestOrder = highestOrder;
    int number = 0;
    for (Matrix3 matrix : PointGroup.of(chiral).matrices()) {
      Quaternion turn = Quaternion.of(matrix);
      Fraction angle = AngleFractions.near(Math.acos(Math.min(1, turn.w())) / Math.PI, 0);
      Vector3 v = turn.vector();
      boolean onAxis = Math.abs(v.x()) + Math.abs(v.y()) + Math.abs(v.z()) < 1.1;
      boolean tetrahedral = angle.n() == 1 || angle.n() == 3 || (angle.n() == 2 && onAxis);
      Vector3 axis = angle.n() == 1 ? Vector3.Z : v.unit();
      Member member = new Member(number++, turn, axis, angle.n(), angle.p(), tetrahedral);
      byKey[key(v)] = member;
      if (angle.n() == 2) {
        byKey[key(v.times(-1))] = member;
      }
    }
  }

  static Classification classify(Quaternion[] turns, int rotations, boolean inversion) {
    PolyhedralGroup group =
        switch (rotations) {
          case 12 -> Tetrahedral.GROUP;
          case 24 -> Octahedral.GROUP;
          case 60 -> Icosahedral.GROUP;
          default -> throw GroupChecks.notAGroup("they are not closed under products");
        };
    return group.match(turns, rotations, inversion);
  }

  private Classification match(Quaternion[] turns, int rotations, boolean inversion) {
    Matrix3 frame = frame(turns);
    Matrix3 back = frame.transpose();
    boolean td = chiral == Family.O && !inversion && hasImproper(turns);
    int[] members = new int[2 * rotations];
    OperationLabel[] labels = new OperationLabel[turns.length];
    List<Vector3> axes = new ArrayList<>();
    for (int k = 0; k < turns.length; k++) {
      Quaternion turn = turns[k];
      Member member = member(turn, frame);
      if (member == null || (!inversion && turn.proper() != (!td || member.tetrahedral))) {
        throw GroupChecks.notClosed(k);
      }
      GroupChecks.assign(members, 2 * member.number + (turn.proper() ? 0 : 1), k);
      labels[k] =
          HalfTurnSteps.of(member.n).label(member.p, turn.proper()).about(back.apply(member.axis));
      if (turn.proper()
          && member.n == (td ? 3 : highestOrder)
          && member.p == 1
          && labels[k].angle() > 0) {
        axes.add(labels[k].axis());
      }
    }
    Family family = inversion ? centric : td ? Family.TD : chiral;
    return new Classification(PointGroup.of(family), axes, List.of(labels));
  }

  private static boolean hasImproper(Quaternion[] turns) {
    for (Quaternion turn : turns) {
      if (!turn.proper()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Member member(Quaternion turn, Matrix3 frame) {
    Vector3 vector = frame.apply(turn.vector());
    Member member = byKey[key(vector)];
    if (member == null) {
      return null;
    }
    double cosine = member.turn.w() * turn.w() + member.turn.vector().dot(vector);
    return Math.abs(cosine) >= 1 - GroupChecks.TOLERANCE * GroupChecks.TOLERANCE / 8
        ? member
        : null;
  }

  /** Returns the rotation into the standard frame, from two perpendicular axes of even order. */
  private Matrix3 frame(Quaternion[] turns) {
    double cosine = chiral == Family.O ? Math.sqrt(0.5) : 0;
    Vector3 x = null;
    for (Quaternion turn : turns) {
      if (Math.abs(turn.w() - cosine) > 0.1) {
        continue;
      }
      if (x == null) {
        x = turn.vector().unit();
      } else if (Math.abs(x.dot(turn.vector())) < 0.1) {
        return matchingFrame(turns, x, turn.vector().across(x).unit());
      }
    }
    throw GroupChecks.notAGroup("they are not closed under products");
  }

  /**
   * Three perpendicular twofold axes fit two orientations of an icosahedron; a fivefold axis
   * decides.
   */
  private Matrix3 matchingFrame(Quaternion[] turns, Vector3 x, Vector3 y) {
    Matrix3 frame = Matrix3.ofRows(x, y, x.cross(y));
    for (Quaternion turn : turns) {
      if (chiral == Family.I && turn.w() > 0.75 && turn.w() < 0.9) {
        return member(turn, frame) != null ? frame : Matrix3.ofRows(y, x, y.cross(x));
      }
    }
    return frame;
  }

  private static int key(Vector3 v) {
    return (digit(v.x()) * KEYS_PER_AXIS + digit(v.y())) * KEYS_PER_AXIS + digit(v.z());
  }

  private static int digit(double component) {
    return (int) (component * SCALE + SCALE + 0.5);
  }
}
