package org.sofi.core.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sofi.api.Classification;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.core.internal.context.ConstraintFilter;
import org.sofi.core.internal.context.LabelledGroup;
import org.sofi.core.internal.context.SearchContext;
import org.sofi.core.internal.context.SearchResult;

/** Finds the group of an atom or of a structure that lies along a line through the origin. */
public final class LinearSearch {
  /** Not singled out by any constraint that is written in terms of x, y and z. */
  private static final Vector3 GENERAL = new Vector3(0.36, 0.48, 0.8);

  private final SearchContext context;
  private final Cluster cluster;
  private final int closureFactor;

  private final Optional<Lines> lines;

  public LinearSearch(SearchContext context) {
    this.context = context;
    this.cluster = context.cluster();
    this.closureFactor = context.settings().closureFactor();
    this.lines = Lines.of(context);
  }

  /**
   * Returns the answer at the context's tolerance or a lower one, if the structure is linear there.
   */
  public Optional<SearchResult> at(double tolerance) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    ConstraintFilter constraints = context.constraints(tolerance);
    if (cluster.size() == 1 && inverted() <= closureFactor * tolerance) {
      return Optional.of(atom(constraints));
    }
    LinearFit shape = lines.get().best(tolerance);
    boolean linear = shape.linearFrom(closureFactor) <= tolerance;
    if (context.log().isOn()) {
      context
          .log()
          .say(
              linear ? "linear" : "not linear",
              ": the farthest atom is ",
              shape.line().width(),
              " from the line along ",
              shape.line().axis());
    }
    boolean centric = shape.centricFrom(closureFactor) <= tolerance;
    return linear
        ? Optional.of(new LinearGroups(context, shape, centric, constraints).best())
        : Optional.empty();
  }

  /**
   * Tells whether the search for finite groups may do better. Once constraints have made a bent
   * chain's group finite, the axes of its bend matter again.
   */
  public boolean mayBeOutdone(SearchResult answer) {
    return answer.unitary().name().isFinite()
        && cluster.size() > 1
        && lines.orElseThrow().leastSquares().line().width() > 1e-12 * cluster.radius();
  }

  /** Returns the least tolerance at which the shape alone allows a group that {@link #at} gave. */
  public double threshold(PointGroup group) {
    if (group.family() == Family.KH || group.family() == Family.K) {
      return inverted() / closureFactor;
    }
    return group.family() == Family.DINFH && cluster.size() > 1
        ? lines.orElseThrow().centricFrom()
        : lines.orElseThrow().linearFrom();
  }

  /** Returns the deviation of a lone atom's inversion, which moves it farthest. */
  private double inverted() {
    return context.metric().isHausdorff()
        ? 2 * cluster.radius()
        : context.metric().distance(Matrix3.INVERSION, Permutation.identity(1));
  }

  /**
   * An atom is linear along every direction. It is spherical if no direction is worse than another.
   */
  private SearchResult atom(ConstraintFilter constraints) {
    List<Vector3> axes = new ArrayList<>(List.of(Vector3.Z));
    if (!constraints.isEmpty()) {
      List<Vector3> offered = constraints.directions();
      axes.addAll(offered);
      axes.addAll(List.of(Vector3.X, Vector3.Y, GENERAL));
      for (Vector3 direction : offered) {
        Vector3 normal = offered.get(0).unit().cross(direction.unit());
        axes.add(normal.norm() > 1e-9 ? normal : direction);
      }
    }
    List<SearchResult> answers = new ArrayList<>();
    for (Vector3 axis : axes) {
      answers.add(
          new LinearGroups(
                  context,
                  LinearFit.of(cluster, BoundingCylinder.along(cluster, axis.unit())),
                  true,
                  constraints)
              .best());
    }
    SearchResult best = Collections.max(answers, LinearGroups.BY_MERIT);

    return new SearchResult(
        spherical(best.unitary(), answers, SearchResult::unitary),
        best.magnetic()
            .map(
                magnetic ->
                    spherical(magnetic, answers, answer -> answer.magnetic().orElseThrow())));
  }

  private static LabelledGroup spherical(
      LabelledGroup best, List<SearchResult> answers, Function<SearchResult, LabelledGroup> part) {
    Family family = best.name().family();
    if ((family != Family.DINFH && family != Family.DINF)
        || !answers.stream().allMatch(answer -> part.apply(answer).name().equals(best.name()))) {
      return best;
    }
    PointGroup sphere = PointGroup.of(family == Family.DINFH ? Family.KH : Family.K);
    return new LabelledGroup(
        best.members(), new Classification(sphere, List.of(), best.classification().labels()));
  }
}
