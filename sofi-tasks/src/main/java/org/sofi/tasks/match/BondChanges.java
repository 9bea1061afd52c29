package org.sofi.tasks.match;

import org.sofi.analysis.Bonds;
import org.sofi.api.Permutation;
import org.sofi.match.Match;
import org.sofi.tasks.result.Data;

/**
 * What a pairing of two molecules does to their bonds, as in a reaction from A to B.
 *
 * @param bondsMade the number of bonds in B whose atoms are not bonded in A
 * @param bondsBroken the number of bonds in A whose atoms are not bonded in B
 */
public record BondChanges(int bondsMade, int bondsBroken) implements Data.Inline {
  static BondChanges of(Match match, Bonds inA, Bonds inB) {
    int[] partners = match.permutation();
    int[] inverse = Permutation.of(partners).inverse().toArray();
    return new BondChanges(lost(inB, inA, inverse), lost(inA, inB, partners));
  }

  private static int lost(Bonds from, Bonds to, int[] partners) {
    int lost = 0;
    for (int atom = 0; atom < partners.length; atom++) {
      for (int other : from.atoms(atom)) {
        lost += other > atom && !to.areBonded(partners[atom], partners[other]) ? 1 : 0;
      }
    }
    return lost;
  }

  boolean areNone() {
    return bondsMade + bondsBroken == 0;
  }
}
