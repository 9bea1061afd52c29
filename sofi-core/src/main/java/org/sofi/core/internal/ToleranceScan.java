package org.sofi.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Cluster;
import org.sofi.api.PointGroup;
import org.sofi.api.Rung;
import org.sofi.core.internal.closure.Closure;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.SearchResult;
import org.sofi.core.internal.context.SelectedAtoms;
import org.sofi.core.internal.linear.LinearGroups;
import org.sofi.core.internal.linear.LinearSearch;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.subgroup.CandidateGroup;
import org.sofi.core.internal.subgroup.Deviations;
import org.sofi.core.internal.subgroup.LargestGroup;
import org.sofi.core.internal.support.Effort;
import org.sofi.core.internal.support.SearchSettings;

/**
 * Lists the groups by tolerance, from the top down.
 *
 * <p>The answer at one tolerance stays the answer down to the least tolerance at which it is
 * admissible, and that follows from its members' deviations. The next rung is the answer just
 * below.
 */
public final class ToleranceScan {
  /** A rung is stated this much above its threshold, so that the polish is sure to reach it. */
  private static final double MARGIN = 1.001;

  private static final double JUST_BELOW = 0.998;

  /** Past a third of the spacing, a threshold that it misses is raised by such steps. */
  private static final double STEP_UP = 1.05;

  private final SelectedAtoms selected;
  private final SearchSettings settings;
  private final double rounding;

  /** A group that holds from here is taken to hold from 0. */
  private final double floor;

  private SearchContext context;
  private @Nullable OperationTable table;
  private long maxEffort = Long.MAX_VALUE;

  /** Gives the tolerance to state for a threshold. */
  private DoubleUnaryOperator stated = least -> least * MARGIN;

  public ToleranceScan(
      SelectedAtoms selected, SearchSettings settings, double minTolerance, double maxTolerance) {
    this.selected = selected;
    this.settings = settings;
    this.context = new SearchContext(selected, settings, maxTolerance);
    this.rounding = context.rounding();
    this.floor = Math.max(Math.max(minTolerance, rounding), Double.MIN_NORMAL);
  }

  public static double usualEnd(SelectedAtoms selected, double wanted) {
    double quarter =
        Cluster.of(selected.atoms(), selected.origin(), wanted).spacing(4 * wanted) / 4;
    double rounded = rounded(quarter, 2, RoundingMode.DOWN);
    return quarter < wanted ? Math.max(rounded, Double.MIN_NORMAL) : wanted;
  }

  public List<Rung> rungs() {
    context.constraints(context.tolerance()).checkApplicable();
    Deque<Rung> rungs = new ArrayDeque<>();
    LinearSearch linear = new LinearSearch(context);
    for (double tolerance = context.asked(); tolerance > 0; ) {
      Rung exact = rungAt(linear, tolerance);
      if (context.log().isOn()) {
        context
            .log()
            .say(
                "at the tolerance ",
                tolerance,
                " the answer is ",
                exact.group(),
                ", down to ",
                exact.tolerance());
      }
      double least = Math.min(tolerance, exact.tolerance());
      least = least <= floor ? 0 : least;
      if (!rungs.isEmpty() && rungs.getFirst().group().equals(exact.group())) {
        rungs.removeFirst();
      }
      rungs.addFirst(new Rung(exact.group(), Math.min(tolerance, stated.applyAsDouble(least))));
      tolerance = least == 0 ? 0 : Math.max(least * JUST_BELOW - rounding, Double.MIN_NORMAL);
    }
    return List.copyOf(rungs);
  }

  /**
   * Returns only the last rung, whose group may also be the answer a little lower down. Its
   * tolerance has three digits, so that the one that is tested is the one that a user types.
   *
   * @throws Effort.Exhausted if one of its few searches passes a limit
   */
  Rung last(long effort) {
    maxEffort = effort;
    stated = least -> rounded(least * MARGIN, 3, RoundingMode.UP);
    context.effort().limit(effort);
    context.constraints(context.tolerance()).checkApplicable();
    double top = context.asked();
    Rung exact = rungAt(new LinearSearch(context), top);
    double least = exact.tolerance() <= floor ? 0 : exact.tolerance();
    return new Rung(exact.group(), Math.min(top, stated.applyAsDouble(least)));
  }

