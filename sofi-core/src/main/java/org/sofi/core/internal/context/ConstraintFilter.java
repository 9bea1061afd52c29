package org.sofi.core.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.sofi.api.Candidate;
import org.sofi.api.Cluster;
import org.sofi.api.Constraint;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.api.internal.plugin.PluginErrors;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.support.SearchLog;

/** Asks the constraints about the operations of one cluster, at one tolerance. */
public record ConstraintFilter(
    List<Constraint> constraints, Cluster cluster, double tolerance, SearchLog log) {
  /** A polish that moves a matrix this far has found another axis, and not just a better fit. */
  private static final double MOVED = 0.2;

  public boolean isEmpty() {
    return constraints.isEmpty();
  }

  /** Lets each constraint refuse the structure, even one with no operation to ask about. */
  public void checkApplicable() {
    for (Constraint constraint : constraints) {
      ask(constraint, c -> c.allows(identity()));
    }
  }

  public boolean isMagnetic() {
    for (Constraint constraint : constraints) {
      if (ask(constraint, Constraint::isMagnetic)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the directions that each constraint offers, or else those that it compares, or else the
   * axis about which it allows every turn.
   */
  public List<Vector3> directions() {
    List<Vector3> all = new ArrayList<>();
    for (Constraint constraint : constraints) {
      List<Vector3> own = new ArrayList<>(offeredBy(constraint));
      if (own.isEmpty()) {
        ask(constraint, c -> c.allows(identity().reportingTo(own::add)));
      }
      if (own.isEmpty()) {
        turnsOf(constraint).find().ifPresent(own::add);
      }
      all.addAll(own);
    }
    return all.stream().filter(v -> v.isFinite() && v.norm() > 0).distinct().toList();
  }

  /** Returns the angle, of at most one radian, up to which all allow turns about an axis. */
  public double allowedTurn(Vector3 axis) {
    return constraints.stream().mapToDouble(c -> turnsOf(c).allowedTurn(axis)).min().orElse(1);
  }

  private FreeAxis turnsOf(Constraint constraint) {
    Permutation identity = Permutation.identity(cluster.size());
    return new FreeAxis(
        turn -> ask(constraint, c -> c.allows(Candidate.of(cluster, tolerance, turn, identity))));
  }

  /** Tells whether every constraint states the directions that matter to it. */
  public boolean statesDirections() {
    return constraints.stream().noneMatch(constraint -> offeredBy(constraint).isEmpty());
  }

  private List<Vector3> offeredBy(Constraint constraint) {
    return ask(constraint, c -> List.copyOf(c.directions(cluster.structure())));
  }

  private Candidate identity() {
    return Candidate.of(cluster, tolerance, Matrix3.IDENTITY, Permutation.identity(cluster.size()));
  }

  public boolean allow(Fit fit) {
    return allow(fit, Constraint::allows, "");
  }

  public boolean allowTimeReversed(Fit fit) {
    return allow(fit, Constraint::allowsTimeReversed, " with time reversal");
  }

  /** Shows the unpolished matrix, which is the same whatever tolerance was tried before. */
  private boolean allow(Fit fit, BiPredicate<Constraint, Candidate> question, String manner) {
    if (constraints.isEmpty()) {
      return true;
    }
    Candidate candidate =
        Candidate.of(
            cluster,
            tolerance,
            fit.matrix.distanceTo(fit.unpolished) > MOVED ? fit.matrix : fit.unpolished,
            cluster.inInputOrder(fit.permutation));
    for (Constraint constraint : constraints) {
      if (!ask(constraint, c -> question.test(c, candidate))) {
        if (log.isOn()) {
          log.say(
              candidate.matrix(),
              manner,
              ": rejected by the constraint ",
              ask(constraint, Constraint::name));
        }
        return false;
      }
    }
    return true;
  }

  private static <T> T ask(Constraint constraint, Function<Constraint, T> question) {
    return PluginErrors.guard(Constraint.class, constraint, () -> question.apply(constraint));
  }
}
