package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The orbits that a search has settled so far, and what bonds then allow of the next. */
final class PartialAction {
  private final Atoms atoms;
  private final ProductTable table;
  private final @Nullable BondGraph bonds;
  private final List<Orbit> orbits = new ArrayList<>();
  private final @Nullable Orbit[] orbitOf;
  private final int[] cosetOf;

  PartialAction(Atoms atoms, TargetGroup group) {
    this.atoms = atoms;
    table = group.table;
    bonds = atoms.bonds.orElse(null);
    orbitOf = new Orbit[atoms.size()];
    cosetOf = new int[atoms.size()];
  }

  boolean holds(int atom) {
    return orbitOf[atom] != null;
  }

  void push(Orbit orbit) {
    orbits.add(orbit);
    for (int k = 0; k < orbit.atoms.length; k++) {
      orbitOf[orbit.atoms[k]] = orbit;
      cosetOf[orbit.atoms[k]] = k;
    }
  }

  void pop() {
    for (int atom : orbits.remove(orbits.size() - 1).atoms) {
      orbitOf[atom] = null;
    }
  }

  Action toAction() {
    return new Action(List.copyOf(orbits));
  }

  private int imageOf(int operation, Orbit orbit, int atom) {
    return orbit
        .atoms[orbit.site.cosetOf[table.times(operation, orbit.site.cosets[cosetOf[atom]])]];
  }

  /** Returns the atoms among which an atom's image must be, if it has a settled neighbour. */
  Optional<int[]> possibleImages(int operation, int atom) {
    if (bonds != null) {
      for (int other : bonds.neighbours(atom)) {
        Orbit orbit = orbitOf[other];
        if (orbit != null) {
          return Optional.of(bonds.neighbours(imageOf(operation, orbit, other)));
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether a whole action keeps the bonds. No orbit may be settled yet. */
  boolean allows(Action action) {
    action.orbits().forEach(this::push);
    boolean kept = action.orbits().stream().allMatch(this::keepsBonds);
    action.orbits().forEach(unused -> pop());
    return kept;
  }

  /** Tells whether an operation may take one atom to another, by their bonds to settled atoms. */
  boolean allows(int operation, int atom, int image) {
    if (bonds == null) {
      return true;
    }
    int balance = 0;
    for (int other : bonds.neighbours(atom)) {
      Orbit orbit = orbitOf[other];
      if (orbit != null) {
        if (!bonds.areBonded(image, imageOf(operation, orbit, other))) {
          return false;
        }
        balance++;
      }
    }
    for (int other : bonds.neighbours(image)) {
      balance -= holds(other) ? 1 : 0;
    }
    return balance == 0;
  }

  /** Tells whether an atom may be the first of an orbit, and so be fixed by the site's subgroup. */
  boolean allows(OrbitType site, int atom) {
    for (int k = 1; bonds != null && k < site.stabilizer.length; k++) {
      if (!allows(site.stabilizer[k], atom, atom)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether the last atom so far of an orbit is as many bonds from the others as the group
   * requires. Around a ring, this shows a wrong order at once.
   */
  boolean allows(OrbitType site, int[] members, int last) {
    for (int k = 0; bonds != null && k < last; k++) {
      atoms.work += table.order();
      int separation = bonds.separation(members[k], members[last]);
      for (int g = 1; g < table.order(); g++) {
        int from = site.cosetOf[table.times(g, site.cosets[k])];
        int to = site.cosetOf[table.times(g, site.cosets[last])];
        if (from <= last
            && to <= last
            && bonds.separation(members[from], members[to]) != separation) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether the bonds within an orbit go to bonds too. */
  boolean allows(Orbit orbit) {
    if (bonds == null || orbit.atoms.length < 3) {
      return true;
    }
    push(orbit);
    boolean kept = keepsBonds(orbit);
    pop();
    return kept;
  }

  private boolean keepsBonds(Orbit settled) {
    for (int g = 1; g < table.order(); g++) {
      if (!allows(g, settled.atoms[0], settled.atoms[settled.site.cosetOf[g]])) {
        return false;
      }
    }
    return true;
  }
}
