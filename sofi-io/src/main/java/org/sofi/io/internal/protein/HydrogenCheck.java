package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.internal.element.Residues;
import org.sofi.io.internal.frame.FrameBuilder;

/** Tells of residues and ligands that come without any hydrogen, as from X-rays. */
final class HydrogenCheck {
  /** Bonds are at most this many times the sum of the covalent radii. */
  private static final double STRETCH = 1.2;

  /** The cosine of 140°. A carbon with two bonds and no hydrogen is straighter. */
  private static final double BENT = -0.77;

  /** A carbon's only bond is shorter than this if it has no hydrogen, as in CO and cyanide. */
  private static final double TRIPLE = 1.25;

  /** Past this many atoms there is no single ligand, and the check would be slow. */
  private static final int MAX_ATOMS = 300;

  /** The atoms of the smallest fullerene. */
  private static final int LEAST_CAGE = 20;

  private boolean hasResidues;
  private boolean hasHydrogen;

  void add(String element, String residue) {
    hasHydrogen |= element.equals("H") || element.equals("D");
    hasResidues = hasResidues || Residues.isStandard(residue);
  }

  void report(FrameBuilder frame) {
    if (hasResidues && !hasHydrogen) {
      frame.warn("the residues have no hydrogens; the result is for the listed atoms alone");
    } else if (!hasHydrogen && lacksHydrogens(frame)) {
      String reason = "the file has no hydrogens, and its carbons lack them";
      if (!frame.bonds.get().bonds().isEmpty()) {
        frame.mark(Structure.UNLISTED_HYDROGENS, reason);
      }
      frame.warn(reason + "; the result is for the listed atoms alone");
    }
  }

  /**
   * Pure carbon is a cluster or a tube with open ends, unless it is small and its bonds are listed.
   */
  private static boolean lacksHydrogens(FrameBuilder frame) {
    int[] carbons =
        IntStream.range(0, frame.size()).filter(k -> frame.speciesOf(k).equals("C")).toArray();
    return frame.size() <= MAX_ATOMS
        && IntStream.of(carbons).anyMatch(carbon -> isOpen(frame, carbon))
        && (carbons.length < frame.size()
            || (carbons.length < LEAST_CAGE && !frame.bonds.get().bonds().isEmpty()));
  }

  /** Tells whether a carbon ends a chain on a long bond, or has just two bonds at an angle. */
  private static boolean isOpen(FrameBuilder frame, int carbon) {
    List<Vector3> bonds = new ArrayList<>();
    for (int atom = 0; atom < frame.size(); atom++) {
      Vector3 bond = frame.position(atom).minus(frame.position(carbon));
      String species = frame.speciesOf(atom);
      if (bond.norm() > 0 && bond.norm() < STRETCH * (radius("C") + radius(species))) {
        if (Elements.isMetal(species)) {
          return false;
        }
        bonds.add(bond);
      }
    }
    return bonds.size() == 1
        ? bonds.get(0).norm() > TRIPLE
        : bonds.size() == 2 && bonds.get(0).unit().dot(bonds.get(1).unit()) > BENT;
  }

  private static double radius(String species) {
    return Elements.covalentRadius(species).orElse(0);
  }
}
