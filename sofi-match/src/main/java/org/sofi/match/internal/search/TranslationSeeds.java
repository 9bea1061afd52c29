package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.PeriodicGrid;
import org.sofi.match.internal.points.Points;

/**
 * Trial translations for two frames in one cell: each lays an anchor atom on a like atom. A crystal
 * fits itself nearly as well at every lattice point, so all trials are scored, on ever larger
 * samples as fewer remain. A sample can miss a lone defect. So atoms with a rare number of
 * neighbours are anchors too, and their trials are always scored on all atoms.
 */
final class TranslationSeeds {
  /** Several are taken, in case one has moved far. */
  private static final int ANCHORS = 3;

  /** In a cell of fewer atoms, each is an anchor. */
  private static final int FEW = 40;

  /** The look-ups of one round of scoring: a few tenths of a second. */
  private static final int LOOK_UPS = 4_000_000;

  private static final int LEAST_SAMPLE = 16;

  /** The trials of defects: enough to pair the neighbours of a few vacancies in every way. */
  private static final int MAX_OF_DEFECTS = 100;

  /** Neighbours lie within this many shortest distances: between the shells of fcc and of bcc. */
  private static final double SHELL = 1.28;

  /** The entries of the cost tables that descents may fill, and the bounds on their number. */
  private static final double ENTRIES = 2e6;

  private static final int LEAST_DESCENTS = 3;
  private static final int MOST_DESCENTS = 200;

  private record Trial(Vector3 shift, double score) {}

  private final Problem problem;
  private final NearestPoints index;
  private final double spacing;
  private final Pose given;
  private final Vector3[] turned;
  private final int[] order;

  TranslationSeeds(Problem problem, NearestPoints index, double spacing) {
    this.problem = problem;
    this.index = index;
    this.spacing = spacing;
    given = problem.given();
    turned = new Vector3[problem.source.size];
    Arrays.setAll(turned, point -> given.orientation().apply(problem.source.at(point)));
    order = AnchorSeeds.scattered(turned.length);
  }

  void search(PairAlignment alignment, Lattice lattice) {
    int size = turned.length;
    int descents = (int) Math.max(LEAST_DESCENTS, Math.min(MOST_DESCENTS, ENTRIES / size / size));
    List<Vector3> shifts = trials(boxed(problem.source.kinds), boxed(problem.target.kinds));
    while ((long) shifts.size() * size > LOOK_UPS && shifts.size() > LEAST_DESCENTS) {
      shifts =
          best(
              shifts,
              Math.max(LEAST_SAMPLE, LOOK_UPS / shifts.size()),
              Math.max(LEAST_DESCENTS, shifts.size() / 8));
    }
    // Scores cannot see how far a vacancy has moved, so the frames as they lie are always tried.
    alignment.descend(given);
    List<Vector3> finalists = new ArrayList<>(shifts);
    double shell = SHELL * PeriodicGrid.spacing(problem.target, lattice, false);
    List<Vector3> ofDefects =
        trials(
            sites(problem.source, lattice.turned(given.orientation().transpose()), shell),
            sites(problem.target, lattice, shell));
    finalists.addAll(ofDefects.subList(0, Math.min(ofDefects.size(), MAX_OF_DEFECTS)));
    for (Vector3 shift : best(finalists, size, descents)) {
      if (!alignment.isDone()) {
        alignment.descend(new Pose(given.orientation(), shift));
      }
    }
  }

  private static List<Integer> boxed(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Numbers each point by its kind and its number of neighbours. */
  private static List<Integer> sites(Points points, Lattice lattice, double shell) {
    PeriodicGrid grid = new PeriodicGrid(points, lattice, shell);
    return IntStream.range(0, points.size)
        .mapToObj(
            point -> points.kinds[point] + points.kindCount() * grid.countAround(points.at(point)))
        .toList();
  }

  /** Lays the source points of the rarest classes on each target point of their class. */
  private List<Vector3> trials(List<Integer> sourceClasses, List<Integer> targetClasses) {
    Map<Integer, List<Integer>> like =
        IntStream.range(0, targetClasses.size())
            .boxed()
            .collect(Collectors.groupingBy(targetClasses::get));
    IntFunction<List<Integer>> partners =
        point -> like.getOrDefault(sourceClasses.get(point), List.of());
    return Arrays.stream(order)
        .boxed()
        .filter(point -> !partners.apply(point).isEmpty())
        .sorted(Comparator.comparingInt(point -> partners.apply(point).size()))
        .limit(turned.length < FEW ? turned.length : ANCHORS)
        .flatMap(
            point ->
                partners.apply(point).stream()
                    .map(partner -> problem.target.at(partner).minus(turned[point])))
        .toList();
  }

  private List<Vector3> best(List<Vector3> shifts, int sample, int kept) {
    return shifts.stream()
        .map(shift -> scored(shift, sample))
        .sorted(Comparator.comparingDouble(Trial::score))
        .limit(kept)
        .map(Trial::shift)
        .toList();
  }

  /** Sums the squared gaps to the nearest like atoms, less the anchor's own error. */
  private Trial scored(Vector3 shift, int sample) {
    Workers.checkInterrupt();
    Vector3 sum = Vector3.ZERO;
    double squares = 0;
    int count = Math.min(sample, order.length);
    for (int k = 0; k < count; k++) {
      Vector3 image = turned[order[k]].plus(shift);
      int nearest = index.nearest(problem.like(order[k]), image.x(), image.y(), image.z());
      Vector3 gap = nearest < 0 ? Vector3.ZERO : problem.gap(image, nearest);
      squares += nearest < 0 ? spacing * spacing : gap.dot(gap);
      sum = sum.plus(gap);
    }
    return new Trial(shift.plus(sum.times(1.0 / count)), squares - sum.dot(sum) / count);
  }
}
