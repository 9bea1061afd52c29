package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.SofiException;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.PointGrid;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Points;

/**
 * Trial poses for a fragment, whose centroid could be anywhere, and for a large shell, whose radii
 * tell nothing. Three atoms are the anchors, and each triangle of target atoms with the same sides
 * gives a trial. The other atoms are tested outward from the triangle. The cost is linear in the
 * size of the target.
 */
final class TriangleSeeds implements Seeds {
  /** Several triangles are tried, in case one holds an atom that has moved far. */
  private static final int TRIANGLES = 3;

  /** Sides of this many spacings fix a pose well, and longer ones have many more partners. */
  private static final double SIDE = 1.6;

  /** In a target of more atoms, trials are many, so one triangle of nearest neighbours may do. */
  private static final int LARGE = 2000;

  /** How far a side may be off, in RMSDs. With Gaussian noise, 96% of triangles are within it. */
  private static final double SIDE_WINDOW = 2;

  /** The most trials for one triangle: a few seconds. */
  private static final long MAX_TRIALS = 6_000_000;

  private static final Matrix3 MIRROR = new Matrix3(1, 0, 0, 0, 1, 0, 0, 0, -1);

  private record Triangle(int apex, int left, int right) {
    Vector3 centre(Points points) {
      return points.at(apex).plus(points.at(left)).plus(points.at(right)).times(1.0 / 3);
    }

    Matrix3 frame(Points points) {
      Vector3 toLeft = points.at(left).minus(points.at(apex));
      return Points.frameOf(toLeft, points.at(right).minus(points.at(apex)));
    }
  }

  private final Problem problem;
  private final Points source;
  private final Points target;
  private final PairAlignment alignment;
  private final List<Triangle> triangles = new ArrayList<>();

  /** Takes a fragment of two atoms or more. With two, a triangle has one of them twice. */
  TriangleSeeds(Problem problem, PairAlignment alignment, double spacing) {
    this.problem = problem;
    this.source = problem.source;
    this.target = problem.target;
    this.alignment = alignment;
    int[] uses = new int[source.size];
    for (int k = 0; k < Math.min(TRIANGLES, source.size - 1); k++) {
      triangles.add(triangle((target.size > LARGE ? 1 : SIDE) * spacing, uses));
    }
  }

  /** Picks a rare inner atom, and two that make the most nearly equilateral triangle with it. */
  private Triangle triangle(double side, int[] uses) {
    int apex = least(uses, 0, p -> target.sizeOf(source.kinds[p]) * (side + source.radii[p]));
    int left = least(uses, side, p -> p == apex ? Double.MAX_VALUE : misfit(p, apex, side));
    Vector3 base = source.at(left).minus(source.at(apex)).unit();
    IntToDoubleFunction misfit =
        p -> {
          double height = source.at(p).minus(source.at(apex)).across(base).norm();
          double flatness = 2 * Math.max(0, 0.7 * side - height);
          boolean taken = p == apex || p == left;
          return taken
              ? Double.MAX_VALUE
              : misfit(p, apex, side) + misfit(p, left, side) + flatness;
        };
    return new Triangle(apex, left, source.size == 2 ? left : least(uses, side, misfit));
  }

  private double misfit(int point, int other, double side) {
    return Math.abs(Math.sqrt(source.squaredDistance(point, other)) - side);
  }

