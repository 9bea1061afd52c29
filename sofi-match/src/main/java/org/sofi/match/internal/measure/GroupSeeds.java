package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.match.internal.measure.AxisSearch.Scored;

/**
 * Finds the orientations of a group that are worth a descent. Its operation of highest order is put
 * on each of the best axes, and the rest of the group is turned about that in small steps.
 */
final class GroupSeeds {
  private static final int SAMPLED_OPERATIONS = 5;

  private final AxisSearch axes;
  private final TargetGroup group;
  private final Matrix3 main;

  /** A rotation that turns the axis of the main operation onto z. */
  private final Matrix3 mainToZ;

  /** The main operation, and a few others from all parts of the group. */
  private final List<Matrix3> sampled;

  private GroupSeeds(AxisSearch axes, TargetGroup group) {
    this.axes = axes;
    this.group = group;
    ProductTable table = group.table;
    int highest = 0;
    for (int g = 1; g < table.order(); g++) {
      highest = table.axis(g).norm() > 0 && table.period(g) > table.period(highest) ? g : highest;
    }
    main = table.matrix(highest);
    mainToZ = Orientations.about(table.axis(highest)).transpose();
    int others = table.order() - 1;
    int count = Math.min(others, SAMPLED_OPERATIONS);
    IntStream spread = IntStream.range(0, count).map(k -> others - k * others / count);
    sampled =
        IntStream.concat(IntStream.of(highest), spread).distinct().mapToObj(table::matrix).toList();
  }

  /** Returns distinct seeds, the best first. There is at least one. */
  static List<Scored> of(AxisSearch axes, TargetGroup group) {
    return group.isIsotropic()
        ? List.of(new Scored(Matrix3.IDENTITY, 0))
        : new GroupSeeds(axes, group).best();
  }

  private List<Scored> best() {
    List<Scored> seeds = new ArrayList<>();
    for (Matrix3 along : axes.best(mainToZ.times(main).times(mainToZ.transpose()))) {
      seeds.addAll(group.isAxisOnly() ? List.of(seed(along, 0)) : spins(along));
    }
    List<Scored> distinct = new ArrayList<>();
    for (Scored seed : Scored.bestFirst(seeds)) {
      if (distinct.size() < axes.count
          && distinct.stream()
              .noneMatch(
                  kept -> group.areAlike(kept.orientation(), seed.orientation(), axes.step))) {
        distinct.add(seed);
      }
    }
    return distinct;
  }

  /** Turns the group about its main axis, and returns the angles that beat their neighbours. */
  private List<Scored> spins(Matrix3 along) {
    double range = group.leastTurnAbout(mainToZ.row(2));
    int count = (int) Math.max(3, Math.ceil(range / axes.step));
    double[] scores =
        IntStream.range(0, count)
            .mapToDouble(k -> seed(along, range * k / count).score())
            .toArray();
    List<Scored> minima = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double before = scores[(k + count - 1) % count] - scores[k];
      double after = scores[(k + 1) % count] - scores[k];
      if (before >= 0 && after >= 0) {
        // The lowest point of the parabola through the three.
        double shift = (before - after) / (2 * (before + after) + Double.MIN_NORMAL);
        minima.add(seed(along, (k + shift) * range / count));
      }
    }
    return minima;
  }

  private Scored seed(Matrix3 along, double spin) {
    Matrix3 orientation = along.times(Matrix3.rotation(Vector3.Z, spin)).times(mainToZ);
    double sum = 0;
    for (Matrix3 operation : sampled) {
      sum += axes.score(orientation, operation, Double.POSITIVE_INFINITY);
    }
    return new Scored(orientation, sum / sampled.size());
  }
}
