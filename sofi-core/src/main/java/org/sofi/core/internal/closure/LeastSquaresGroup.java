package org.sofi.core.internal.closure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.core.internal.basis.LeastSquaresTrials;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.support.Limits;

/**
 * Builds the group of a hot structure from the matrices that fit it best in least squares.
 *
 * <p>At a wide tolerance many wrong permutations hold, and one of them among the generators spoils
 * every product. The permutation of least squares is nearly always the true one, and does not
 * depend on the tolerance. So the trials are taken best first, and each is kept only if the
 * permutations still close into a group.
 */
final class LeastSquaresGroup {
  /** After this many trials in a row that add nothing, the rest are chance matches. */
  private static final int MAX_MISSES = 24;

  /** No true partner is farther from an image than this many spacings. */
  private static final double FARTHEST = 1.5;

  private final SearchContext context;
  private final Cluster cluster;
  private final double spacing;
  private final OperationTable table;
  private final Subgroup group;

  /** Takes a table that has only the identity, and the usual distance between like atoms. */
  LeastSquaresGroup(SearchContext context, OperationTable table, double spacing) {
    this.context = context;
    this.cluster = context.cluster();
    this.spacing = spacing;
    this.table = table;
    this.group = new Subgroup(table::product);
  }

  /** Returns the members, the identity first. They may be past the tolerance. */
  List<Fit> find() {
    int misses = 0;
    LeastSquaresTrials trials = new LeastSquaresTrials(cluster, spacing, context.effort());
    for (Matrix3 trial : trials.ranked()) {
      if (misses < MAX_MISSES && !covers(trial, trials.same())) {
        misses = assign(trial).filter(this::extend).isPresent() ? 0 : misses + 1;
      }
    }
    return Arrays.stream(group.members()).mapToObj(table::get).toList();
  }

  private boolean covers(Matrix3 trial, double same) {
    return Arrays.stream(group.members())
        .anyMatch(member -> table.get(member).unpolished.distanceTo(trial) < same);
  }

  private boolean extend(Fit fit) {
    return !table.contains(fit.permutation, fit.proper)
        && Cycles.areRegular(fit.permutation)
        && group.extend(
            table.add(fit),
            member -> table.get(member).deviation <= FARTHEST * spacing,
            Limits.maxOrder(cluster.size()));
  }

  /** Assigns twice, as the fit to all atoms is better than the trial's fit to a sample. */
  private Optional<Fit> assign(Matrix3 trial) {
    return assignOnce(trial).flatMap(fit -> assignOnce(fit.unpolished));
  }

  private Optional<Fit> assignOnce(Matrix3 matrix) {
    context.effort().add(10 + cluster.size());
    return context
        .metric()
        .assign(matrix, 2 * FARTHEST * spacing)
        .map(match -> context.fitter().fit(exchanged(match.permutation(), matrix), matrix));
  }

  /**
   * Lets two atoms exchange partners where that lowers the sum of squares. An image that took its
   * neighbour's partner has left that neighbour over half a spacing from the one that remained.
   */
  private Permutation exchanged(Permutation permutation, Matrix3 matrix) {
    int[] partners = permutation.toArray();
    for (int far = 0; far < partners.length; far++) {
      if (cluster.squaredGap(matrix, far, partners[far]) > spacing * spacing / 4) {
        int atom = far;
        cluster.forEachNeighbour(
            atom, FARTHEST * spacing, other -> exchangeIfBetter(partners, atom, other, matrix));
      }
    }
    return Permutation.of(partners);
  }

  private void exchangeIfBetter(int[] partners, int a, int b, Matrix3 matrix) {
    int ofA = partners[a];
    int ofB = partners[b];
    if (cluster.kind(a) == cluster.kind(b)
        && cluster.squaredGap(matrix, a, ofB) + cluster.squaredGap(matrix, b, ofA)
            < cluster.squaredGap(matrix, a, ofA) + cluster.squaredGap(matrix, b, ofB)) {
      partners[a] = ofB;
      partners[b] = ofA;
    }
  }
}