  /** Returns the point of least cost, where each earlier use doubles it and adds a penalty. */
  private int least(int[] uses, double penalty, IntToDoubleFunction cost) {
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int point = 0; point < source.size; point++) {
      double own = cost.applyAsDouble(point) * (1 + uses[point]) + penalty * uses[point];
      best = own < lowest ? point : best;
      lowest = Math.min(own, lowest);
    }
    uses[best]++;
    return best;
  }

  @Override
  public void search(double level, Screenings screenings) {
    for (Triangle anchors : triangles) {
      if (!alignment.isDone()) {
        double rmsd = Math.min(level, Math.sqrt(alignment.bestCost() / source.size));
        Screening screening = screenings.testing(outwardFrom(anchors), true);
        boolean complete = offerTrials(anchors, SIDE_WINDOW * rmsd, screening);
        screening.descendFromBest();
        if (!complete && alignment.best().isEmpty()) {
          throw new SofiException(
              "no close match was found within the limit of 6 million trials; compare fewer atoms");
        }
      }
      if (target.size > LARGE && alignment.best().filter(Solution::isEven).isPresent()) {
        return;
      }
    }
  }

  /** The anchors fit by construction, so they come after the first few atoms that tell. */
  private int[] outwardFrom(Triangle anchors) {
    Vector3 centre = anchors.centre(source);
    List<Integer> order =
        new ArrayList<>(
            IntStream.range(0, source.size)
                .filter(p -> p != anchors.apex && p != anchors.left && p != anchors.right)
                .boxed()
                .sorted(Comparator.comparingDouble(p -> source.at(p).distanceTo(centre)))
                .toList());
    order.addAll(
        Math.min(order.size(), 12),
        IntStream.of(anchors.apex, anchors.left, anchors.right).distinct().boxed().toList());
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns whether all trials were within the limit. */
  private boolean offerTrials(Triangle anchors, double window, Screening screening) {
    Side toLeft = new Side(source, anchors.apex, anchors.left, window);
    Side toRight = new Side(source, anchors.apex, anchors.right, window);
    Side across = new Side(source, anchors.left, anchors.right, window);
    double longest = Math.sqrt(Math.max(toLeft.most, toRight.most));
    PointGrid grid = target.grid(longest);
    Matrix3 frame = anchors.frame(source);
    List<Matrix3> frames =
        problem.hands.stream().map(hand -> hand.isProper() ? frame : MIRROR.times(frame)).toList();
    Vector3 centre = anchors.centre(source);
    List<Integer> lefts = new ArrayList<>();
    List<Integer> rights = new ArrayList<>();
    int kind = source.kinds[anchors.apex];
    long trials = 0;
    for (int k = target.starts[kind]; k < target.starts[kind + 1] && trials < MAX_TRIALS; k++) {
      Workers.checkInterrupt();
      int apex = k;
      lefts.clear();
      rights.clear();
      grid.within(
          target.at(apex),
          longest,
          (point, x, y, z) -> {
            if (point != apex && toLeft.fits(target, apex, point)) {
              lefts.add(point);
            }
            if (point != apex && toRight.fits(target, apex, point)) {
              rights.add(point);
            }
          });
      for (int left : lefts) {
        for (int right : rights) {
          if (across.fits(target, left, right)) {
            offer(new Triangle(apex, left, right), frames, centre, screening);
            trials++;
          }
        }
      }
    }
    return trials < MAX_TRIALS;
  }

  private void offer(Triangle partners, List<Matrix3> frames, Vector3 centre, Screening screening) {
    Matrix3 back = partners.frame(target).transpose();
    Vector3 place = partners.centre(target);
    for (Matrix3 frame : frames) {
      Matrix3 orientation = back.times(frame);
      Vector3 shift = place.minus(orientation.apply(centre));
      screening.offer(orientation, shift.x(), shift.y(), shift.z());
    }
  }

  /** The squared lengths that a side may have, and the kind of atom at its far end. */
  private record Side(int kind, double least, double most) {
    Side(Points points, int from, int to, double window) {
      this(Math.sqrt(points.squaredDistance(from, to)), window, points.kinds[to]);
    }

    private Side(double length, double window, int kind) {
      this(kind, Math.pow(Math.max(0, length - window), 2), Math.pow(length + window, 2));
    }

    boolean fits(Points points, int from, int to) {
      double square = points.squaredDistance(from, to);
      return square >= least && square <= most && points.kinds[to] == kind;
    }
  }
}
