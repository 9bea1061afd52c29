package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.neighbours.NeighbourGrid;
import org.sofi.api.internal.neighbours.NeighbourList;

/**
 * Which atoms are bonded: those nearer than the sum of their covalent radii and a margin, across
 * the faces of a periodic cell too. Immutable. Time and memory are linear in the atoms.
 *
 * <pre>{@code
 * for (Neighbour ligand : Bonds.of(complex).neighbours(0)) { ... }
 * }</pre>
 */
public final class Bonds {
  /**
   * In ångström. It covers stretched and dative bonds, and stays short of hydrogen bonds and of the
   * diagonal of a four-membered ring.
   */
  public static final double MARGIN = 0.4;

  /** No matter is this dense. Without a limit, coordinates in a wrong unit take quadratic time. */
  private static final int MAX_BONDS = 200;

  /** Up to this many atoms, trying every pair is faster than a grid. */
  private static final int FEW = 400;

  private final Structure structure;

  /** Two atoms are bonded within the sum of their reaches. */
  private final double[] reach;

  /** The bonds of an atom are the entries from its start to the next atom's. */
  private final int[] starts;

  private final int[] partners;
  private final List<Vector3> shifts;

  private Bonds(
      Structure structure, double[] reach, int[] starts, int[] partners, List<Vector3> shifts) {
    this.reach = reach;
    this.structure = structure;
    this.starts = starts;
    this.partners = partners;
    this.shifts = shifts;
  }

  /**
   * Finds the bonds by {@link Elements#covalentRadius} and {@link #MARGIN}.
   *
   * @throws SofiException if a species is no element, or an atom would have over 200 bonds
   */
  public static Bonds of(Structure structure) {
    return of(structure, MARGIN);
  }

  /** As {@link #of(Structure)}, with another margin in ångström. */
  public static Bonds of(Structure structure, double margin) {
    return of(structure, Bonds::covalentRadius, margin);
  }

  /**
   * Finds the bonds by other radii, as for a model whose species are no elements.
   *
   * @param radius gives the radius of each {@linkplain Structure#originalSpecies original species}
   * @throws SofiException if an atom would have over 200 bonds
   */
  public static Bonds of(Structure structure, ToDoubleFunction<String> radius, double margin) {
    Map<String, Double> known = new HashMap<>();
    double[] reach = new double[structure.size()];
    for (int atom = 0; atom < reach.length; atom++) {
      String species = structure.originalSpecies(atom);
      reach[atom] = known.computeIfAbsent(species, radius::applyAsDouble) + margin / 2;
      if (!(reach[atom] > 0 && Double.isFinite(reach[atom]))) {
        throw new IllegalArgumentException(
            "the radius of " + species + " and half the margin must add up to a positive length");
      }
    }
    return find(structure, reach);
  }

  private static double covalentRadius(String species) {
    return Elements.covalentRadius(species)
        .orElseThrow(
            () ->
                new SofiException(
                    "species \"" + species + "\" is no element, so its bonds are not known"));
  }

  private static Bonds find(Structure structure, double[] reach) {
    NeighbourGrid grid = new NeighbourGrid(structure, 2 * Arrays.stream(reach).max().orElseThrow());
    Lattice lattice = Lattice.of(structure);
    int[] starts = new int[reach.length + 1];
    IntStream.Builder partners = IntStream.builder();
    List<Vector3> shifts = new ArrayList<>();
    Map<Vector3, Vector3> distinctShifts = new HashMap<>(Map.of(Vector3.ZERO, Vector3.ZERO));
    NeighbourList list = new NeighbourList();
    List<Neighbour> found = new ArrayList<>();
    for (int atom = 0; atom < reach.length; atom++) {
      double own = reach[atom];
      Vector3 centre = structure.position(atom);
      found.clear();
      grid.around(atom, list);
      for (int rank = 0; rank < list.size(); rank++) {
        int other = list.atom(rank);
        if (list.distance(rank) < own + reach[other]) {
          found.add(Neighbours.at(structure, lattice, centre, other, list.offset(rank)));
        }
      }
      checkCount(atom, found.size());
      found.sort(Comparator.comparingInt(Neighbour::atom));
      for (Neighbour neighbour : found) {
        partners.add(neighbour.atom());
        shifts.add(distinctShifts.computeIfAbsent(neighbour.shift(), shift -> shift));
      }
      starts[atom + 1] = shifts.size();
    }
    return new Bonds(structure, reach, starts, partners.build().toArray(), shifts);
  }

