package org.sofi.core.internal.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sofi.api.Classification;
import org.sofi.api.Cluster;
import org.sofi.api.PointGroup;
import org.sofi.api.Symmetry;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.Thinness;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.refine.Fitter;

/**
 * The products of the generators: one member for each image of the anchors. They are fitted one by
 * one only where a bound on their deviations does not settle the answer.
 */
public final class Closure {
  /** Anchors that twist less than this for one reach are not both near any one axis. */
  private static final double THICK = 0.25;

  /** Up to this many members, checking their products costs less than measuring the spacing. */
  private static final int FEW = 12;

  private final SearchContext context;
  private final AnchorOrbit orbit;
  private final OptionalDouble misleadingSpacing;
  private final ArrayList<Fit> members;
  private boolean admissible;
  private double largest;

  private Closure(SearchContext context, GeneratorSearch search) {
    this.context = context;
    this.orbit = search.orbit();
    this.misleadingSpacing = search.misleadingSpacing();
    this.members = new ArrayList<>();
  }

  /** Finds the generators. */
  public static Closure find(SearchContext context) {
    Closure closure = new Closure(context, GeneratorSearch.run(context));
    AnchorOrbit orbit = closure.orbit;
    if (context.log().isOn()) {
      context
          .log()
          .say(
              orbit.generators().size(),
              " generators give ",
              orbit.exceedsMaxOrder()
                  ? "more operations than any point group"
                  : orbit.size() + " operations");
    }
    return closure;
  }

  /** Returns the answer, if the generators alone prove it. */
  public Optional<Symmetry> answerByBound() {
    if (orbit.exceedsMaxOrder()
        || misleadingSpacing.isPresent()
        || !context.settings().constraints().isEmpty()
        || !context.metric().isHausdorff()) {
      return Optional.empty();
    }
    Cluster cluster = context.cluster();
    double bound = orbit.deviationBound(context.rounding());
    boolean proved =
        bound <= Fitter.AS_GOOD_AS_EXACT * context.tolerance()
            && isComplete(bound)
            && (orbit.size() == 1
                || (orbit.anchors().determinePermutation(cluster, 3 * bound)
                    && !Thinness.isThin(cluster, bound)));
    if (!proved) {
      return Optional.empty();
    }
    Products products = new Products(cluster, orbit);
    Optional<Classification> named = context.labeller().classifier().classify(products.matrices());
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(context.symmetry(named.get(), products.operations(named.get().labels())));
  }

  /** Fits every member, which all that follows needs, and returns this closure. */
  public Closure multiply() {
    Fitter fitter = context.fitter();
    double limit = context.settings().closureFactor() * context.tolerance();
    members.ensureCapacity(orbit.size());
    members.add(Fit.identity(context.cluster().size()));
    admissible = !orbit.exceedsMaxOrder();
    for (int index = 1; index < orbit.size() && !orbit.exceedsMaxOrder(); index++) {
      int parent = orbit.parent(index);
      Fit member =
          parent == 0
              ? orbit.generator(index)
              : fitter.product(orbit.generator(index), members.get(parent));
      members.add(member);
      admissible =
          admissible
              && (fitter.polishToWithin(member, context.tolerance())
                  || fitter.polishToWithin(member, limit));
      largest = member.deviation > largest ? member.deviation : largest;
    }
    return this;
  }

  /**
   * Returns the group of least squares as a table, if the tolerance is so wide that the generators
   * may have missed it and it has more members than the group that they gave.
   */
  public Optional<OperationTable> largerByLeastSquares(PointGroup found) {
    if (misleadingSpacing.isEmpty()
        || found.family() == PointGroup.Family.OH
        || found.family() == PointGroup.Family.IH) {
      return Optional.empty();
    }
    OperationTable identity = OperationTable.of(context, orbit, members.subList(0, 1));
    List<Fit> group =
        new LeastSquaresGroup(context, identity, misleadingSpacing.getAsDouble()).find();
    context
        .log()
        .say("the trials that fit best in least squares give ", group.size(), " operations");
    return group.size() > found.order().orElseThrow()
        ? Optional.of(OperationTable.of(context, orbit, group))
        : Optional.empty();
  }

  AnchorOrbit orbit() {
    return orbit;
  }

  public List<Fit> members() {
    return members;
  }

  /**
   * Tells whether every operation that holds is a member. It is if no two operations agree on the
   * anchor atoms and differ elsewhere.
   */
  boolean isComplete() {
    return !orbit.exceedsMaxOrder() && (orbit.isFinished() ? admissible : isComplete(largest));
  }

  private boolean isComplete(double deviation) {
    if (orbit.size() == 1 && orbit.anchors().twist() * context.cluster().reach() < THICK) {
      // Only the identity covered anything, and no other member of a group fixes two such anchors.
      return true;
    }
    double sum = context.cluster().reach() + context.metric().reach(deviation);
    return orbit.anchors().determinePermutation(context.cluster(), sum)
        || (deviation <= context.tolerance() && context.trustsAnchors());
  }

  /** Tells whether the members are complete, admissible and closed, and so are the answer. */
  public boolean isAdmissibleGroup() {
    return admissible && (isComplete() || context.trustsAnchors()) && isClosed();
  }

  private boolean isClosed() {
    // A product deviates by at most the sum of its factors' deviations.
    double sum = 3 * context.metric().reach(largest);
    // Past one reach the spacing is not known yet, and a few products are cheaper to check.
    boolean worthAsking = sum <= context.cluster().reach() || members.size() > FEW;
    if (members.size() == 1
        || (worthAsking && orbit.anchors().determinePermutation(context.cluster(), sum))) {
      return true;
    }
    for (Fit generator : orbit.generators()) {
      for (int index = 0; index < members.size(); index++) {
        int next = orbit.step(generator, index);
        boolean built =
            next != 0 && orbit.parent(next) == index && orbit.generator(next) == generator;
        if (!built && !members.get(next).isProductOf(generator, members.get(index))) {
          return false;
        }
      }
    }
    return true;
  }
}
