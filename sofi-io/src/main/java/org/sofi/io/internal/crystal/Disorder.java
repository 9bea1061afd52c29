package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sofi.io.internal.crystal.CellAtom.Cluster;
import org.sofi.io.internal.crystal.CellAtom.Contact;
import org.sofi.io.internal.frame.FrameBuilder;

/**
 * Reduces a disordered cell to one arrangement, and marks the molecules for which that fails.
 *
 * <p>The {@linkplain Part parts} are placed from the most occupied down, each unless it clashes
 * with what is there. Each molecule is then brought to the {@linkplain Composition composition}
 * that its occupancies add up to, and its bonds are checked. Frameworks are not checked, as their
 * alternatives need not add up to whole atoms in one cell.
 */
final class Disorder {
  /** Alternatives this near, in ångström, are in one molecule even if no bond joins them. */
  private static final double SAME_PLACE = 0.8;

  /** Such an atom with none of its neighbours is what is left of a molecule. */
  private static final Set<String> NEVER_ALONE = Set.of("H", "B", "C", "F", "P");

  private final List<CellAtom> atoms;
  private final List<Part> parts;
  private final List<CrystalSite> disordered;

  Disorder(CellFilling cell) {
    atoms = cell.atoms;
    parts = Part.allOf(cell);
    disordered =
        parts.stream()
            .map(Part::first)
            .filter(CellAtom::isListed)
            .map(atom -> atom.site)
            .distinct()
            .toList();
  }

  /**
   * Chooses the atoms that are kept.
   *
   * @param exceedsFormula whether the sites hold more than the formula, as when a file gives
   *     alternatives no occupancies. Then the bonds of molecules that seem ordered are checked too.
   */
  void resolve(boolean exceedsFormula) {
    atoms.forEach(atom -> atom.isKept = !atom.site.isDisordered());
    Map<CellAtom, List<Part>> partsAt = new HashMap<>();
    for (Part part : parts) {
      partsAt.computeIfAbsent(part.first(), any -> new ArrayList<>()).add(part);
      if (part.fits() && !isMinor(part)) {
        part.setKept(true);
      }
    }
    for (Cluster all : CellAtom.clusters(atoms, Disorder::isInOneMolecule)) {
      if (!all.isEndless()) {
        List<Part> own =
            all.atoms().stream()
                .flatMap(atom -> partsAt.getOrDefault(atom, List.of()).stream())
                .sorted(Part.ORDER)
                .toList();
        new Composition(all.atoms(), own).settle();
      }
    }
    List<CellAtom> kept = atoms.stream().filter(atom -> atom.isKept).toList();
    for (Cluster molecule : CellAtom.clusters(kept, (atom, contact) -> contact.atom().isKept)) {
      boolean isUnresolved =
          !molecule.isEndless()
              && molecule.atoms().stream().anyMatch(atom -> isFaulty(atom, exceedsFormula));
      molecule.atoms().forEach(atom -> atom.isUnresolved = isUnresolved);
    }
  }

  /** An alternative may lie too far off to clash, and is then known by its occupancy. */
  private boolean isMinor(Part part) {
    CellAtom first = part.first();
    if (!part.parents().isEmpty() && !first.isMetal) {
      return part.isMostlyAbsent();
    }
    CrystalSite site = first.site;
    return site.occupancy() < 0.5 - CellAtom.ROUNDING
        && (first.isMetal || !site.group().isEmpty())
        && part.atoms().stream().allMatch(atom -> atom.rivals.isEmpty())
        && disordered.stream()
            .anyMatch(
                major ->
                    major.assembly().equals(site.assembly())
                        && Math.abs(site.occupancy() + major.occupancy() - 1) < CellAtom.ROUNDING);
  }

  private static boolean isInOneMolecule(CellAtom atom, Contact contact) {
    CellAtom other = contact.atom();
    return atom.bondsTo(other)
        || (!atom.isHydrogen && !other.isHydrogen && contact.offset().norm() < SAME_PLACE);
  }

  private static boolean isFaulty(CellAtom atom, boolean exceedsFormula) {
    List<CellAtom> near = atom.contacts.stream().map(Contact::atom).toList();
    if (atom.isUnresolved) {
      return true;
    }
    if (!exceedsFormula
        && !atom.site.isDisordered()
        && near.stream().noneMatch(other -> other.site.isDisordered())) {
      return false;
    }
    if (atom.site.isPartial()
        && NEVER_ALONE.contains(atom.site.kind())
        && !near.isEmpty()
        && near.stream().noneMatch(other -> other.isKept)) {
      return true;
    }
    if (atom.isHydrogen) {
      return near.stream()
              .filter(other -> other.isKept && (other.is("C") || other.isHydrogen))
              .count()
          > 1;
    }
    long hydrogens =
        atom.bonded().stream().filter(other -> other.isKept && other.isHydrogen).count();
    return atom.isOverbonded(other -> other.isKept)
        || (atom.takesValence() && hydrogens < atom.leastHydrogens());
  }

  void report(FrameBuilder frame) {
    long leftOut =
        atoms.stream().filter(atom -> !atom.isKept).map(atom -> atom.row).distinct().count();
    long partial = atoms.stream().filter(atom -> atom.site.isPartial() && atom.isListed()).count();
    if (leftOut > 0) {
      frame.note(
          "the crystal is disordered: kept the major part, and left out other positions of "
              + count(leftOut));
    } else if (partial > 0) {
      frame.warn("kept " + count(partial) + " that the crystal fills only in part");
    }
  }

  private static String count(long sites) {
    return sites + (sites == 1 ? " site" : " sites");
  }
}
