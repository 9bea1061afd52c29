package org.sofi.match.internal.search;

import org.jspecify.annotations.Nullable;
import org.sofi.api.Assigner;
import org.sofi.match.internal.bonds.BondAssignment;

/** The assignment that keeps bonds. For close structures that is each atom's nearest partner. */
final class BondStep implements AssignmentStep {
  private final Problem problem;
  private final Operand source;
  private final Operand target;
  private final Assigner assigner;
  private final SpeciesAssignment nearest;
  private final int[] pointOf;
  private @Nullable BondAssignment exact;

  BondStep(
      Problem problem,
      Operand source,
      Operand target,
      Assigner assigner,
      SpeciesAssignment nearest) {
    this.problem = problem;
    this.source = source;
    this.target = target;
    this.assigner = assigner;
    this.nearest = nearest;
    pointOf = problem.source.pointsOfAtoms();
  }

  @Override
  public boolean assign(double[] x, double[] y, double[] z, int[] partners) {
    if (nearest.takeNearest(x, y, z, partners)
        && source
            .topology()
            .isKeptBy(atom -> problem.target.atoms[partners[pointOf[atom]]], target.topology())) {
      return true;
    }
    if (exact == null) {
      exact =
          new BondAssignment(
              problem.source, source.bonds(), problem.target, target.bonds(), assigner);
    }
    return exact.assign(
        (point, partner) ->
            problem.weight(point) * problem.square(partner, x[point], y[point], z[point]),
        partners);
  }

  @Override
  public boolean isPastLimit() {
    return exact != null && exact.isPastLimit();
  }
}
