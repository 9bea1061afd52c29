package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Elements;
import org.sofi.api.Vector3;

/** An image of a site in the cell, which one arrangement of a disordered crystal holds or lacks. */
final class CellAtom {
  /** Occupancies that differ by less are one refined value. */
  static final double ROUNDING = 0.006;

  /** A nearby image of an atom, and the offset to it in ångström. */
  record Contact(CellAtom atom, Vector3 offset) {}

  /** Connected atoms. They are endless if they are joined to their own periodic image. */
  record Cluster(List<CellAtom> atoms, boolean isEndless) {}

  final CrystalSite site;
  final int row;
  final double occupancy;
  final double radius;
  final boolean isHydrogen;
  final boolean isMetal;

  /** In fractions of the edges. */
  final Vector3 position;

  /** The operations that take the site here. */
  final BitSet operations = new BitSet();

  /** The atoms within the length of a bond. */
  final List<Contact> contacts = new ArrayList<>();

  /** The atoms that cannot be present together with this one. */
  final Set<CellAtom> rivals = new LinkedHashSet<>();

  /** The atom that a hydrogen is bonded to. */
  @Nullable CellAtom carrier;

  /** The sum of the occupancies of the hydrogens that this atom carries. */
  double hydrogens;

  boolean isKept = true;
  boolean isUnresolved;

  CellAtom(CrystalSite site, int row, Vector3 position) {
    this.site = site;
    this.row = row;
    this.position = position;
    occupancy = site.occupancy();
    radius = Elements.covalentRadius(site.element()).orElse(0.7);
    isHydrogen = site.kind().equals("H");
    isMetal = Elements.isMetal(site.element());
  }

  boolean is(String element) {
    return site.element().equals(element);
  }

  /** Tells whether the file lists this image itself. */
  boolean isListed() {
    return operations.get(0);
  }

  /** Tells whether one operation makes both atoms from their sites. */
  boolean isListedWith(CellAtom other) {
    return operations.intersects(other.operations);
  }

  boolean isAsOccupiedAs(CellAtom other) {
    return Math.abs(occupancy - other.occupancy) < ROUNDING;
  }

  /** Tells whether this atom is bonded to one of its contacts when both are present. */
  boolean bondsTo(CellAtom other) {
    return (isHydrogen || other.isHydrogen)
        ? (other.equals(carrier) || equals(other.carrier))
        : !rivals.contains(other);
  }

  List<CellAtom> bonded() {
    return contacts.stream().map(Contact::atom).filter(this::bondsTo).toList();
  }

  /** Two elements on one site of an ordered molecule swap with no change to the rest of it. */
  boolean isSwappable() {
    return contacts.stream()
            .anyMatch(one -> one.offset.norm() < 0.1 && !one.atom.is(site.element()))
        && contacts.stream().anyMatch(one -> !one.atom.site.isDisordered());
  }

  /** Returns how many hydrogens the atom has at least, when it is present. */
  int leastHydrogens() {
    return (int) (hydrogens / occupancy + 0.05);
  }

  /** Tells whether the atom has too many bonds among some atoms, with room for its hydrogens. */
  boolean isOverbonded(Predicate<CellAtom> isPresent) {
    int heavy = 0;
    int light = 0;
    for (Contact contact : contacts) {
      CellAtom other = contact.atom;
      if (bondsTo(other) && other.takesValence() && isPresent.test(other)) {
        heavy += other.isHydrogen ? 0 : 1;
        light += other.isHydrogen ? 1 : 0;
      }
    }
    return heavy + Math.max(light, leastHydrogens()) > valence();
  }

  /** Returns the most bonds that the atom can have to those that {@link #takesValence}. */
  private int valence() {
    return switch (site.element()) {
      case "C", "N" -> 4;
      case "O" -> hydrogens > 0 ? 3 : 2;
      case "F" -> 2;
      case "Cl", "Br" -> bonded().stream().anyMatch(other -> other.is("C")) ? 1 : 4;
      default -> Integer.MAX_VALUE;
    };
  }

  /** Bonds to metals, in boranes, and to large atoms follow no simple count. */
  boolean takesValence() {
    return !isMetal && !is("B") && (radius < 1.15 || is("Br"));
  }

  /** Splits atoms into the clusters that some of their contacts join. */
  static List<Cluster> clusters(List<CellAtom> atoms, BiPredicate<CellAtom, Contact> joins) {
    List<Cluster> clusters = new ArrayList<>();
    Map<CellAtom, Vector3> places = new HashMap<>();
    for (CellAtom first : atoms) {
      if (places.putIfAbsent(first, Vector3.ZERO) != null) {
        continue;
      }
      List<CellAtom> found = new ArrayList<>(List.of(first));
      boolean isEndless = false;
      for (int next = 0; next < found.size(); next++) {
        CellAtom atom = found.get(next);
        for (Contact contact : atom.contacts) {
          if (joins.test(atom, contact)) {
            Vector3 place = places.getOrDefault(atom, Vector3.ZERO).plus(contact.offset);
            Vector3 earlier = places.putIfAbsent(contact.atom, place);
            isEndless |= earlier != null && earlier.distanceTo(place) > 0.1;
            if (earlier == null) {
              found.add(contact.atom);
            }
          }
        }
      }
      clusters.add(new Cluster(found, isEndless));
    }
    return clusters;
  }
}
