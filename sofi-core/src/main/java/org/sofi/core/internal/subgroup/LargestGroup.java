package org.sofi.core.internal.subgroup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.sofi.api.internal.math.Subgroup;
import org.sofi.api.internal.support.Workers;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.context.ConstraintFilter;
import org.sofi.core.internal.context.LabelledGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.SearchResult;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.support.Limits;

/**
 * Finds the largest admissible group in a table of operations, at the table's tolerance or a lower
 * one.
 *
 * <p>The operations that hold are ranked. Every group that they generate has one canonical list of
 * generators: each is its first member that the earlier ones do not generate. The walk extends only
 * such lists, so it meets every admissible group once, and drops most extensions within a few
 * products.
 */
public final class LargestGroup {
  /** Where the table is not proved complete, the walk stops after this many products. */
  private static final long MAX_WORK_UNPROVED = 200_000;

  /** Plain trials are never proved, so they get what a ring needs: a second or so of products. */
  private static final long MAX_WORK_PLAIN = 30_000_000;

  private static final int WORK_PER_PRODUCT = 4;

  /** A fit that is this many times past the limit is soon shown to be hopeless. */
  private static final double FAR_PAST = 1.4;

  private static final byte ADMISSIBLE = 1;
  private static final byte REFUSED = 2;

  private final SearchContext context;
  private final OperationTable table;
  private final double tolerance;
  private final ConstraintFilter constraints;
  private final int maxOrder;
  private final long maxWork;
  private final boolean polishesLast;

  private final int[] holding;

  /** For each member counted at the start: its place in {@link #holding}, or past its end. */
  private final int[] ranks;

  private byte[] verdicts;

  /** The products of the walk that the effort has been told of. */
  private long counted;

  /** The generators of the admissible groups, by their order. */
  private final TreeMap<Integer, List<int[]>> found = new TreeMap<>();

  public LargestGroup(SearchContext context, OperationTable table, double tolerance) {
    this.context = context;
    this.table = table;
    this.tolerance = tolerance;
    this.constraints = context.constraints(tolerance);
    this.maxOrder = Limits.maxOrder(context.cluster().size());
    this.verdicts = new byte[table.size()];
    this.ranks = new int[table.size()];
    this.polishesLast = context.hasFiniteReach() && !context.isProved();
    boolean unproved = context.trustsAnchors();
    this.maxWork =
        !unproved ? Long.MAX_VALUE : context.hasFiniteReach() ? MAX_WORK_UNPROVED : MAX_WORK_PLAIN;
    List<Integer> members = new ArrayList<>();
    for (int member = 1; member < ranks.length; member++) {
      if (polishToHold(member) && admit(member)) {
        members.add(member);
      }
    }
    if (unproved) {
      // A walk that may be cut short starts with the operations that fit best.
      members.sort(Comparator.comparingDouble(member -> table.get(member).deviation));
    }
    this.holding = new int[members.size()];
    Arrays.fill(ranks, 1, ranks.length, Integer.MAX_VALUE);
    for (int rank = 0; rank < holding.length; rank++) {
      holding[rank] = members.get(rank);
      ranks[holding[rank]] = rank;
    }
  }

  public SearchResult find() {
    CandidateGroup unitary = unitary();
    return new SearchResult(
        unitary.group(),
        constraints.isMagnetic() ? Optional.of(magnetic(unitary)) : Optional.empty());
  }

  public CandidateGroup unitary() {
    TieBreaker tieBreaker =
        new TieBreaker(
            context,
            table,
            tolerance,
            group -> group.members().stream().skip(1).allMatch(constraints::allow));
    Subgroup all = new Subgroup(table::product);
    boolean closed = true;
    for (int k = 0; k < holding.length && closed; k++) {
      closed = all.contains(holding[k]) || extend(all, holding[k], any -> true);
    }
    Optional<CandidateGroup> whole =
        closed ? tieBreaker.best(List.of(all.generators())) : Optional.empty();
    if (whole.isPresent()) {
      return whole.get();
    }
    if (context.log().isOn()) {
      context
          .log()
          .say(
              "the group of all ",
              holding.length + 1,
              " operations that hold: rejected, as ",
              closed ? "it is no point group" : "a product is not admissible",
              "; comparing the groups of fewer");
    }
    walk(new Subgroup(table::product), 0);
    for (List<int[]> candidates : found.descendingMap().values()) {
      Optional<CandidateGroup> best = tieBreaker.best(candidates);
      if (best.isPresent()) {
        return best.get();
      }
    }
    throw context.labeller().classifier().refusal();
  }