  static double rounded(double length, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(length).round(new MathContext(digits, mode)).doubleValue();
  }

  private Rung rungAt(LinearSearch linear, double tolerance) {
    Optional<SearchResult> line = linear.at(tolerance + rounding);
    if (line.isEmpty()) {
      return finiteRung(finite(tolerance), tolerance);
    }
    if (linear.mayBeOutdone(line.get())) {
      CandidateGroup finite = finite(tolerance);
      SearchResult unitary = SearchResult.of(line.get().unitary());
      if (LinearGroups.BY_MERIT.compare(SearchResult.of(finite.group()), unitary) > 0) {
        return finiteRung(finite, tolerance);
      }
    }
    return linearRung(linear, line.get(), tolerance + rounding);
  }

  private Rung linearRung(LinearSearch linear, SearchResult answer, double tolerance) {
    PointGroup group = answer.unitary().name();
    double least = linear.threshold(group);
    return new Rung(
        group,
        least(
            least,
            tolerance,
            t -> linear.at(t).filter(other -> other.unitary().name().equals(group)).isPresent()));
  }

  private CandidateGroup finite(double asked) {
    // A table that is not proved complete may miss operations, so a lower rung takes its own.
    if (table != null && !isUnproved(context)) {
      return largestIn(table, asked);
    }
    context = asked == context.asked() ? context : contextAt(asked);
    Closure closure = Closure.find(context).multiply();
    table = OperationTable.take(context, closure);
    CandidateGroup found = largestIn(table, asked);
    Optional<OperationTable> larger = closure.largerByLeastSquares(found.group().name());
    if (larger.isPresent()) {
      CandidateGroup other = largestIn(larger.get(), asked);
      if (other.members().length > found.members().length) {
        table = larger.get();
        return other;
      }
    }
    return found;
  }

  private CandidateGroup largestIn(OperationTable operations, double asked) {
    return new LargestGroup(context, operations, asked + rounding).unitary();
  }

  private Rung finiteRung(CandidateGroup candidate, double asked) {
    double geometric =
        new Deviations(context, Objects.requireNonNull(table)).threshold(candidate, floor);
    List<Fit> moving = candidate.group().members().subList(1, candidate.members().length);
    PointGroup group = candidate.group().name();
    double least =
        least(
            geometric,
            asked + rounding,
            t -> moving.stream().allMatch(context.constraints(t)::allow));
    return new Rung(group, isUnproved(context) ? confirmed(group, least, asked) : least);
  }

  /** Returns a threshold from which a search does find a group, as it did at a wider tolerance. */
  private double confirmed(PointGroup group, double threshold, double asked) {
    double least = threshold;
    for (; least > floor && stated.applyAsDouble(least) < asked; least *= STEP_UP) {
      SearchContext lower = contextAt(stated.applyAsDouble(least));
      if (!isUnproved(lower) || new Stages(lower).run().group().equals(group)) {
        break;
      }
    }
    return Math.min(least, asked);
  }

  private SearchContext contextAt(double tolerance) {
    SearchContext other = new SearchContext(selected, settings, tolerance);
    other.effort().limit(maxEffort);
    return other;
  }

  private static boolean isUnproved(SearchContext context) {
    return context.hasFiniteReach() && !context.isProved();
  }

  /**
   * Returns the least tolerance from {@code low} to {@code high} that passes a test. Without
   * constraints that is {@code low}; a constraint states no deviation, so its threshold is
   * bisected.
   */
  private double least(double low, double high, DoublePredicate test) {
    double failing = Math.max(low, Math.max(rounding, 1e-16 * high));
    if (settings.constraints().isEmpty() || failing >= high || test.test(failing)) {
      return low;
    }
    double passing = high;
    while (passing > failing * (1 + 1e-4)) {
      double middle = Math.sqrt(passing) * Math.sqrt(failing);
      if (test.test(middle)) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }
}
