package org.sofi.io.internal.crystal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.sofi.api.Vector3;
import org.sofi.io.internal.crystal.CellAtom.Contact;
import org.sofi.io.internal.frame.FrameBuilder;

/**
 * Finds each atom's contacts, each hydrogen's carrier, and the pairs of atoms that exclude each
 * other: by their disorder groups, or by a distance or an angle that no molecule has. Lengths are
 * in ångström.
 */
final class Rivals {
  /** As for the bonds that later split the cell into molecules. */
  private static final double BOND_MARGIN = 0.4;

  /** No matter is this dense. Without a limit, a cell in a wrong unit takes quadratic time. */
  private static final int MAX_CONTACTS = 1000;

  /** Refined occupancies of alternatives may add up to this much more than the whole. */
  private static final double EXCESS = 0.06;

  /** The hydrogens of one atom are 1.4 or more apart, and those of a split methyl about 0.9. */
  private static final double HYDROGENS_APART = 1.15;

  /** Two of these are hardly ever bonded to each other, but for chlorine and oxygen. */
  private static final Set<String> TERMINAL = Set.of("O", "F", "Cl");

  private Rivals() {}

  static void find(List<CellAtom> atoms, List<Vector3> edges, FrameBuilder frame) {
    double largest = atoms.stream().mapToDouble(atom -> atom.radius).max().orElse(0);
    CellGrid grid = new CellGrid(edges, Math.max(HYDROGENS_APART, 2 * largest + BOND_MARGIN));
    atoms.forEach(grid::add);
    for (CellAtom atom : atoms) {
      List<Contact> near = grid.near(atom.position);
      if (near.size() > MAX_CONTACTS) {
        throw frame.error(CrystalCif.TOO_SMALL);
      }
      for (Contact contact : near) {
        CellAtom other = contact.atom();
        double distance = contact.offset().norm();
        if (distance < atom.radius + other.radius + BOND_MARGIN
            && !(atom.equals(other) && distance < 0.1)) {
          atom.contacts.add(contact);
        } else if (atom.isHydrogen
            && other.isHydrogen
            && distance < HYDROGENS_APART
            && leaveRoom(atom, other, 1)) {
          exclude(atom, other);
        }
      }
    }
    atoms.stream().filter(atom -> atom.isHydrogen).forEach(Rivals::findCarrier);
    for (CellAtom atom : atoms) {
      for (Contact contact : atom.contacts) {
        if (collide(atom, contact.atom(), contact.offset().norm())) {
          exclude(atom, contact.atom());
        }
      }
    }
    atoms.stream().filter(atom -> !atom.isMetal).forEach(Rivals::compareAngles);
  }

  private static void exclude(CellAtom a, CellAtom b) {
    if (!a.equals(b)) {
      a.rivals.add(b);
      b.rivals.add(a);
    }
  }

  private static void findCarrier(CellAtom hydrogen) {
    hydrogen.contacts.stream()
        .filter(contact -> !contact.atom().isHydrogen && contact.offset().norm() > 0.6)
        .min(Comparator.comparingDouble(contact -> misfit(hydrogen, contact)))
        .map(Contact::atom)
        .ifPresent(
            carrier -> {
              hydrogen.carrier = carrier;
              carrier.hydrogens += hydrogen.occupancy;
            });
  }

  /** The error in the length of the bond, and more for each sign that the atoms are unrelated. */
  private static double misfit(CellAtom hydrogen, Contact contact) {
    CellAtom atom = contact.atom();
    // X-rays give bonds 0.1 shorter than this, and neutrons 0.1 longer.
    double error = Math.abs(contact.offset().norm() - atom.radius - 0.25);
    return Math.max(0.2 * error, error - 0.1)
        + (areInOtherGroups(hydrogen, atom) ? 0.5 : 0)
        + (atom.occupancy < hydrogen.occupancy - CellAtom.ROUNDING || atom.isMetal ? 0.5 : 0)
        + (atom.isAsOccupiedAs(hydrogen) ? 0 : atom.site.isPartial() ? 0.15 : 0.02)
        + (atom.isListedWith(hydrogen) ? 0 : 0.1)
        + (atom.is("C") || atom.is("N") || atom.is("O") ? 0 : 0.2);
  }

