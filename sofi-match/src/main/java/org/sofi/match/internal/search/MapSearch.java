package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.match.internal.bonds.Isomorphisms;
import org.sofi.match.internal.points.Covariance;

/**
 * Finds for certain the best match that keeps bonds, from the {@link Isomorphisms} of the graphs.
 * Each map is fitted with its sets of end atoms drawn into their centres, which no order of them
 * changes. Branch and bound then orders one set at a time: a set adds to the overlap at most what
 * it would if it fitted perfectly. A step costs the same whatever the number of atoms.
 */
final class MapSearch {
  /** About a millisecond. Only very unlike conformers with dozens of sets take more. */
  private static final int MAX_STEPS = 40_000;

  /** For linear structures the test is good to only half the digits, so it is eased by this. */
  private static final double ROUNDING = 1e-7;

  private static final Matrix3 ZERO = Matrix3.IDENTITY.times(0);

  /** By the number of end atoms, all their orders. */
  private static final int[][][] ORDERS =
      IntStream.rangeClosed(0, 4).mapToObj(MapSearch::orders).toArray(int[][][]::new);

  /** A map with the sum of target · sourceᵀ, and the best fit of that. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
  private record Start(int[] map, Matrix3 sum, Matrix3 orientation, double overlap) {}

  private final Problem problem;
  private final Isomorphisms isomorphisms;
  private final List<int[]> ends;
  private final int[] sourcePoints;
  private final int[] targetPoints;
  private final double total;

  /** Each source atom, or the centre of its set. */
  private final Vector3[] centres;

  /** For each set and each of its orders, what that adds to the sum. */
  private final Matrix3[][] terms;

  /** The most that the sets from each on can add to the overlap. */
  private final double[] rest;

  private final int[] likely;
  private final int[] chosen;
  private int[] bestOrders = {};
  private @Nullable Start best;
  private double bestCost;
  private int steps;

  /** Prepares to find the best match below a sum of squared deviations. */
  MapSearch(Problem problem, Isomorphisms isomorphisms, double ceiling) {
    this.problem = problem;
    this.isomorphisms = isomorphisms;
    ends = isomorphisms.ends;
    sourcePoints = problem.source.pointsOfAtoms();
    targetPoints = problem.target.pointsOfAtoms();
    total = problem.source.squares + problem.target.squares;
    bestCost = ceiling + ROUNDING * total;
    centres = new Vector3[sourcePoints.length];
    Arrays.setAll(centres, atom -> problem.source.at(sourcePoints[atom]));
    for (int[] set : ends) {
      Vector3 sum = Vector3.ZERO;
      for (int atom : set) {
        sum = sum.plus(centres[atom]);
      }
      for (int atom : set) {
        centres[atom] = sum.times(1.0 / set.length);
      }
    }
    terms = new Matrix3[ends.size()][];
    rest = new double[ends.size() + 1];
    likely = new int[ends.size()];
    chosen = new int[ends.size()];
  }

  private static int[][] orders(int count) {
    if (count == 0) {
      return new int[1][0];
    }
    List<int[]> orders = new ArrayList<>();
    for (int place = count - 1; place >= 0; place--) {
      for (int[] shorter : orders(count - 1)) {
        int[] order = Arrays.copyOf(shorter, count);
        order[count - 1] = order[place];
        order[place] = count - 1;
        orders.add(order);
      }
    }
    return orders.toArray(new int[0][]);
  }

  Optional<Solution> search() {
    List<Start> starts = new ArrayList<>();
    for (int[] map : isomorphisms.maps) {
      Covariance sums = new Covariance();
      for (int atom = 0; atom < map.length; atom++) {
        sums.add(centres[atom], partner(map, atom), 1);
      }
      Matrix3 sum = sums.matrix(false);
      // What drawing the sets together takes from the squares is the most that they can add.
      double room = bestCost == Double.POSITIVE_INFINITY ? 0 : spread(map);
      for (Matrix3 hand : problem.hands) {
        if (mayExceed(sum, hand, overlapToBeat() - room)) {
          Matrix3 fitted = Procrustes.best(sum, hand);
          starts.add(new Start(map, sum, fitted, overlap(fitted, sum)));
        }
      }
    }
    starts.sort(Comparator.comparingDouble(start -> -start.overlap));
    for (Start start : starts) {
      if (isComplete() && start.overlap + spread(start.map) > overlapToBeat()) {
        tabulate(start);
        extend(start, 0, start.sum);
      }
    }
    return Optional.ofNullable(best).map(this::solution);
  }

