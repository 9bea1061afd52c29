package org.sofi.analysis.internal.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sofi.analysis.internal.group.GeneratedGroup.Axis;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * A dihedral group with the inversion that may contain a list of generators, and its rough frame.
 */
record AxialSupergroup(PointGroup group, Matrix3 frame) {
  /**
   * An axis of order above 2 must be the main one. Otherwise the main axis is one of the given
   * axes, or perpendicular to two.
   */
  static Stream<AxialSupergroup> candidates(List<Axis> axes, double tolerance) {
    Axis highest = Collections.max(axes, Comparator.comparingInt(Axis::order));
    Stream<Vector3> mains =
        highest.order() > 2
            ? Stream.of(highest.direction())
            : Stream.concat(axes.stream().map(Axis::direction), normals(axes));
    // A loose test is enough, as the fit that follows checks the tolerance.
    return mains
        .filter(z -> axes.stream().allMatch(axis -> slant(axis.direction(), z) < 10 * tolerance))
        .flatMap(z -> about(z, axes, tolerance).stream());
  }

  /** Returns the normals to the first axis and each other, the best conditioned first. */
  private static Stream<Vector3> normals(List<Axis> axes) {
    return axes.stream()
        .map(axis -> axis.direction().cross(axes.get(0).direction()))
        .filter(normal -> normal.norm() > 1e-9)
        .sorted(Comparator.comparingDouble(normal -> -normal.norm()))
        .map(Vector3::unit);
  }

  /** Returns how far an axis is from being along z or across it. */
  private static double slant(Vector3 axis, Vector3 z) {
    return Math.min(Math.abs(axis.dot(z)), axis.cross(z).norm());
  }

  private static Optional<AxialSupergroup> about(Vector3 z, List<Axis> axes, double tolerance) {
    List<Axis> sides = new ArrayList<>();
    int n = 1;
    for (Axis axis : axes) {
      if (Math.abs(axis.direction().dot(z)) > 0.5) {
        n = commonMultiple(n, axis.order());
      } else {
        sides.add(new Axis(axis.direction().across(z).unit(), axis.order(), axis.proper()));
      }
    }
    n = Math.max(withSides(n, sides, tolerance), 2);
    if (n > Fractions.MAX_DENOMINATOR) {
      return Optional.empty();
    }
    return Optional.of(
        new AxialSupergroup(
            PointGroup.of(n % 2 == 0 ? Family.DNH : Family.DND, n),
            sides.isEmpty()
                ? Orientations.about(z)
                : Orientations.of(z, sides.get(0).direction())));
  }

  /**
   * Takes two passes, because an angle that is no clear fraction alone may fit the order that later
   * ones imply.
   */
  private static int withSides(int known, List<Axis> sides, double tolerance) {
    int n = known;
    List<Axis> unread = new ArrayList<>(sides);
    for (int pass = 0; pass < 2; pass++) {
      for (Iterator<Axis> each = unread.iterator(); each.hasNext(); ) {
        if (n > Fractions.MAX_DENOMINATOR) {
          return n;
        }
        OptionalInt order = impliedOrder(sides.get(0), each.next(), n, tolerance);
        if (order.isPresent()) {
          n = commonMultiple(n, order.getAsInt());
          each.remove();
        }
      }
    }
    return unread.isEmpty() ? n : Integer.MAX_VALUE;
  }

  /** Two side axes at p/n of a half turn imply an n-fold main axis. */
  private static OptionalInt impliedOrder(Axis a, Axis b, int known, double tolerance) {
    Vector3 u = a.direction();
    Vector3 v = b.direction();
    double fraction = Math.atan2(u.cross(v).norm(), Math.abs(u.dot(v))) / Math.PI;
    OptionalInt order = Fractions.denominator(fraction, tolerance / Math.PI, known);
    if (order.isPresent() || a.proper() == b.proper()) {
      return order;
    }
    // The simple angle may be the one between the axis and the mirror's plane.
    return Fractions.denominator(0.5 - fraction, tolerance / Math.PI, known).stream()
        .map(n -> commonMultiple(n, 2))
        .findFirst();
  }

  /** Returns the least common multiple, or the largest int if it is past that. */
  private static int commonMultiple(int a, int b) {
    long common = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
    return (int) Math.min(a / common * b, Integer.MAX_VALUE);
  }
}
