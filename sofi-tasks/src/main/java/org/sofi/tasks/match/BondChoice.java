package org.sofi.tasks.match;

import java.util.Set;
import org.sofi.analysis.Bonds;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.options.Options;

/** Says whether a structure's bonds are kept: as the options tell, or if it is covalent. */
public final class BondChoice {
  /** Among themselves, these pack as clusters do, with no clear gap between bonds and contacts. */
  private static final Set<String> CLUSTERING =
      Set.of("B", "Si", "Ge", "Sb", "Te", "He", "Ne", "Ar", "Kr", "Xe", "Rn");

  /** No nonmetal has more bonds to nonmetals, while model particles have about twelve. */
  private static final int MAX_VALENCE = 8;

  private final boolean isForced;
  private final boolean isRefused;

  public BondChoice(Options options) {
    options.refuseBoth(MatchOptions.KEEP_BONDS, MatchOptions.NO_KEEP_BONDS);
    isForced = options.has(MatchOptions.KEEP_BONDS);
    isRefused = options.has(MatchOptions.NO_KEEP_BONDS);
  }

  /** Tells whether bonds that cannot be kept are an error. */
  public boolean isForced() {
    return isForced;
  }

  /** Asks for the unit if bonds are at stake and it is not known. */
  public boolean keeps(Input input) {
    Structure atoms =
        input.scale() == 1 ? input.structure() : input.structure().scaled(1 / input.scale());
    boolean keeps = isForced || (!isRefused && isCovalent(atoms));
    if (keeps) {
      input.requireAngstrom();
    }
    return keeps;
  }

  /** In covalent molecules, the bonds between nonmetals outnumber those between metals. */
  private static boolean isCovalent(Structure structure) {
    Bonds bonds;
    try {
      bonds = Bonds.of(structure.withoutCell());
    } catch (SofiException modelParticles) {
      return false;
    }
    boolean[] isMetal = new boolean[structure.size()];
    boolean[] clusters = new boolean[structure.size()];
    for (int atom = 0; atom < isMetal.length; atom++) {
      String species = structure.originalSpecies(atom);
      isMetal[atom] = Elements.isMetal(species);
      clusters[atom] =
          CLUSTERING.contains(
              Elements.symbol(Elements.atomicNumber(species).orElseThrow()).orElseThrow());
    }
    int balance = 0;
    for (int atom = 0; atom < isMetal.length; atom++) {
      int valence = 0;
      for (int other : bonds.atoms(atom)) {
        if (isMetal[atom] && isMetal[other]) {
          balance--;
        } else if (!isMetal[atom] && !isMetal[other]) {
          valence++;
          balance += clusters[atom] && clusters[other] ? 0 : 1;
        }
      }
      if (valence > MAX_VALENCE) {
        return false;
      }
    }
    return balance > 0;
  }
}
