package org.sofi.analysis.internal.local;

import java.util.Arrays;
import org.sofi.api.Origin;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.api.internal.neighbours.NeighbourList;
import org.sofi.core.Sofi;

/**
 * Which atoms are searched about each atom.
 *
 * @param count so many nearest atoms, about their centroid; or 0 for those within the cutoff
 * @param cutoff the radius about the atom itself, or 0 for the first shell
 * @param precision how far distances may differ and yet tie, as the coordinates are rounded
 */
public record Neighbourhood(int count, double cutoff, double precision) {
  /** Past this, a cutoff is surely a mistake, and the search of every atom would take days. */
  private static final int MAX_WITHIN = 100_000;

  /** Lengths that differ by less than this share are equal but for the rounding of doubles. */
  private static final double ROUNDING = 1e-10;

  /** Distances tie within this share at least, as turning or scaling hides a file's digits. */
  private static final double TIED = 5e-5;

  /** Tells whether the atom itself is searched, as the origin. */
  public boolean hasCentre() {
    return count == 0;
  }

  /** Returns this with the radius of the first shell filled in, if that is what it takes. */
  Neighbourhood in(Structure structure) {
    return count > 0 || cutoff > 0
        ? this
        : new Neighbourhood(0, FirstShell.cutoff(structure), precision);
  }

  NearestAtoms index(Structure structure) {
    return new NearestAtoms(structure, Math.max(count, TemplateFit.NEIGHBOURS), cutoff);
  }

  /**
   * Returns how many of an atom's neighbours are taken, and lengthens their list if it is too
   * short. Those as near as the last are taken too, or rounding would choose among them.
   */
  int take(NearestAtoms nearest, int atom, NeighbourList list) {
    double radius = cutoff * (1 + ROUNDING);
    if (count > 0) {
      if (list.size() < count) {
        nearest.around(atom, count, 0, list);
      }
      if (list.size() < count) {
        throw new SofiException(
            "%d neighbours are wanted, but the structure has only %d other atoms"
                .formatted(count, list.size()));
      }
      radius = list.distance(count - 1) + Math.max(precision, TIED * list.distance(count - 1));
      if (list.reach() < radius) {
        nearest.around(atom, count, radius, list);
      }
    }
    int taken = list.countWithin(radius);
    if (taken > MAX_WITHIN) {
      throw new SofiException("the cutoff is past the limit of 100,000 neighbours");
    }
    return taken;
  }

  /** Wrapping leaves only rounding between an atom and its duplicate on the opposite face. */
  static void checkApart(Structure structure, NeighbourList list) {
    if (list.size() > 0
        && list.distance(0) <= 10 * ROUNDING * list.reach()
        && structure.cell().isPresent()) {
      throw new SofiException(
          "a periodic copy of atom " + (list.atom(0) + 1) + " is at the same point");
    }
  }

  /** Returns the atoms to search, with their values. The central atom is at zero, and the first. */
  Structure atoms(Structure structure, int centre, NeighbourList list, int taken) {
    int skipped = hasCentre() ? 1 : 0;
    int[] atoms = new int[taken + skipped];
    Vector3[] offsets = new Vector3[atoms.length];
    Arrays.setAll(atoms, k -> k < skipped ? centre : list.atom(k - skipped));
    Arrays.setAll(offsets, k -> k < skipped ? Vector3.ZERO : list.offset(k - skipped));
    return structure.selectAt(atoms, Arrays.asList(offsets));
  }

  /** Returns a search about the origin of these atoms. */
  Sofi search(Sofi sofi) {
    return sofi.toBuilder()
        .origin(hasCentre() ? Origin.atom(0) : Origin.centroid())
        .cutoff(Double.POSITIVE_INFINITY)
        .build();
  }
}
