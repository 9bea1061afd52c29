package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.ComputedList;

/**
 * The molecules of a structure, each whole across the faces of its cell. Immutable.
 *
 * <pre>{@code
 * for (Molecule molecule : MoleculeSet.of(box).all()) {
 *   PointGroup group = sofi.find(molecule.structure()).group();
 * }
 * }</pre>
 *
 * <p>A walk along the bonds gives each atom the lattice translation that joins it to the first of
 * its part. If two paths give an atom different translations, the part is bonded to its own image:
 * it is a framework, and no molecule. Time and memory are linear in the atoms.
 */
public final class MoleculeSet {
  /** Translations that differ at all differ by an edge of the cell, and else only by rounding. */
  private static final double SAME_SHIFT = 1e-3;

  private final Structure structure;
  private final Vector3[] shifts;

  /** The atoms of each molecule, and of each framework, in the order of their first atoms. */
  private final List<int[]> molecules = new ArrayList<>();

  private final List<int[]> frameworks = new ArrayList<>();

  private MoleculeSet(Bonds bonds) {
    structure = bonds.structure();
    shifts = new Vector3[structure.size()];
    int[] queue = new int[structure.size()];
    for (int atom = 0; atom < shifts.length; atom++) {
      if (shifts[atom] == null) {
        addPart(bonds, atom, queue);
      }
    }
  }

  /**
   * Finds the molecules by {@link Bonds#of(Structure)}.
   *
   * @throws SofiException if a species is no element
   */
  public static MoleculeSet of(Structure structure) {
    return of(Bonds.of(structure));
  }

  public static MoleculeSet of(Bonds bonds) {
    return new MoleculeSet(bonds);
  }

  /** Tells whether a structure is a cell that a crystal's symmetry filled, as from a CIF. */
  public static boolean isCrystal(Structure structure) {
    return structure.texts().containsKey(Structure.CRYSTAL_SITE)
        && structure.cell().filter(Cell::isPeriodic).isPresent();
  }

  private void addPart(Bonds bonds, int first, int[] queue) {
    shifts[first] = Vector3.ZERO;
    queue[0] = first;
    int size = 1;
    boolean endless = false;
    for (int next = 0; next < size; next++) {
      Vector3 own = shifts[queue[next]];
      for (Neighbour neighbour : bonds.neighbours(queue[next])) {
        Vector3 shift = neighbour.shift().equals(Vector3.ZERO) ? own : own.plus(neighbour.shift());
        if (shifts[neighbour.atom()] == null) {
          shifts[neighbour.atom()] = shift;
          queue[size++] = neighbour.atom();
        } else {
          endless |= shifts[neighbour.atom()].distanceTo(shift) > SAME_SHIFT;
        }
      }
    }
    int[] atoms = Arrays.copyOf(queue, size);
    Arrays.sort(atoms);
    (endless ? frameworks : molecules).add(atoms);
  }

  /**
   * Returns the molecules in the order of their first atoms. An unbonded atom is one too. Each is
   * built when it is taken from the list.
   */
  public List<Molecule> all() {
    return new ComputedList<>(molecules.size(), this::molecule);
  }

  /**
   * Returns the first of each set of molecules that a {@linkplain #isCrystal crystal's} symmetry
   * relates. For any other structure these are all the molecules.
   */
  public List<Molecule> distinct() {
    List<String> sites = structure.texts().get(Structure.CRYSTAL_SITE);
    if (sites == null) {
      return all();
    }
    Set<List<String>> seen = new HashSet<>();
    IntStream.Builder firsts = IntStream.builder();
    for (int index = 0; index < molecules.size(); index++) {
      if (seen.add(Arrays.stream(molecules.get(index)).mapToObj(sites::get).sorted().toList())) {
        firsts.add(index);
      }
    }
    int[] indices = firsts.build().toArray();
    return new ComputedList<>(indices.length, k -> molecule(indices[k]));
  }

  /** Returns the molecule that an atom is in, unless it is in a framework. */
  public Optional<Molecule> containing(int atom) {
    return IntStream.range(0, molecules.size())
        .filter(index -> Arrays.binarySearch(molecules.get(index), atom) >= 0)
        .mapToObj(this::molecule)
        .findFirst();
  }

  /** Returns the atoms of each chain, sheet or network that runs on through the cell. */
  public List<List<Integer>> frameworks() {
    return frameworks.stream().map(atoms -> Arrays.stream(atoms).boxed().toList()).toList();
  }

  /** Says which atoms are in frameworks, if any are. */
  public List<String> warnings() {
    if (frameworks.isEmpty()) {
      return List.of();
    }
    int[] atoms = frameworks.stream().flatMapToInt(Arrays::stream).toArray();
    return List.of(
        "the bonds of "
            + structure.select(atoms).formula()
            + " run on through the cell: it is a framework and no molecule");
  }

  private Molecule molecule(int index) {
    int[] atoms = molecules.get(index);
    List<Vector3> positions =
        Arrays.stream(atoms).mapToObj(atom -> structure.position(atom).plus(shifts[atom])).toList();
    return new Molecule(
        index, Arrays.stream(atoms).boxed().toList(), structure.selectAt(atoms, positions));
  }
}
