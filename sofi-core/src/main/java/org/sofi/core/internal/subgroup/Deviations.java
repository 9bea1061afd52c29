package org.sofi.core.internal.subgroup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.refine.Fit;

/**
 * The least deviations of a group's members, which do not depend on the tolerance. Finding one
 * takes a full polish, so each question polishes only the members that can change its answer.
 */
public record Deviations(SearchContext context, OperationTable table) {
  /** A threshold is found to this share of itself, which is about what a polish resolves. */
  private static final double PRECISION = 1e-4;

  /**
   * Returns the least tolerance at which a group is admissible, constraints aside, or a floor if
   * that is more.
   */
  public double threshold(CandidateGroup candidate, double floor) {
    if (candidate.members().length == 1) {
      return floor;
    }
    int factor = context.settings().closureFactor();
    double largest =
        candidate.fixed() ? descending(candidate)[0] : largest(candidate.members(), factor * floor);
    double least = Math.max(floor, largest / factor);
    double needed = Math.max(least, largest);
    // Each round looks for generators that all beat the worst of the last round's.
    while (needed > least) {
      List<Fit> generators = generatorsWithin(candidate, Math.max(least, needed * (1 - PRECISION)));
      if (generators.isEmpty()) {
        break;
      }
      needed = least;
      for (Fit fit : generators) {
        if (!isWithin(candidate, fit, needed)) {
          needed = Math.max(needed, least(candidate, fit));
        }
      }
    }
    return needed;
  }

  /** Returns members within a deviation that generate the group, or none if there are too few. */
  private List<Fit> generatorsWithin(CandidateGroup candidate, double limit) {
    int[] members = candidate.members();
    List<Fit> fits = fits(candidate);
    Subgroup group = new Subgroup(table::product);
    List<Fit> generators = new ArrayList<>();
    for (int k : bestFirst(fits)) {
      if (!group.contains(members[k]) && isWithin(candidate, fits.get(k), limit)) {
        group.extend(members[k], any -> true, members.length);
        generators.add(fits.get(k));
      }
    }
    return group.order() == members.length ? generators : List.of();
  }

  private boolean isWithin(CandidateGroup candidate, Fit fit, double limit) {
    return candidate.fixed() ? fit.deviation <= limit : context.fitter().polishToWithin(fit, limit);
  }

  private double least(CandidateGroup candidate, Fit fit) {
    return candidate.fixed() ? fit.deviation : context.fitter().minimize(fit);
  }

  /** Returns the largest deviation of members that are each fitted on their own, or a floor. */
  double largest(int[] members, double floor) {
    List<Fit> fits = new ArrayList<>(Arrays.stream(members).mapToObj(table::get).toList());
    fits.sort(Comparator.comparingDouble(fit -> -fit.deviation));
    double largest = floor;
    for (Fit fit : fits) {
      if (fit.deviation > largest
          && (largest == 0 || !context.fitter().polishToWithin(fit, largest))) {
        largest = Math.max(largest, context.fitter().minimize(fit));
      }
    }
    return largest;
  }

  /** Returns every member's deviation, the largest first. */
  double[] descending(CandidateGroup candidate) {
    return fits(candidate).stream()
        .mapToDouble(fit -> -least(candidate, fit))
        .sorted()
        .map(negated -> -negated)
        .toArray();
  }

  private List<Fit> fits(CandidateGroup candidate) {
    return candidate.fixed()
        ? candidate.group().members()
        : Arrays.stream(candidate.members()).mapToObj(table::get).toList();
  }

  private static List<Integer> bestFirst(List<Fit> fits) {
    return IntStream.range(0, fits.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> fits.get(k).deviation))
        .toList();
  }
}