  /** Tells whether the occupancies allow that two atoms are never present together. */
  private static boolean leaveRoom(CellAtom a, CellAtom b, double whole) {
    return (a.site.isPartial() && b.site.isPartial() && a.occupancy + b.occupancy < whole + EXCESS)
        || (areInOtherGroups(a, b) && a.occupancy == 1 && b.occupancy == 1);
  }

  private static boolean areInOtherGroups(CellAtom a, CellAtom b) {
    String group = a.site.group();
    return !group.isEmpty()
        && !b.site.group().isEmpty()
        && (!group.equals(b.site.group()) || (group.startsWith("-") && !a.isListedWith(b)));
  }

  private static boolean areInOneGroup(CellAtom a, CellAtom b) {
    return !a.site.group().isEmpty() && a.site.group().equals(b.site.group()) && a.isListedWith(b);
  }

  private static boolean collide(CellAtom a, CellAtom b, double distance) {
    boolean hasHydrogen = a.isHydrogen || b.isHydrogen;
    if (distance < (hasHydrogen ? 0.5 : 0.8)) {
      return a.site.isDisordered() || b.site.isDisordered();
    }
    if (!leaveRoom(a, b, 1) || (hasHydrogen && a.bondsTo(b))) {
      return false;
    }
    if (hasHydrogen) {
      return distance < HYDROGENS_APART || (a.takesValence() && b.takesValence());
    }
    // A metal's positions are numbered apart from those of a cage or ligand on a symmetry element.
    if ((a.isMetal || b.isMetal)
        && a.site.group().startsWith("-") != b.site.group().startsWith("-")) {
      return distance < 0.7 * (a.radius + b.radius);
    }
    if (areInOtherGroups(a, b) || areInOneGroup(a, b)) {
      return areInOtherGroups(a, b) && !(a.isSwappable() && b.isSwappable());
    }
    if (TERMINAL.contains(a.site.element()) && TERMINAL.contains(b.site.element())) {
      boolean isChlorate = (a.is("Cl") && b.is("O")) || (a.is("O") && b.is("Cl"));
      return !isChlorate || distance < 1.15 || distance > 1.65;
    }
    // A triple bond is three quarters of the radii, and is rarely made by symmetry.
    // Where atoms carry hydrogens, their valences tell more than a poorly refined length.
    boolean mayBeShort = a.isListedWith(b) || (a.leastHydrogens() > 0 && b.leastHydrogens() > 0);
    double shortest = mayBeShort && a.isAsOccupiedAs(b) ? 0.7 : 0.8;
    return distance < Math.min(1.55, shortest * (a.radius + b.radius));
  }

  /** Two neighbours that share an atom's occupancy and are too close in angle are alternatives. */
  private static void compareAngles(CellAtom centre) {
    List<Contact> bonds =
        centre.contacts.stream()
            .filter(bond -> bond.atom().site.isDisordered() && centre.bondsTo(bond.atom()))
            .toList();
    double cosine = Math.cos(Math.toRadians(centre.radius < 0.8 ? 85 : 70));
    for (Contact first : bonds) {
      for (Contact second : bonds) {
        CellAtom a = first.atom();
        CellAtom b = second.atom();
        boolean areHydrogens = a.isHydrogen && b.isHydrogen;
        boolean isNarrow =
            first.offset().dot(second.offset())
                > cosine * first.offset().norm() * second.offset().norm();
        boolean mayBeRing = a.isMetal || b.isMetal || a.is("B") || b.is("B") || areInOneGroup(a, b);
        if (leaveRoom(a, b, centre.occupancy)
            && ((isNarrow && (areHydrogens || !mayBeRing))
                || (areHydrogens && areInOtherGroups(a, b)))) {
          exclude(a, b);
        }
      }
    }
  }
}
