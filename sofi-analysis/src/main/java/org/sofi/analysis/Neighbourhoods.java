package org.sofi.analysis;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.NeighbourGrid;

/** Gathers the atoms about each atom of a structure, with their values. Safe to share. */
interface Neighbourhoods {
  /** Past this, a cutoff is surely a mistake, and the search of every atom would take days. */
  int MAX_WITHIN = 100_000;

  /** Lengths that differ by less than this share of the radius are equal but for rounding. */
  double ROUNDING = 1e-9;

  /**
   * The atoms to search about one atom, which is at zero.
   *
   * @param hasCentre whether that atom is the first of them, or else left out
   */
  record Neighbourhood(Structure atoms, boolean hasCentre, double radius) {
    int neighbours() {
      return atoms.size() - (hasCentre ? 1 : 0);
    }
  }

  Neighbourhood about(int atom);

  /** Takes each atom with all that lie within a cutoff of it. */
  static Neighbourhoods within(Structure structure, double cutoff) {
    // Only a lone atom has a cutoff of 0, and any grid will do for it.
    NeighbourGrid grid = new NeighbourGrid(structure, cutoff > 0 ? cutoff : 1);
    return centre -> {
      List<Integer> atoms = new ArrayList<>(List.of(centre));
      List<Vector3> offsets = new ArrayList<>(List.of(Vector3.ZERO));
      grid.around(
          centre,
          (atom, x, y, z) -> {
            if (atoms.size() > MAX_WITHIN) {
              throw new SofiException("the cutoff is past the limit of 100,000 neighbours");
            }
            atoms.add(atom);
            offsets.add(checked(structure, atom, new Vector3(x, y, z), cutoff));
          });
      int[] chosen = atoms.stream().mapToInt(Integer::intValue).toArray();
      return new Neighbourhood(structure.selectAt(chosen, offsets), true, cutoff);
    };
  }

  /**
   * Takes so many atoms nearest to each atom, without itself. Those exactly as near as the last are
   * taken too, or the order of the atoms would choose among them.
   */
  static Neighbourhoods nearest(Structure structure, int count) {
    Neighbours neighbours = Neighbours.in(structure);
    return centre -> {
      int asked = count + 1;
      List<Neighbour> found = neighbours.nearest(centre, asked);
      if (found.size() < count) {
        throw new SofiException(
            count
                + " neighbours are wanted, but the structure has only "
                + found.size()
                + " other atoms");
      }
      double radius = found.get(count - 1).distance();
      double tied = radius * (1 + ROUNDING);
      while (found.size() == asked && found.get(asked - 1).distance() <= tied) {
        asked = Math.min(2 * asked, MAX_WITHIN + 1);
        found = neighbours.nearest(centre, Math.min(asked, MAX_WITHIN));
      }
      List<Neighbour> taken = found.stream().filter(other -> other.distance() <= tied).toList();
      Structure atoms =
          structure.selectAt(
              taken.stream().mapToInt(Neighbour::atom).toArray(),
              taken.stream()
                  .map(other -> checked(structure, other.atom(), other.offset(), radius))
                  .toList());
      return new Neighbourhood(atoms, false, radius);
    };
  }

  /** Wrapping leaves only rounding between an atom and its duplicate on the opposite face. */
  private static Vector3 checked(Structure structure, int atom, Vector3 offset, double radius) {
    if (structure.cell().isPresent() && offset.norm() <= ROUNDING * radius) {
      throw new SofiException("a periodic copy of atom " + (atom + 1) + " is at the same point");
    }
    return offset;
  }
}
