package org.sofi.io.internal.crystal;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Brings one molecule to the composition that the occupancies of all its alternatives add up to, if
 * that is a whole number of each element. A pyridine across a centre has two sites that are half
 * nitrogen, and so one nitrogen. A solvent that is absent from some cells has no such sum.
 */
final class Composition {
  /** In atoms. Occupancies such as 0.33 are rounded. */
  private static final double ROUNDING = 0.05;

  /** The search is cubic in the parts, and real molecules that need it have far fewer. */
  private static final int MAX_PARTS = 200;

  /** A molecule whose occupancies add up to this share of its atoms is in every cell. */
  private static final double NEARLY_ALL = 0.9;

  private final List<CellAtom> atoms;
  private final List<Part> parts;

  /** The parts are those of the molecule, in the order in which they are tried. */
  Composition(List<CellAtom> atoms, List<Part> parts) {
    this.atoms = atoms.stream().filter(atom -> atom.site.isPartial()).toList();
    this.parts = isAlwaysPresent(atoms) ? parts : List.of();
  }

  private static boolean isAlwaysPresent(List<CellAtom> atoms) {
    List<CellAtom> heavy = atoms.stream().filter(atom -> !atom.isHydrogen).toList();
    double mean = heavy.stream().mapToDouble(atom -> atom.occupancy).sum();
    return heavy.stream().anyMatch(atom -> !atom.site.isDisordered())
        || mean > NEARLY_ALL * heavy.stream().filter(atom -> atom.isKept).count();
  }

  void settle() {
    if (parts.isEmpty()) {
      return;
    }
    List<CellAtom> heavy = atoms.stream().filter(atom -> !atom.isHydrogen).toList();
    if (!settle(heavy) && !isOneWholeAlternative(heavy)) {
      heavy.forEach(atom -> atom.isUnresolved = true);
    }
    // The hydrogens of carbon follow from its valence. Those of water or an acid do not.
    settle(atoms.stream().filter(Composition::isAcidic).toList());
    double lost =
        atoms.stream().filter(atom -> atom.isHydrogen).mapToDouble(Composition::lack).sum();
    if (lost > 1 - ROUNDING
        && !heavy.isEmpty()
        && error(heavy) == 0
        && atoms.stream().allMatch(atom -> atom.site.group().isEmpty())) {
      heavy.forEach(atom -> atom.isUnresolved = true);
    }
  }

  /** Disorder groups may stand for different molecules, whose mean is a whole number by chance. */
  private static boolean isOneWholeAlternative(List<CellAtom> heavy) {
    Set<String> kept =
        heavy.stream().filter(atom -> atom.isKept).map(atom -> atom.site.group()).collect(toSet());
    return heavy.stream().allMatch(atom -> atom.site.group().matches("[^-].*"))
        && heavy.stream()
            .filter(atom -> !atom.isKept && kept.contains(atom.site.group()))
            .allMatch(
                atom ->
                    atom.rivals.stream()
                        .anyMatch(
                            rival ->
                                rival.isKept && !rival.site.group().equals(atom.site.group())));
  }

  private static boolean isAcidic(CellAtom atom) {
    CellAtom carrier = atom.carrier;
    return carrier != null && !carrier.is("C") && !carrier.site.isDisordered();
  }

  /** Changes one part at a time while that helps, and keeps the changes only if they succeed. */
  private boolean settle(List<CellAtom> counted) {
    Map<String, Double> sums = new HashMap<>();
    counted.forEach(atom -> sums.merge(atom.site.kind(), atom.occupancy, Double::sum));
    if (sums.values().stream().anyMatch(sum -> Math.abs(sum - Math.rint(sum)) > ROUNDING)) {
      return true;
    }
    List<Part> start = kept();
    for (long error = error(counted); error > 0; error = error(counted)) {
      if (parts.size() > MAX_PARTS || !improve(error, counted)) {
        keepOnly(start);
        return false;
      }
    }
    return true;
  }

  /** Makes the first change that lessens the error, if there is one. */
  private boolean improve(long error, List<CellAtom> counted) {
    List<Part> current = kept();
    for (Part part : parts) {
      if (counted.contains(part.first())) {
        change(current, part);
        if (error(counted) < error) {
          return true;
        }
      }
    }
    return false;
  }

  private static double lack(CellAtom atom) {
    return atom.occupancy - (atom.isKept ? 1 : 0);
  }

  private static long error(List<CellAtom> counted) {
    Map<String, Double> lacks = new HashMap<>();
    counted.forEach(atom -> lacks.merge(atom.site.kind(), lack(atom), Double::sum));
    return lacks.values().stream().mapToLong(one -> Math.abs(Math.round(one))).sum();
  }

  /** Takes a part out of an arrangement or forces it in, and lets its rivals fill the room. */
  private void change(List<Part> current, Part changed) {
    // A hydrogen displaces no other element, and follows a change of its carrier.
    boolean isHydrogen = changed.first().isHydrogen;
    keepOnly(current.stream().filter(part -> isHydrogen && !part.first().isHydrogen).toList());
    if (!current.contains(changed) && !changed.clashes()) {
      changed.setKept(true);
    }
    Stream<Part> freed =
        parts.stream()
            .filter(
                part ->
                    part.isRivalOf(changed)
                        || (part.first().isHydrogen && !isHydrogen && !part.isMostlyAbsent()));
    for (Part part :
        Stream.concat(current.stream(), freed)
            .sorted(comparing(one -> one.first().isHydrogen))
            .toList()) {
      if (!part.equals(changed) && part.fits()) {
        part.setKept(true);
      }
    }
  }

  private List<Part> kept() {
    return parts.stream().filter(Part::isKept).toList();
  }

  private void keepOnly(List<Part> kept) {
    parts.forEach(part -> part.setKept(false));
    kept.forEach(part -> part.setKept(true));
  }
}
