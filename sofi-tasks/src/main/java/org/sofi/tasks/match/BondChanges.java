package org.sofi.tasks.match;

import org.sofi.analysis.Bonds;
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
    int kept = 0;
    for (int atom = 0; atom < partners.length; atom++) {
      for (int other : inA.atoms(atom)) {
        kept += other > atom && inB.areBonded(partners[atom], partners[other]) ? 1 : 0;
      }
    }
    return new BondChanges(inB.count() - kept, inA.count() - kept);
  }
}
