package org.sofi.core.internal;

import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.api.Symmetry;
import org.sofi.core.internal.closure.Closure;
import org.sofi.core.internal.closure.OperationTable;
import org.sofi.core.internal.context.LabelledGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.SearchResult;
import org.sofi.core.internal.context.Thinness;
import org.sofi.core.internal.context.Warnings;
import org.sofi.core.internal.linear.LinearGroups;
import org.sofi.core.internal.linear.LinearSearch;
import org.sofi.core.internal.subgroup.LargestGroup;
import org.sofi.core.internal.support.SearchLog;

/**
 * The stages of one search. Generators settle most structures. Where their products are not all
 * admissible, the largest group is chosen from a table of every operation that holds.
 */
public record Stages(SearchContext context) {
  public Symmetry run() {
    SearchLog log = context.log();
    if (log.isOn()) {
      Cluster cluster = context.cluster();
      log.say(
          "searching ",
          cluster.size(),
          " atoms about ",
          cluster.origin(),
          " at the tolerance ",
          context.asked(),
          context.hasFiniteReach()
              ? ", with the reach "
              : ", by plain trials with the typical reach ",
          cluster.reach());
    }
    context.constraints(context.tolerance()).checkApplicable();
    Symmetry symmetry = best();
    if (log.isOn()) {
      log.say(
          "the answer is ",
          symmetry.group(),
          ", with the largest deviation ",
          symmetry.maxDeviation());
    }
    return Warnings.add(symmetry, context);
  }

  private Symmetry best() {
    LinearSearch linear = new LinearSearch(context);
    Optional<SearchResult> alongLine = linear.at(context.tolerance());
    if (alongLine.isPresent() && !linear.mayBeOutdone(alongLine.get())) {
      return alongLine.get().toSymmetry(context);
    }
    Closure closure = Closure.find(context);
    Optional<Symmetry> bounded = alongLine.isEmpty() ? closure.answerByBound() : Optional.empty();
    if (bounded.isPresent()) {
      return bounded.get();
    }
    SearchResult finite = finite(closure.multiply());
    boolean wins =
        alongLine.isEmpty() || LinearGroups.BY_MERIT.compare(finite, alongLine.get()) > 0;
    return (wins ? finite : alongLine.get()).toSymmetry(context);
  }

  private SearchResult finite(Closure closure) {
    SearchResult found = from(closure);
    Optional<OperationTable> larger = closure.largerByLeastSquares(found.unitary().name());
    if (larger.isEmpty()) {
      return found;
    }
    SearchResult other = new LargestGroup(context, larger.get(), context.tolerance()).find();
    return other.unitary().members().size() > found.unitary().members().size() ? other : found;
  }

  private SearchResult from(Closure closure) {
    if (context.settings().constraints().isEmpty()
        && closure.isAdmissibleGroup()
        && !Thinness.isThin(context, closure.members())) {
      Optional<LabelledGroup> group = context.labeller().direct(closure.members());
      if (group.isPresent()) {
        return SearchResult.of(group.get());
      }
    }
    OperationTable table = OperationTable.take(context, closure);
    return new LargestGroup(context, table, context.tolerance()).find();
  }
}
