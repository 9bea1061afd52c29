package org.sofi.core.internal.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.core.internal.context.ConstraintFilter;
import org.sofi.core.internal.refine.Fit;

/** The directions across a line along which the constraints may allow a mirror or a half turn. */
record CrossDirections(Cluster cluster, LinearFit shape, ConstraintFilter constraints) {
  /** Bounds the cost for a long chain with a vector on every atom. */
  private static final int MAX_DIRECTIONS = 64;

  /** A scan goes round half a circle in quarter degrees, or in finer steps. */
  private static final int STEPS = 720;

  private static final int MAX_STEPS = 40_000;

  /** Places the end of an allowed range to about 1e-12 radians. */
  private static final int BISECTIONS = 32;

  /**
   * Returns the directions across the axis to try. A half turn that exchanges two offered vectors
   * lies between them, so the bisectors with the longest are included.
   */
  List<Vector3> all() {
    Vector3 axis = shape.line().axis();
    List<Vector3> offered =
        constraints.directions().stream()
            .filter(v -> v.across(axis).norm() > 1e-9 * v.norm())
            .map(v -> v.across(axis))
            .distinct()
            .sorted(Comparator.comparingDouble(v -> -v.norm()))
            .limit(MAX_DIRECTIONS)
            .toList();
    List<Vector3> all = new ArrayList<>(offered);
    offered.stream().skip(1).forEach(v -> all.add(v.unit().plus(offered.get(0).unit())));
    all.addAll(List.of(Vector3.X, Vector3.Y, Vector3.Z));
    IntStream.range(0, cluster.size())
        .mapToObj(atom -> cluster.position(atom).across(axis))
        .max(Comparator.comparingDouble(Vector3::norm))
        .ifPresent(all::add);
    if (!constraints.statesDirections()) {
      int steps = offered.isEmpty() ? steps(axis) : STEPS;
      for (boolean halfTurn : new boolean[] {false, true}) {
        all.addAll(scan(steps, angle -> constraints.allow(operation(angle, halfTurn))));
        if (constraints.isMagnetic()) {
          all.addAll(
              scan(steps, angle -> constraints.allowTimeReversed(operation(angle, halfTurn))));
        }
      }
    }
    return all.stream()
        .filter(v -> v.across(axis).norm() > 1e-9 * v.norm())
        .map(v -> v.across(axis).across(axis).unit())
        .toList();
  }

  /**
   * Returns how many steps meet every allowed range. A constraint is taken to be as tolerant of a
   * mirror as of the identity: a range is then as wide as the largest allowed turn.
   */
  private int steps(Vector3 axis) {
    double needed = 1.1 * Math.PI / constraints.allowedTurn(axis);
    return needed > MAX_STEPS ? STEPS : STEPS * (int) Math.ceil(needed / STEPS);
  }

  /** Returns the middle of each range of angles that is allowed. */
  private List<Vector3> scan(int steps, DoublePredicate allowed) {
    double step = Math.PI / steps;
    boolean[] verdicts = new boolean[steps];
    for (int k = 0; k < steps; k++) {
      verdicts[k] = allowed.test(k * step);
    }
    List<Vector3> middles = new ArrayList<>();
    for (int first = 0; first < steps && middles.size() < MAX_DIRECTIONS; first++) {
      if (verdicts[first] && !verdicts[(first + steps - 1) % steps]) {
        int last = first;
        while (verdicts[(last + 1) % steps]) {
          last++;
        }
        middles.add(at((end(allowed, first * step, -step) + end(allowed, last * step, step)) / 2));
      }
    }
    return middles;
  }

  /** Returns the last allowed angle, given one that is allowed and a step to one that is not. */
  private static double end(DoublePredicate allowed, double inside, double step) {
    double angle = inside;
    for (int k = 1; k <= BISECTIONS; k++) {
      double next = angle + Math.scalb(step, -k);
      angle = allowed.test(next) ? next : angle;
    }
    return angle;
  }

  private Vector3 at(double angle) {
    Vector3 axis = shape.line().axis();
    return Matrix3.rotation(axis, angle).apply(axis.perpendicular());
  }

  /** Returns the mirror that is normal to a direction, or the half turn about it. */
  private Fit operation(double angle, boolean halfTurn) {
    Matrix3 mirror = Matrix3.reflection(at(angle));
    return halfTurn
        ? new Fit(shape.flip(), mirror.times(-1), 0)
        : new Fit(Permutation.identity(cluster.size()), mirror, 0);
  }
}