  /** Tells whether the search ran to its end, which proves its answer. */
  boolean isComplete() {
    return steps <= MAX_STEPS;
  }

  private Vector3 partner(int[] map, int atom) {
    return problem.target.at(targetPoints[map[atom]]);
  }

  private Vector3 arm(int atom) {
    return problem.source.at(sourcePoints[atom]).minus(centres[atom]);
  }

  private double overlapToBeat() {
    return (total - bestCost - ROUNDING * total) / 2;
  }

  /** Fills in {@link #rest} for a map, by the inequality of Cauchy and Schwarz, and returns all. */
  private double spread(int[] map) {
    for (int k = ends.size() - 1; k >= 0; k--) {
      double own = 0;
      double squares = 0;
      Vector3 sum = Vector3.ZERO;
      for (int atom : ends.get(k)) {
        Vector3 partner = partner(map, atom);
        own += arm(atom).dot(arm(atom));
        squares += partner.dot(partner);
        sum = sum.plus(partner);
      }
      rest[k] =
          rest[k + 1] + Math.sqrt(own * Math.max(0, squares - sum.dot(sum) / ends.get(k).length));
    }
    return rest[0];
  }

  private void tabulate(Start start) {
    for (int k = 0; k < terms.length; k++) {
      int[] set = ends.get(k);
      int[][] orders = ORDERS[set.length];
      terms[k] = new Matrix3[orders.length];
      double most = Double.NEGATIVE_INFINITY;
      for (int order = 0; order < orders.length; order++) {
        Matrix3 term = ZERO;
        for (int member = 0; member < set.length; member++) {
          term =
              term.plus(
                  Matrix3.outer(partner(start.map, set[orders[order][member]]), arm(set[member])));
        }
        terms[k][order] = term;
        if (overlap(start.orientation, term) > most) {
          most = overlap(start.orientation, term);
          likely[k] = order;
        }
      }
    }
  }

  private void extend(Start start, int depth, Matrix3 sum) {
    if (depth == terms.length) {
      Matrix3 fitted = depth == 0 ? start.orientation : Procrustes.best(sum, start.orientation);
      double overlap = overlap(fitted, sum);
      double cost = problem.cost(Math.max(0, total - 2 * overlap), fitted);
      if (cost < bestCost) {
        bestCost = cost;
        best = new Start(start.map, sum, fitted, overlap);
        bestOrders = chosen.clone();
      }
      return;
    }
    int count = terms[depth].length;
    for (int k = 0; k < count && ++steps <= MAX_STEPS; k++) {
      chosen[depth] = (likely[depth] + k) % count;
      Matrix3 next = sum.plus(terms[depth][chosen[depth]]);
      if (mayExceed(next, start.orientation, overlapToBeat() - rest[depth + 1])) {
        extend(start, depth + 1, next);
      }
    }
  }

  private static double overlap(Matrix3 orientation, Matrix3 sum) {
    return orientation.transpose().times(sum).trace();
  }

  /**
   * The best overlap is the largest root of a quartic (Theobald, Acta Cryst. A61, 478, 2005). All
   * roots are real, so a level is past them if the quartic and its derivatives are positive there.
   */
  private static boolean mayExceed(Matrix3 sum, Matrix3 hand, double level) {
    if (!(level > 0)) {
      return true;
    }
    Matrix3 c = sum.times(1 / level);
    Matrix3 gram = c.transpose().times(c);
    double norm = gram.trace();
    double determinant = hand.isProper() ? c.determinant() : -c.determinant();
    double value = 1 - 2 * norm - 8 * determinant + 2 * gram.times(gram).trace() - norm * norm;
    return !(value > 0 && 1 - norm > 2 * determinant && norm < 3);
  }

  private Solution solution(Start found) {
    int[] partners = new int[sourcePoints.length];
    for (int atom = 0; atom < partners.length; atom++) {
      partners[sourcePoints[atom]] = targetPoints[found.map[atom]];
    }
    for (int k = 0; k < ends.size(); k++) {
      int[] set = ends.get(k);
      int[] order = ORDERS[set.length][bestOrders[k]];
      for (int member = 0; member < set.length; member++) {
        partners[sourcePoints[set[member]]] = targetPoints[found.map[set[order[member]]]];
      }
    }
    return problem.fit(partners, new Pose(found.orientation, Vector3.ZERO));
  }
}
