package org.sofi.analysis.internal.group;

import java.util.stream.Stream;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;

/** Tells what lies within the group of a linear structure or an atom. */
public final class InfiniteGroups {
  private InfiniteGroups() {}

  /** Tells whether a family is K or Kh, the groups of a single atom. */
  public static boolean isSpherical(Family family) {
    return family == Family.K || family == Family.KH;
  }

  /**
   * Returns a finite group itself, and a linear one with an n-fold axis, or I or Ih for an atom.
   */
  public static PointGroup sample(PointGroup group, int n) {
    return switch (group.family()) {
      case CINF -> PointGroup.of(Family.CN, n);
      case CINFV -> PointGroup.of(Family.CNV, n);
      case CINFH -> PointGroup.of(Family.CNH, n);
      case DINF -> PointGroup.of(Family.DN, n);
      case DINFH -> PointGroup.of(Family.DNH, n);
      case K -> PointGroup.of(Family.I);
      case KH -> PointGroup.of(Family.IH);
      default -> group;
    };
  }

  /**
   * Returns the subgroup of an infinite group that a subgroup of its sixfold {@link #sample} stands
   * for. Those that lack the sixfold axis stand for themselves, as do all within a finite group.
   */
  public static PointGroup sampledBy(PointGroup finite, PointGroup within) {
    return Stream.of(
            Family.CINF, Family.CINFV, Family.CINFH, Family.DINF, Family.DINFH, Family.K, Family.KH)
        .map(PointGroup::of)
        .filter(infinite -> !within.isFinite() && sample(infinite, 6).equals(finite))
        .findFirst()
        .orElse(finite);
  }

  /** Only an atom's group holds another atom's. */
  public static boolean mayHold(Family infinite, Family other) {
    return !isSpherical(other) || infinite == Family.KH || infinite == other;
  }

  /** Tells whether an infinite group, with its line along a unit vector, holds a standard group. */
  public static boolean holds(Family infinite, Vector3 line, StandardGroup group) {
    return group.generators().stream().allMatch(g -> holds(infinite, line, group.matrix(g)));
  }

  private static boolean holds(Family infinite, Vector3 line, Matrix3 matrix) {
    Vector3 image = matrix.apply(line);
    boolean keeps = image.distanceTo(line) < 1e-9;
    boolean reverses = image.plus(line).norm() < 1e-9;
    boolean proper = matrix.isProper();
    return switch (infinite) {
      case CINF -> keeps && proper;
      case CINFV -> keeps;
      case CINFH -> proper ? keeps : reverses;
      case DINF -> proper && (keeps || reverses);
      case DINFH -> keeps || reverses;
      case K -> proper;
      default -> true;
    };
  }
}
