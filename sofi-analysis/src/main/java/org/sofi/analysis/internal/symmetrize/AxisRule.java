package org.sofi.analysis.internal.symmetrize;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;

/** One rule of the {@link AxisConvention}, which prefers the axes that give the highest score. */
@FunctionalInterface
interface AxisRule {
  /** Relative differences below this are rounding, as the points are exactly symmetric. */
  double TIE = 1e-9;

  /** Scores the symmetric positions along a choice of axes, scaled to a radius of 1. */
  double score(Vector3[] points, double[] weights);

  /** The rules that name the classes of a group, the first to be applied first. */
  static List<AxisRule> of(PointGroup group) {
    int n = group.n();
    if (StandardGroup.isD2(group)) {
      return List.of(
          new Count(Element.YZ, true),
          new Count(Element.Z, false),
          bondsCut(Vector3.Z),
          weightOn(Element.Z),
          new Count(Element.YZ, false),
          new Count(Element.Y, false),
          moment(p -> p.z() * p.z()),
          moment(p -> p.y() * p.y()));
    }
    if (group.family() == Family.CNV) {
      Element mirror = n == 2 ? Element.YZ : Element.XZ;
      return List.of(
          new Count(mirror, false),
          weightOn(mirror),
          moment(p -> n == 2 ? p.y() * p.y() : harmonic(p, n, 0)));
    }
    return group.family() == Family.DN || group.family() == Family.DNH
        ? List.of(
            new Count(Element.X, false),
            new Count(Element.XZ, false),
            bondsCut(Vector3.X),
            weightOn(Element.X),
            moment(p -> harmonic(p, n, 0)))
        : List.of();
  }

  /** A coordinate axis, or a coordinate plane with its normal. */
  record Element(Vector3 axis, boolean isPlane) {
    static final Element X = new Element(Vector3.X, false);
    static final Element Y = new Element(Vector3.Y, false);
    static final Element Z = new Element(Vector3.Z, false);
    static final Element YZ = new Element(Vector3.X, true);
    static final Element XZ = new Element(Vector3.Y, true);

    boolean holds(Vector3 point) {
      return (isPlane ? Math.abs(point.dot(axis)) : point.across(axis).norm()) < TIE;
    }
  }

  /** Prefers more atoms on an element, or with {@code allOrNone} only that all are on it. */
  record Count(Element element, boolean allOrNone) implements AxisRule {
    @Override
    public double score(Vector3[] points, double[] weights) {
      return score(points.length, atom -> element.holds(points[atom]));
    }

    double score(int atoms, IntPredicate isOnElement) {
      int count = 0;
      for (int atom = 0; atom < atoms; atom++) {
        count += isOnElement.test(atom) ? 1 : 0;
      }
      return allOrNone && count < atoms ? 0 : count;
    }
  }

  private static AxisRule weightOn(Element element) {
    return moment(p -> element.holds(p) ? 1 : 0);
  }

  static AxisRule moment(ToDoubleFunction<Vector3> function) {
    return (points, weights) -> {
      double sum = 0;
      for (int atom = 0; atom < points.length; atom++) {
        sum += weights[atom] * function.applyAsDouble(points[atom]);
      }
      return sum;
    };
  }

  /** Returns r²·cos(nφ − phase), which is largest in the mirrors of Cnv that hold x. */
  static double harmonic(Vector3 p, int n, double phase) {
    return (p.x() * p.x() + p.y() * p.y()) * Math.cos(n * Math.atan2(p.y(), p.x()) - phase);
  }

  /**
   * Counts the atoms that are bonded to their image under a half turn. That is quadratic at worst,
   * so it is left out past 2,000 atoms, where a structure is no molecule.
   */
  private static AxisRule bondsCut(Vector3 axis) {
    return (points, weights) -> {
      int count = 0;
      for (int atom = 0; atom < points.length && points.length <= 2000; atom++) {
        Vector3 image = points[atom].minus(points[atom].across(axis).times(2));
        count += areBonded(points[atom], image, points) ? 1 : 0;
      }
      return count;
    };
  }

  /** Two atoms are taken as bonded if no third is nearer to both. */
  private static boolean areBonded(Vector3 atom, Vector3 other, Vector3[] points) {
    double length = atom.distanceTo(other) - TIE;
    for (int k = 0; k < points.length && length > 0; k++) {
      if (points[k].distanceTo(atom) < length && points[k].distanceTo(other) < length) {
        return false;
      }
    }
    return length > 0;
  }
}
