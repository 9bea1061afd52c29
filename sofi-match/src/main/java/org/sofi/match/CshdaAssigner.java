package org.sofi.match;

import org.sofi.api.Assigner;
import org.sofi.api.internal.math.StableMatching;

/**
 * The constrained shortest-distance assignment of Gunde et al., J. Chem. Inf. Model. 61, 5446
 * (2021): each atom takes its nearest partner, and of two that want the same one, the farther moves
 * on to its next choice. Ties go to the lower number.
 *
 * <p>It takes O(N) time for each choice. The last atoms can be left with distant partners, so on
 * unlike structures the RMSD is higher than with {@link OptimalAssigner}.
 */
public final class CshdaAssigner implements Assigner {

  @Override
  public String name() {
    return "cshda";
  }

  @Override
  public String description() {
    return "nearest pairs first, as in the paper";
  }

  @Override
  public int[] assign(double[][] costs) {
    return StableMatching.of(costs, cost -> true).orElseThrow();
  }
}
