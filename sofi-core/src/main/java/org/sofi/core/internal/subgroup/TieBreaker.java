package org.sofi.core.internal.subgroup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sofi.api.Cluster;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.context.LabelledGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.refine.Fit;

/**
 * Picks among groups of one order, by measures that depend on neither the pose nor the tolerance.
 *
 * <p>The smallest largest deviation wins, then the next largest and so on, then the name, and then
 * the least squares. Groups that tie in all of these are images of each other under an exact
 * symmetry, so only the numbering of the atoms can tell them apart.
 *
 * @param allowed a last test for a group whose matrices are not the table's
 */
record TieBreaker(
    SearchContext context,
    OperationTable table,
    double tolerance,
    Predicate<LabelledGroup> allowed) {
  /** Differences below this share of the largest deviation are more than the polish resolves. */
  private static final double TIE = 1e-4;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Measured<T>(T group, double[] lengths) {}

  /** Returns the best of the groups that lists of generators give, if any is a point group. */
  Optional<CandidateGroup> best(List<int[]> generators) {
    Deviations deviations = new Deviations(context, table);
    List<CandidateGroup> tied =
        generators.size() == 1
            ? named(Subgroup.generatedBy(table::product, generators.get(0)), table::get)
            : withLeastLargest(generators, deviations);
    tied = least(tied, deviations::descending);
    if (tied.size() <= 1) {
      return tied.stream().findFirst();
    }
    String first = Collections.min(tied.stream().map(TieBreaker::name).toList());
    tied = least(tied.stream().filter(group -> name(group).equals(first)).toList(), this::rms);
    return tied.stream().min(Comparator.comparing(this::firstEquivalents, Arrays::compare));
  }

  /** Names only the groups that can win: none deviates less than its members do on their own. */
  private List<CandidateGroup> withLeastLargest(List<int[]> generators, Deviations deviations) {
    List<Measured<Subgroup>> groups = new ArrayList<>();
    for (int[] list : generators) {
      Subgroup subgroup = Subgroup.generatedBy(table::product, list);
      // At a wide tolerance most are no point group, which is quicker to tell than their
      // deviations.
      if (!context.isProved() && !new GroupFitter(context, table, tolerance).mayFit(subgroup)) {
        continue;
      }
      groups.add(
          new Measured<>(subgroup, new double[] {deviations.largest(subgroup.members(), 0)}));
    }
    groups.sort(Comparator.comparingDouble(group -> group.lengths[0]));
    List<CandidateGroup> contenders = new ArrayList<>();
    double limit = Double.POSITIVE_INFINITY;
    for (Measured<Subgroup> next : groups) {
      if (next.lengths[0] <= limit) {
        for (CandidateGroup candidate : named(next.group, this::polishedAfresh)) {
          double largest =
              candidate.fixed() ? deviations.descending(candidate)[0] : next.lengths[0];
          limit = Math.min(limit, largest + resolution(largest));
          contenders.add(candidate);
        }
      } else if (context.log().isOn()) {
        context
            .log()
            .say(
                "a group of order ",
                next.group.order(),
                ": rejected, as its largest deviation of ",
                next.lengths[0],
                " is above that of ",
                name(contenders.get(0)));
      }
    }
    return contenders;
  }

  /** Keeps the groups whose lengths are least, comparing the first, then the second and so on. */
  private List<CandidateGroup> least(
      List<CandidateGroup> groups, Function<CandidateGroup, double[]> measure) {
    if (groups.size() <= 1) {
      return groups;
    }
    List<Measured<CandidateGroup>> left = new ArrayList<>();
    groups.forEach(group -> left.add(new Measured<>(group, measure.apply(group))));
    for (int k = 0; k < left.get(0).lengths.length && left.size() > 1; k++) {
      int place = k;
      double[] lowest =
          Collections.min(left, Comparator.comparingDouble(group -> group.lengths[place])).lengths;
      left.removeIf(group -> group.lengths[place] > lowest[place] + resolution(lowest[0]));
    }
    return left.stream().map(Measured::group).toList();
  }

  private double resolution(double largest) {
    return TIE * largest + context.rounding();
  }

  private double[] rms(CandidateGroup candidate) {
    Cluster cluster = context.cluster();
    double sum = 0;
    for (Fit fit : candidate.group().members()) {
      for (int atom = 0; atom < cluster.size(); atom++) {
        sum += cluster.squaredGap(fit.unpolished, atom, fit.permutation.image(atom));
      }
    }
    return new double[] {Math.sqrt(sum / cluster.size() / candidate.members().length)};
  }

  /** Returns for each atom of the input the first one that is equivalent to it. */
  private int[] firstEquivalents(CandidateGroup candidate) {
    Cluster cluster = context.cluster();
    int[] firsts = IntStream.range(0, cluster.size()).toArray();
    for (Fit fit : candidate.group().members()) {
      for (int atom = 0; atom < firsts.length; atom++) {
        int own = cluster.inputIndex(atom);
        firsts[own] = Math.min(firsts[own], cluster.inputIndex(fit.permutation.image(atom)));
      }
    }
    return firsts;
  }

  private static String name(CandidateGroup candidate) {
    return candidate.group().name().name();
  }

  /**
   * Returns a member polished only as far as the limits need. How far the comparison took it
   * depends on the order of the table, which must not show in the result.
   */
  private Fit polishedAfresh(int member) {
    Fit known = table.get(member);
    Fit fit = context.fitter().measure(known.permutation, known.unpolished);
    double limit =
        known.deviation <= tolerance ? tolerance : context.settings().closureFactor() * tolerance;
    return context.fitter().polishToWithin(fit, limit) ? fit : known;
  }

  private List<CandidateGroup> named(Subgroup subgroup, IntFunction<Fit> fit) {
    List<Fit> fits = Arrays.stream(subgroup.members()).mapToObj(fit).toList();
    List<CandidateGroup> groups =
        new GroupFitter(context, table, tolerance)
            .fit(subgroup, fits).stream()
                .filter(candidate -> !candidate.fixed() || allowed.test(candidate.group()))
                .toList();
    if (groups.isEmpty() && context.log().isOn()) {
      context
          .log()
          .say(
              "a group of ",
              subgroup.order(),
              " permutations: rejected, as no matrices within the limits multiply as they do");
    }
    return groups;
  }
}
