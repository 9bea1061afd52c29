package org.sofi.core.internal.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sofi.api.PointGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.refine.Fitter;

/** The products of the generators, each fitted: one member for each image of the anchors. */
public final class Closure {
  /** Anchors that twist less than this for one reach are not both near any one axis. */
  private static final double THICK = 0.25;

  /** Up to this many members, checking their products costs less than measuring the spacing. */
  private static final int FEW = 12;

  private final SearchContext context;
  private final AnchorOrbit orbit;
  private final OptionalDouble misleadingSpacing;
  private final List<Fit> members;
  private boolean admissible;
  private double largest;

  private Closure(SearchContext context, GeneratorSearch search) {
    this.context = context;
    this.orbit = search.orbit();
    this.misleadingSpacing = search.misleadingSpacing();
    this.members = new ArrayList<>(orbit.size());
  }

  public static Closure find(SearchContext context) {
    return new Closure(context, GeneratorSearch.run(context)).multiply();
  }

  private Closure multiply() {
    Fitter fitter = context.fitter();
    double limit = context.settings().closureFactor() * context.tolerance();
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
    if (context.log().isOn()) {
      context
          .log()
          .say(
              orbit.generators().size(),
              " generators give ",
              orbit.exceedsMaxOrder()
                  ? "more operations than any point group"
                  : members.size() + " operations");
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
    if (orbit.size() == 1 && orbit.anchors().twist() * context.cluster().reach() < THICK) {
      // Only the identity covered anything, and no other member of a group fixes two such anchors.
      return true;
    }
    if (orbit.isFinished() && !orbit.exceedsMaxOrder()) {
      return admissible;
    }
    double sum = context.cluster().reach() + context.metric().reach(largest);
    return !orbit.exceedsMaxOrder()
        && (orbit.anchors().determinePermutation(context.cluster(), sum)
            || (largest <= context.tolerance() && context.trustsAnchors()));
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
