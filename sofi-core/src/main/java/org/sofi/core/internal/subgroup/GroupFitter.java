package org.sofi.core.internal.subgroup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Classification;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.context.LabelledGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.Thinness;
import org.sofi.core.internal.refine.Fit;

/**
 * Gives a group of permutations matrices that multiply as they do, and names it.
 *
 * <p>The members' own fits nearly always serve. Where they do not, or the structure is thin, the
 * choice is among sets that do not depend on the tolerance: the members' best fits if those
 * multiply, and else their least-squares fits or an exact group that is fitted as a whole. So a
 * group that is admissible stays so as the tolerance grows.
 */
record GroupFitter(SearchContext context, OperationTable table, double tolerance) {
  /**
   * How far a matrix may be from its place in an exact group, as a Frobenius distance (12°). A
   * product of two is then within three times this of its own member.
   */
  private static final double MAX_GAP = 0.29;

  /** Up to this order, a joint fit tries every choice of the members that are to hold. */
  private static final int FEW = 8;

  /** Returns each point group that the permutations are within the limits; mostly there is one. */
  List<CandidateGroup> fit(Subgroup subgroup, List<Fit> fits) {
    int[] members = subgroup.members();
    boolean thin = Thinness.isThin(context, fits);
    Optional<LabelledGroup> plain = thin ? Optional.empty() : context.labeller().direct(fits);
    if (plain.isPresent()) {
      return List.of(new CandidateGroup(subgroup.generators(), members, plain.get(), false));
    }
    Optional<List<Matrix3>> ideal = nearLeastSquares(subgroup, fits);
    if (!thin) {
      Optional<Classification> named = ideal.flatMap(context.labeller().classifier()::classify);
      if (named.isEmpty()) {
        return List.of();
      }
      if (describes(named.get(), fits)) {
        LabelledGroup group = new LabelledGroup(fits, named.get());
        return List.of(new CandidateGroup(subgroup.generators(), members, group, false));
      }
    }
    return fixedSets(subgroup, ideal, thin).stream()
        .map(group -> new CandidateGroup(subgroup.generators(), members, group, true))
        .filter(candidate -> new Deviations(context, table).threshold(candidate, 0) <= tolerance)
        .toList();
  }

  /** Tells without any polish whether {@link #fit} can give a group. */
  boolean mayFit(Subgroup subgroup) {
    List<Fit> fits = Arrays.stream(subgroup.members()).mapToObj(table::get).toList();
    return Thinness.isThin(context, fits)
        || nearLeastSquares(subgroup, fits)
            .flatMap(context.labeller().classifier()::classify)
            .isPresent();
  }

  private Optional<List<Matrix3>> nearLeastSquares(Subgroup subgroup, List<Fit> fits) {
    return new MatrixIdealizer(table, subgroup)
        .nearest(fits.stream().map(fit -> fit.unpolished).toList());
  }

  /** Tells whether the first labels, which are exact, each describe a fit. */
  static boolean describes(Classification exact, List<Fit> fits) {
    for (int k = 0; k < fits.size(); k++) {
      if (exact.labels().get(k).matrix().distanceTo(fits.get(k).matrix) > MAX_GAP) {
        return false;
      }
    }
    return true;
  }

  private List<LabelledGroup> fixedSets(
      Subgroup subgroup, Optional<List<Matrix3>> ideal, boolean thin) {
    int[] members = subgroup.members();
    List<Fit> own = Arrays.stream(members).mapToObj(table::get).toList();
    own.forEach(context.fitter()::minimize);
    List<Matrix3> best = own.stream().map(fit -> fit.matrix).toList();
    Optional<List<Matrix3>> nearBest = new MatrixIdealizer(table, subgroup).nearest(best);
    Optional<LabelledGroup> unbeatable = nearBest.flatMap(exact -> named(exact, own, best));
    if (unbeatable.isPresent()) {
      return List.of(unbeatable.get());
    }
    List<LabelledGroup> groups = new ArrayList<>();
    List<Matrix3> leastSquares = own.stream().map(fit -> fit.unpolished).toList();
    ideal.flatMap(exact -> named(exact, own, leastSquares)).ifPresent(groups::add);

    List<List<Matrix3>> starts = new ArrayList<>();
    if (thin) {
      starts.addAll(SignedAxes.of(table, subgroup, Thinness.longAxis(context.cluster())));
    }
    if (starts.isEmpty()) {
      ideal.ifPresent(starts::add);
      nearBest.ifPresent(starts::add);
    }
    for (List<Matrix3> start : starts) {
      List<Matrix3> exact = fitTogether(members, own, start, thin);
      named(exact, own, exact).ifPresent(groups::add);
    }
    return groups;
  }

  /** Measures the members with other matrices, and names them after an exact group near those. */
  private Optional<LabelledGroup> named(List<Matrix3> exact, List<Fit> own, List<Matrix3> chosen) {
    List<Fit> fits =
        IntStream.range(0, own.size())
            .mapToObj(k -> context.fitter().measure(own.get(k).permutation, chosen.get(k)))
            .toList();
    return context
        .labeller()
        .classifier()
        .classify(exact)
        .filter(classification -> describes(classification, fits))
        .map(classification -> new LabelledGroup(fits, classification));
  }

  private List<Matrix3> fitTogether(
      int[] members, List<Fit> own, List<Matrix3> start, boolean thin) {
    JointFit joint =
        new JointFit(context, own.stream().map(fit -> fit.permutation).toList(), start);
    Vector3 axis = Thinness.longAxis(context.cluster());
    double deviation = own.stream().mapToDouble(fit -> fit.deviation).max().orElseThrow();
    for (List<Integer> holding : generatingSets(members)) {
      double[] weights = new double[members.length];
      Arrays.setAll(
          weights,
          k -> holding.contains(members[k]) ? 1 : 1.0 / context.settings().closureFactor());
      if (thin) {
        joint.searchAbout(axis, deviation, weights);
      } else {
        joint.searchNearby(weights);
      }
    }
    return joint.matrices();
  }

  /** Returns the choices of members to hold. For a large group it takes those that fit best. */
  private List<List<Integer>> generatingSets(int[] members) {
    List<Integer> bestFirst =
        Arrays.stream(members)
            .boxed()
            .sorted(Comparator.comparingDouble(member -> table.get(member).deviation))
            .toList();
    if (members.length > FEW || context.settings().strict()) {
      return List.of(needed(bestFirst));
    }
    // The first member is the identity, which is never chosen.
    return IntStream.range(0, 1 << (members.length - 1))
        .mapToObj(
            mask ->
                IntStream.range(1, members.length)
                    .filter(k -> (mask & (1 << (k - 1))) != 0)
                    .mapToObj(k -> members[k])
                    .toList())
        .filter(chosen -> needed(chosen).equals(chosen) && order(chosen) == members.length)
        .toList();
  }

  /** Returns those of some members that the earlier ones do not generate. */
  private List<Integer> needed(List<Integer> members) {
    return Arrays.stream(generated(members).generators()).boxed().toList();
  }

  private int order(List<Integer> members) {
    return generated(members).order();
  }

  private Subgroup generated(List<Integer> members) {
    return Subgroup.generatedBy(
        table::product, members.stream().mapToInt(member -> member).toArray());
  }
}
