package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Disordered atoms that are present or absent together: those of one group and occupancy that the
 * file lists as bonded to each other or to one atom, or an image of those. Hydrogens form parts of
 * their own, so that a clash between two of them costs no molecule.
 *
 * @param parents the more occupied atoms that the part is bonded to, or its hydrogens' carrier
 */
record Part(List<CellAtom> atoms, List<CellAtom> parents) {
  /** The most occupied first, and hydrogens after all that may carry them. */
  private static final Comparator<CellAtom> PRECEDENCE =
      Comparator.comparing((CellAtom atom) -> atom.isHydrogen)
          .thenComparingLong(atom -> -Math.round(1000 * atom.occupancy))
          .thenComparing(atom -> atom.site.group().replace("-", ""))
          .thenComparingInt(atom -> atom.row);

  static final Comparator<Part> ORDER = Comparator.comparing(Part::first, PRECEDENCE);

  /** Returns all parts of a cell, in the order in which they are to be tried. */
  static List<Part> allOf(CellFilling cell) {
    Set<Part> parts = new LinkedHashSet<>();
    Set<CellAtom> taken = new HashSet<>();
    for (CellAtom first :
        cell.atoms.stream().filter(CellAtom::isListed).sorted(PRECEDENCE).toList()) {
      if (first.site.isDisordered() && !taken.contains(first)) {
        Part part = grow(first, taken);
        for (int operation = 0; operation < cell.images.get(first.row).size(); operation++) {
          parts.add(part.image(cell, operation));
        }
      }
    }
    return List.copyOf(parts);
  }

  /** Files list one alternative before the next, so of two rivals the earlier row joins. */
  private static Part grow(CellAtom first, Set<CellAtom> taken) {
    List<CellAtom> atoms = new ArrayList<>();
    Queue<CellAtom> queue = new PriorityQueue<>(Comparator.comparingInt(atom -> atom.row));
    for (queue.add(first); !queue.isEmpty(); ) {
      CellAtom atom = queue.remove();
      if (!taken.contains(atom)
          && Collections.disjoint(atom.rivals, atoms)
          && fitsIn(atom, atoms)) {
        taken.add(atom);
        atoms.add(atom);
        linked(atom).filter(other -> isLike(first, other)).forEach(queue::add);
      }
    }
    return new Part(atoms, List.of());
  }

  /** Where no group sorts the alternatives, an atom that has all its bonds takes no more. */
  private static boolean fitsIn(CellAtom atom, List<CellAtom> atoms) {
    if (atoms.isEmpty() || !atom.site.group().isEmpty()) {
      return true;
    }
    Predicate<CellAtom> isPresent =
        other -> !other.site.isDisordered() || other.equals(atom) || atoms.contains(other);
    return Stream.concat(Stream.of(atom), atom.bonded().stream().filter(isPresent))
        .noneMatch(one -> one.isOverbonded(isPresent));
  }

  private static Stream<CellAtom> linked(CellAtom atom) {
    return atom.bonded().stream()
        .flatMap(
            next ->
                atom.isHydrogen || (isParent(next, atom) && !next.isMetal)
                    ? next.bonded().stream()
                    : Stream.of(next));
  }

  private static boolean isLike(CellAtom first, CellAtom other) {
    return other.isListed()
        && other.site.isDisordered()
        && !first.isSwappable()
        && !other.isSwappable()
        && other.isHydrogen == first.isHydrogen
        && other.isAsOccupiedAs(first)
        && other.site.group().equals(first.site.group());
  }

  private static boolean isParent(CellAtom atom, CellAtom child) {
    return !atom.isHydrogen
        && (child.isHydrogen
            || !atom.site.isDisordered()
            || (atom.occupancy > child.occupancy + CellAtom.ROUNDING && atom.isListedWith(child)));
  }

  private Part image(CellFilling cell, int operation) {
    List<CellAtom> images =
        atoms.stream().map(atom -> cell.images.get(atom.row).get(operation)).toList();
    return new Part(
        images,
        images.stream()
            .flatMap(atom -> atom.bonded().stream().filter(next -> isParent(next, atom)))
            .distinct()
            .toList());
  }

  CellAtom first() {
    return atoms.get(0);
  }

  /** Tells whether the part can join the atoms that are kept. */
  boolean fits() {
    if (clashes() || (!parents.isEmpty() && parents.stream().noneMatch(parent -> parent.isKept))) {
      return false;
    }
    Set<CellAtom> own = new HashSet<>(atoms);
    for (CellAtom atom : atoms) {
      for (CellAtom next : atom.bonded()) {
        if (!atom.isKept && next.isKept && !own.contains(next) && overbonds(atom, next, own)) {
          return false;
        }
      }
    }
    return true;
  }

  boolean clashes() {
    return atoms.stream().flatMap(atom -> atom.rivals.stream()).anyMatch(rival -> rival.isKept);
  }

  boolean isRivalOf(Part other) {
    return atoms.stream().anyMatch(atom -> !Collections.disjoint(atom.rivals, other.atoms));
  }

  private static boolean overbonds(CellAtom atom, CellAtom next, Set<CellAtom> own) {
    return atom.takesValence()
        && next.takesValence()
        && Stream.of(atom, next)
            .anyMatch(one -> one.isOverbonded(other -> other.isKept || own.contains(other)));
  }

  /**
   * Tells whether the atom that the part is bonded to has nothing in its place most of the time.
   */
  boolean isMostlyAbsent() {
    double whole = parents.stream().mapToDouble(parent -> parent.occupancy).min().orElse(0);
    return atoms.stream().allMatch(atom -> filling(atom) < whole / 2 - CellAtom.ROUNDING);
  }

  /** A hydrogen does not fill the place of a substituent. */
  private static double filling(CellAtom atom) {
    return atom.occupancy
        + atom.rivals.stream()
            .filter(rival -> atom.isHydrogen || !rival.isHydrogen)
            .mapToDouble(rival -> rival.occupancy)
            .sum();
  }

  void setKept(boolean isKept) {
    atoms.forEach(atom -> atom.isKept = isKept);
  }

  boolean isKept() {
    return atoms.stream().allMatch(atom -> atom.isKept);
  }
}
