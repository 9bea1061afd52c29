package org.sofi.tasks.input;

import java.util.Optional;
import org.sofi.analysis.Bonds;
import org.sofi.analysis.MoleculeSet;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;

/** Tells a dilute gas from one cluster, by which atoms touch. */
final class Contacts {
  /**
   * In ångström, beyond the covalent radii. Two carbons touch within 5 Å, and two hydrogens within
   * 4.1 Å, which is well past the minimum of any van der Waals complex.
   */
  private static final double MARGIN = 3.5;

  private Contacts() {}

  /** Returns the clusters, if there are several. Atoms that are ignored still join the others. */
  static Optional<MoleculeSet> apart(Input frame) {
    Optional<MoleculeSet> all = frame.scale() == 1 ? several(frame.whole()) : Optional.empty();
    return all.isEmpty() || frame.structure().equals(frame.whole())
        ? all
        : clusters(frame.structure());
  }

  /** Atoms of which most touch no other are a pattern of points, and no gas of molecules. */
  private static Optional<MoleculeSet> several(Structure cell) {
    return clusters(cell)
        .filter(set -> set.all().size() > 1 && 2 * set.all().size() <= cell.size());
  }

  private static Optional<MoleculeSet> clusters(Structure cell) {
    try {
      return Optional.of(MoleculeSet.of(Bonds.of(cell, MARGIN)))
          .filter(set -> set.frameworks().isEmpty());
    } catch (SofiException unknownRadii) {
      return Optional.empty();
    }
  }
}
