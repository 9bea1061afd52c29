package org.sofi.core.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Classification;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.core.internal.context.ConstraintFilter;
import org.sofi.core.internal.context.LabelledGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.SearchResult;
import org.sofi.core.internal.refine.Fit;

/**
 * Finds the largest group of a linear structure that the constraints allow.
 *
 * <p>It is infinite if they allow every turn about the axis that is sampled. Otherwise it is a
 * finite group on an n-fold axis, facing one of the {@link CrossDirections}.
 *
 * @param centric whether the shape allows Dinfh
 */
public record LinearGroups(
    SearchContext context, LinearFit shape, boolean centric, ConstraintFilter constraints) {
  /** Ranks answers: by unitary order, then magnetic order, then the smaller deviation. */
  public static final Comparator<SearchResult> BY_MERIT =
      Comparator.<SearchResult>comparingInt(answer -> rank(answer.unitary()))
          .thenComparingInt(answer -> answer.magnetic().map(LinearGroups::rank).orElse(0))
          .thenComparingDouble(
              answer ->
                  -answer.unitary().members().stream()
                      .mapToDouble(fit -> fit.deviation)
                      .max()
                      .orElse(0));

  /** Angles, in radians, of which the last two are in no finite group. */
  private static final List<Double> SAMPLES =
      List.of(Math.PI, Math.PI / 2, 2 * Math.PI / 3, 1.0, 2.9);

  /** The infinite groups, largest first, and the part of D2h that each lists. */
  private static final List<Family> INFINITE =
      List.of(Family.DINFH, Family.CINFV, Family.CINFH, Family.DINF, Family.CINF);

  private static final List<Integer> LISTED =
      List.of(D2hOperations.ALL, D2hOperations.KEEPING_ENDS, 0xC3, 0x69, D2hOperations.TURNS);

  /** The highest order of a finite axis that is tried. */
  private static final int MAX_FOLD = 60;

  private static int rank(LabelledGroup group) {
    return group.members().size() + (group.name().isFinite() ? 0 : 8 * MAX_FOLD);
  }

  public SearchResult best() {
    if (constraints.isEmpty() || SAMPLES.stream().allMatch(this::allowsTurn)) {
      return infinite(shape.line().axis());
    }
    List<Vector3> directions = new CrossDirections(context.cluster(), shape, constraints).all();
    List<SearchResult> answers = new ArrayList<>();
    for (int fold : IntStream.rangeClosed(1, MAX_FOLD).filter(this::isAxis).toArray()) {
      directions.forEach(across -> answers.addAll(finite(across, fold)));
    }
    return Collections.max(answers, BY_MERIT);
  }

  private Fit turn(double angle) {
    Permutation identity = Permutation.identity(shape.flip().size());
    return context.fitter().measure(identity, Matrix3.rotation(shape.line().axis(), angle));
  }

  private boolean allowsTurn(double angle) {
    return constraints.allow(turn(angle));
  }

  /**
   * Tells whether the constraints single out an n-fold axis. They must reject half its step: a
   * field that is barely off the line allows all small turns, and gives no axis of any one order.
   */
  private boolean isAxis(int fold) {
    double step = 2 * Math.PI / fold;
    return fold == 1
        || (IntStream.range(1, fold).allMatch(k -> allowsTurn(k * step))
            && !allowsTurn(step / 2)
            && turn(step).deviation <= constraints.tolerance());
  }

  private SearchResult infinite(Vector3 axis) {
    int listed = centric ? D2hOperations.ALL : D2hOperations.KEEPING_ENDS;
    D2hOperations frame = new D2hOperations(context, shape, axis.perpendicular(), listed, 1);
    int allowed = frame.where(listed, constraints::allow);
    int reversed =
        constraints.isMagnetic() ? frame.where(listed, constraints::allowTimeReversed) : 0;
    if (!constraints.isEmpty()) {
      D2hOperations turned =
          new D2hOperations(
              context, shape, Matrix3.rotation(axis, 1).apply(axis.perpendicular()), listed, 1);
      allowed = turned.where(allowed, constraints::allow);
      reversed = turned.where(reversed, constraints::allowTimeReversed);
    }
    int unitary = largestListed(D2hOperations.TURNS, allowed);
    int magnetic = largestListed(unitary, reversed);
    return new SearchResult(
        infinite(frame, unitary, unitary),
        constraints.isMagnetic()
            ? Optional.of(infinite(frame, unitary, magnetic))
            : Optional.empty());
  }

  private static int largestListed(int subgroup, int allowed) {
    for (int listed : LISTED) {
      if ((listed & subgroup) == subgroup && (listed & ~subgroup & ~allowed) == 0) {
        return listed;
      }
    }
    return subgroup;
  }

  private LabelledGroup infinite(D2hOperations frame, int subgroup, int listed) {
    List<Fit> members = frame.members(subgroup, listed);
    PointGroup group = PointGroup.of(INFINITE.get(LISTED.indexOf(listed)));
    Vector3 axis = OperationLabel.rotation(shape.line().axis(), 2, 1).axis();
    List<OperationLabel> labels = context.labeller().exact(members).classification().labels();
    return new LabelledGroup(members, new Classification(group, List.of(axis), labels));
  }

  /** Returns every admissible subgroup of one frame, each with every magnetic group on it. */
  private List<SearchResult> finite(Vector3 across, int fold) {
    D2hOperations frame = new D2hOperations(context, shape, across, D2hOperations.ALL, fold);
    int holding = frame.where(D2hOperations.ALL, fit -> fit.deviation <= constraints.tolerance());
    int near =
        frame.where(
            D2hOperations.ALL,
            fit -> fit.deviation <= context.settings().closureFactor() * constraints.tolerance());
    int allowed = frame.where(near, constraints::allow);
    int reversed = constraints.isMagnetic() ? frame.where(near, constraints::allowTimeReversed) : 0;
    int[] groups =
        IntStream.rangeClosed(1, D2hOperations.ALL)
            .filter(mask -> D2hOperations.span(mask & holding) == mask)
            .toArray();
    List<SearchResult> answers = new ArrayList<>();
    for (int unitary : groups) {
      for (int whole : groups) {
        int coset = whole & ~unitary;
        if ((unitary & ~allowed) == 0
            && (unitary & ~whole) == 0
            && (coset & ~reversed) == 0
            && Integer.bitCount(coset) <= Integer.bitCount(unitary)) {
          answers.add(
              new SearchResult(
                  finite(frame, unitary, unitary),
                  constraints.isMagnetic()
                      ? Optional.of(finite(frame, unitary, whole))
                      : Optional.empty()));
        }
      }
    }
    return answers;
  }

  private LabelledGroup finite(D2hOperations frame, int subgroup, int group) {
    return context.labeller().exact(frame.members(subgroup, group));
  }
}
