package org.sofi.match.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Covariance;
import org.sofi.match.internal.points.Points;

/**
 * Finds the best match for certain, by branch and bound over the assignments. Atoms get their
 * partners one at a time. The best fit of those so far bounds every way to go on, since more atoms
 * only add deviations. The cost is factorial at worst, so it has a limit.
 */
final class Enumeration {
  /** Which partners an atom may take. */
  interface Rule {
    /** Returns the source points in the order that they get their partners. */
    int[] order();

    /** Returns the target points to try, given the partners so far, with -1 for none. */
    int[] candidates(int point, int[] partners);
  }

  /** For linear structures the bound is good to only half the digits, so it is eased by this. */
  private static final double ROUNDING = 1e-7;

  private final Problem problem;
  private final Rule rule;
  private final int[] order;
  private final int[] partners;
  private final boolean[] taken;
  private final Covariance[] sums;
  private long stepsLeft;
  private double bestCost;
  private @Nullable Solution best;

  /** Prepares to find the best match below a sum of squared deviations, in so many steps. */
  Enumeration(Problem problem, Rule rule, double ceiling, long steps) {
    this.problem = problem;
    this.rule = rule;
    order = rule.order();
    bestCost = ceiling;
    stepsLeft = steps;
    partners = new int[order.length];
    Arrays.fill(partners, -1);
    taken = new boolean[problem.target.size];
    sums = new Covariance[order.length + 1];
    Arrays.setAll(sums, depth -> new Covariance());
  }

  /**
   * Returns the rule that allows any like atom. Rare and outer atoms come first, as they tell most.
   */
  static Rule anyLikeAtom(Problem problem) {
    Points source = problem.source;
    int[] order = new int[source.size];
    int[][] like = new int[source.kindCount()][];
    Integer[] kinds = new Integer[like.length];
    Arrays.setAll(kinds, kind -> kind);
    Arrays.sort(kinds, Comparator.comparingInt(problem.target::sizeOf));
    int next = 0;
    for (int kind : kinds) {
      like[kind] =
          IntStream.range(problem.target.starts[kind], problem.target.starts[kind + 1]).toArray();
      for (int point = source.starts[kind + 1] - 1; point >= source.starts[kind]; point--) {
        order[next++] = point;
      }
    }
    return new Rule() {
      @Override
      public int[] order() {
        return order;
      }

      @Override
      public int[] candidates(int point, int[] partners) {
        return like[source.kinds[point]];
      }
    };
  }

  Optional<Solution> search() {
    extend(0);
    return Optional.ofNullable(best);
  }

  /** Tells whether the search ran to its end, which proves its answer. */
  boolean isComplete() {
    return stepsLeft > 0;
  }

  private void extend(int depth) {
    if (depth == order.length) {
      Solution solution = problem.fit(partners.clone());
      stepsLeft -= order.length;
      if (problem.cost(solution) < bestCost) {
        bestCost = problem.cost(solution);
        best = solution;
      }
      return;
    }
    Workers.checkInterrupt();
    int point = order[depth];
    int[] candidates = rule.candidates(point, partners);
    // Each key holds a bound above its candidate, so that the most promising sorts first.
    long[] keys = new long[candidates.length];
    int count = 0;
    for (int partner : candidates) {
      if (!taken[partner]) {
        float bound = Math.nextDown((float) bound(sumsWith(depth, partner)));
        keys[count] = (long) Float.floatToRawIntBits(Math.max(bound, 0)) << 32 | partner;
        count += bound * problem.source.squares < bestCost ? 1 : 0;
      }
    }
    stepsLeft -= candidates.length;
    Arrays.sort(keys, 0, count);
    for (int k = 0; k < count && stepsLeft > 0 && !isDone(); k++) {
      int partner = (int) keys[k];
      if (Float.intBitsToFloat((int) (keys[k] >>> 32)) * problem.source.squares < bestCost) {
        sumsWith(depth, partner);
        partners[point] = partner;
        taken[partner] = true;
        extend(depth + 1);
        taken[partner] = false;
        partners[point] = -1;
      }
    }
  }

  private boolean isDone() {
    return best != null && bestCost <= problem.goodEnough;
  }

  private Covariance sumsWith(int depth, int partner) {
    Covariance next = sums[depth + 1];
    next.set(sums[depth]);
    int point = order[depth];
    next.add(problem.source.at(point), problem.target.at(partner), problem.weight(point));
    return next;
  }

  /**
   * Returns a lower bound on the squared deviations of some pairs, as a share of the source's
   * squared radii. The best fit's overlap is the largest root of a quartic (Theobald, Acta Cryst.
   * A61, 478, 2005). Newton's method comes down on it from above, so every step is a bound.
   */
  private double bound(Covariance pairs) {
    double total = pairs.squares(problem.translates);
    if (!(total > 0 && problem.source.squares > 0)) {
      return 0;
    }
    if (!problem.turns) {
      Pose given = problem.given();
      return (pairs.deviation(given.orientation(), given.shift()) - ROUNDING * total)
          / problem.source.squares;
    }
    Matrix3 c = pairs.matrix(problem.translates).times(1 / total);
    Matrix3 gram = c.transpose().times(c);
    double norm = gram.trace();
    double determinant =
        problem.hands.size() > 1
            ? Math.abs(c.determinant())
            : c.determinant() * problem.hands.get(0).xx();
    double constant = 2 * gram.times(gram).trace() - norm * norm;
    // The root is a sum of singular values, whose products in pairs follow from the same numbers.
    double minors = Math.max(0, norm * norm - constant) / 4;
    double root = Math.sqrt(norm + 2 * Math.sqrt((pairs.count() > 2 ? 3 : 1) * minors));
    for (int step = 0; step < 3 && pairs.count() > 2; step++) {
      double square = root * root;
      double value = (square - 2 * norm) * square - 8 * determinant * root + constant;
      double slope = 4 * root * (square - norm) - 8 * determinant;
      root -= value > 0 && slope > ROUNDING ? value / slope : 0;
    }
    return total * (1 - 2 * root - ROUNDING) / problem.source.squares;
  }
}
