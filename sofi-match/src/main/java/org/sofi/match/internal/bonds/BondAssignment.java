package org.sofi.match.internal.bonds;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Assigner;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.bonds.ColouredGraph.Decomposition;
import org.sofi.match.internal.points.Points;

/**
 * Finds, for a placed source, the nearest assignment that carries bonds to bonds. Atoms with a
 * colour of their own have no choice. The rest fall into parts, such as the hydrogens of a methyl
 * group, a phenyl ring or a water molecule. Each pair of like parts is priced in the same way, and
 * the assigner pairs them up. So independent choices add their costs and do not multiply them.
 */
public final class BondAssignment {
  /** The steps of one search: some seconds. Only densely bonded, symmetric graphs come near it. */
  private static final long MAX_STEPS = 400_000_000;

  private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  /** What it costs to pair two atoms. */
  public interface Costs {
    double of(int point, int partner);
  }

  private final Assigner assigner;
  private final Decomposition from;
  private final Decomposition to;
  private Costs costs = (point, partner) -> 0;
  private long steps;

  /** Takes the bonds of two sets of points whose kinds are their colours. */
  public BondAssignment(
      Points source, int[][] sourceBonds, Points target, int[][] targetBonds, Assigner assigner) {
    this.assigner = assigner;
    from = ColouredGraph.of(sourceBonds, source.kinds).decomposed();
    to = ColouredGraph.of(targetBonds, target.kinds).decomposed();
  }

  /** Fills in the partners. Returns false if the bonds differ, or the limit has been passed. */
  public boolean assign(Costs costs, int[] partners) {
    this.costs = costs;
    return cost(from, to, partners) < IMPOSSIBLE && !isPastLimit();
  }

  public boolean isPastLimit() {
    return steps > MAX_STEPS;
  }

  private double cost(Decomposition one, Decomposition other, int @Nullable [] partners) {
    if (one.signature() != other.signature() || isPastLimit()) {
      return IMPOSSIBLE;
    }
    steps += one.fixed().length + 1;
    double sum = 0;
    for (int k = 0; k < one.fixed().length; k++) {
      sum += cost(one.fixed()[k], other.fixed()[k], partners);
    }
    for (int k = 0; k < one.likeParts().size(); k++) {
      sum += cost(one.likeParts().get(k), other.likeParts().get(k), partners);
    }
    return sum;
  }

  private double cost(int point, int partner, int @Nullable [] partners) {
    if (partners != null) {
      partners[point] = partner;
    }
    return costs.of(point, partner);
  }

  private double cost(
      List<ColouredGraph> ones, List<ColouredGraph> others, int @Nullable [] partners) {
    int count = ones.size();
    if (count == 1) {
      return cost(ones.get(0), others.get(0), partners);
    }
    steps += count > 5000 ? MAX_STEPS : (long) count * count;
    if (isPastLimit()) {
      return IMPOSSIBLE;
    }
    double[][] table = new double[count][count];
    double largest = Double.MIN_NORMAL;
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        double cost = cost(ones.get(row), others.get(column), null);
        table[row][column] = cost;
        largest = cost > largest && cost < IMPOSSIBLE ? cost : largest;
      }
    }
    // An assigner takes finite costs, so an impossible pair costs more than all others together.
    for (double[] row : table) {
      for (int column = 0; column < count; column++) {
        row[column] = row[column] < IMPOSSIBLE ? row[column] : 2 * count * largest;
      }
    }
    int[] columns = assigner.assign(table);
    double sum = 0;
    for (int row = 0; row < count; row++) {
      double cost = table[row][columns[row]];
      if (partners != null) {
        cost = cost(ones.get(row), others.get(columns[row]), partners);
      } else if (cost > largest) {
        cost = IMPOSSIBLE;
      }
      sum += cost;
    }
    return sum;
  }

  private double cost(ColouredGraph one, ColouredGraph other, int @Nullable [] partners) {
    if (one.atoms.length == 1) {
      return cost(one.atoms[0], other.atoms[0], partners);
    }
    Workers.checkInterrupt();
    steps += one.costOfChoices() + other.costOfChoices();
    if (isPastLimit()) {
      return IMPOSSIBLE;
    }
    Decomposition first = one.choices().get(0);
    Decomposition best = other.choices().get(0);
    if (other.choices().size() > 1) {
      double least = IMPOSSIBLE;
      for (Decomposition choice : other.choices()) {
        double cost = cost(first, choice, null);
        best = cost < least ? choice : best;
        least = Math.min(cost, least);
      }
      if (partners == null) {
        return least;
      }
    }
    return cost(first, best, partners);
  }
}