  private static void checkCount(int atom, int bonds) {
    if (bonds > MAX_BONDS) {
      throw new SofiException(
          "atom "
              + (atom + 1)
              + " would have "
              + bonds
              + " bonds, past the limit of 200; are the coordinates in angstrom?");
    }
  }

  /** Returns only the bonds that pass a test of their two atoms, which must not depend on order. */
  public Bonds where(BiPredicate<Integer, Integer> isKept) {
    int[] keptStarts = new int[starts.length];
    IntStream.Builder kept = IntStream.builder();
    List<Vector3> keptShifts = new ArrayList<>();
    for (int atom = 0; atom < reach.length; atom++) {
      for (int bond = starts[atom]; bond < starts[atom + 1]; bond++) {
        if (isKept.test(atom, partners[bond])) {
          kept.add(partners[bond]);
          keptShifts.add(shifts.get(bond));
        }
      }
      keptStarts[atom + 1] = keptShifts.size();
    }
    return new Bonds(structure, reach, keptStarts, kept.build().toArray(), keptShifts);
  }

  /** Tells whether another structure, such as a conformer, has the same atoms with these bonds. */
  public boolean holdFor(Structure other) {
    if (other.size() != reach.length) {
      return false;
    }
    for (int atom = 0; atom < reach.length; atom++) {
      if (!other.species(atom).equals(structure.species(atom))
          || !other.originalSpecies(atom).equals(structure.originalSpecies(atom))) {
        return false;
      }
    }
    if (reach.length > FEW || other.cell().isPresent()) {
      Bonds found = find(other, reach);
      return Arrays.equals(starts, found.starts) && Arrays.equals(partners, found.partners);
    }
    int count = 0;
    for (int atom = 0; atom < reach.length; atom++) {
      Vector3 centre = other.position(atom);
      for (int earlier = 0; earlier < atom; earlier++) {
        Vector3 gap = other.position(earlier).minus(centre);
        double longest = reach[atom] + reach[earlier];
        if (gap.dot(gap) < longest * longest) {
          if (!areBonded(atom, earlier)) {
            return false;
          }
          count++;
        }
      }
    }
    return count == count();
  }

  public Structure structure() {
    return structure;
  }

  /** Returns the number of bonds. One that crosses a face of the cell counts once. */
  public int count() {
    return partners.length / 2;
  }

  /**
   * Returns the atoms bonded to one, in ascending order. In a small cell an atom may be there once
   * for each of several images, and so may the atom itself.
   */
  public int[] atoms(int atom) {
    return Arrays.copyOfRange(partners, starts[atom], starts[atom + 1]);
  }

  /** As {@link #atoms}, with the place of each. */
  public List<Neighbour> neighbours(int atom) {
    Vector3 centre = structure.position(atom);
    List<Neighbour> neighbours = new ArrayList<>(starts[atom + 1] - starts[atom]);
    for (int bond = starts[atom]; bond < starts[atom + 1]; bond++) {
      Vector3 shift = shifts.get(bond);
      Vector3 offset = structure.position(partners[bond]).minus(centre).plus(shift);
      neighbours.add(new Neighbour(partners[bond], offset, shift));
    }
    return neighbours;
  }

  /** Tells whether an atom is bonded to another, or to an image of it. */
  public boolean areBonded(int atom, int other) {
    return Arrays.binarySearch(partners, starts[atom], starts[atom + 1], other) >= 0;
  }
}