  private void walk(Subgroup group, int from) {
    Workers.checkInterrupt();
    found.computeIfAbsent(group.order(), order -> new ArrayList<>()).add(group.generators());
    for (int k = from; k < holding.length && group.work() <= maxWork; k++) {
      int rank = k;
      IntPredicate canonical = member -> member >= ranks.length || ranks[member] >= rank;
      if (!group.contains(holding[k]) && extend(group, holding[k], canonical)) {
        walk(group, k + 1);
        group.retract();
      }
      context.effort().add(1 + WORK_PER_PRODUCT * (group.work() - counted));
      counted = group.work();
    }
  }

  /**
   * Adds a generator if the group stays admissible. At a wide tolerance most products fit badly and
   * are slow to polish, while their permutations soon fail to close. So there the polish waits.
   */
  private boolean extend(Subgroup group, int generator, IntPredicate test) {
    if (!polishesLast) {
      return group.extend(generator, member -> test.test(member) && admit(member), maxOrder);
    }
    if (!group.extend(generator, member -> test.test(member) && mayAdmit(member), maxOrder)) {
      return false;
    }
    if (Arrays.stream(group.members()).skip(1).allMatch(this::admit)) {
      return true;
    }
    group.retract();
    return false;
  }

  /** Decides only what is known already or quick to tell. */
  private boolean mayAdmit(int member) {
    boolean decided = member < verdicts.length && verdicts[member] != 0;
    double far = FAR_PAST * context.settings().closureFactor() * tolerance;
    return (!decided && table.get(member).deviation <= far) || admit(member);
  }

  /**
   * Returns the unitary group with its best coset of operations that need time reversal, if any.
   */
  private LabelledGroup magnetic(CandidateGroup unitary) {
    Subgroup group = Subgroup.generatedBy(table::product, unitary.generators());
    IntPredicate reversed =
        member -> polishToLimit(member) && constraints.allowTimeReversed(table.get(member));
    BitSet tried = new BitSet();
    List<int[]> candidates = new ArrayList<>();
    for (int member = 1; member < ranks.length; member++) {
      if (!group.contains(member)
          && !tried.get(member)
          && polishToHold(member)
          && group.extend(member, reversed, 2 * group.order())) {
        candidates.add(group.generators());
        Arrays.stream(group.members()).forEach(tried::set);
        group.retract();
      }
    }
    List<Fit> kept = unitary.group().members();
    Predicate<LabelledGroup> extendsUnitary =
        whole ->
            GroupFitter.describes(whole.classification(), kept)
                && whole.members().stream()
                    .skip(kept.size())
                    .allMatch(constraints::allowTimeReversed);
    return new TieBreaker(context, table, tolerance, extendsUnitary)
        .best(candidates)
        .orElse(unitary)
        .group();
  }

  /** Polishes a member towards the tolerance, and returns whether it holds. */
  private boolean polishToHold(int member) {
    return context.fitter().polishToWithin(table.get(member), tolerance);
  }

  /** The same for the largest deviation that a group's member may have. */
  private boolean polishToLimit(int member) {
    Fit fit = table.get(member);
    double limit = context.settings().closureFactor() * tolerance;
    boolean within = polishToHold(member) || context.fitter().polishToWithin(fit, limit);
    if (!within && context.log().isOn()) {
      context
          .log()
          .say(
              "product ",
              fit.matrix,
              ": rejected with every group that has its permutation, as its deviation of ",
              fit.deviation,
              " is past ",
              limit);
    }
    return within;
  }

  /** Decides, once for each member, whether a group may have it. */
  private boolean admit(int member) {
    if (member >= verdicts.length) {
      verdicts = Arrays.copyOf(verdicts, 2 * member);
    }
    if (verdicts[member] == 0) {
      verdicts[member] =
          polishToLimit(member) && constraints.allow(table.get(member)) ? ADMISSIBLE : REFUSED;
    }
    return verdicts[member] == ADMISSIBLE;
  }
}
