package org.sofi.api.internal.neighbours;

import org.sofi.api.SofiException;
import org.sofi.api.Structure;

/**
 * Finds the atoms and periodic copies within a cutoff of each atom, in time linear in their number.
 * Safe to share between threads.
 *
 * <p>The atoms are wrapped into the cell and surrounded by every copy within the cutoff of it, so
 * that the {@link PointGrid} can ignore the boundaries.
 */
public final class NeighbourGrid {
  /** Keeps the atoms and their copies within about 1.5 GB. */
  private static final int MAX_POINTS = 30_000_000;

  private final double cutoff;
  private final PointGrid grid;

  /** The atom that each point is, or is a copy of. The atoms come first, in their order. */
  private final int[] atoms;

  public NeighbourGrid(Structure structure, double cutoff) {
    // The margin keeps a shell that lies exactly at the cutoff whole, in spite of rounding.
    this.cutoff = cutoff * (1 + 1e-10);
    Lattice lattice = Lattice.of(structure);
    this.atoms = new int[capacity(structure, lattice, cutoff)];
    this.grid = new PointGrid(atoms.length, this.cutoff);
    for (int atom = 0; atom < structure.size(); atom++) {
      atoms[grid.add(lattice.wrap(structure.position(atom)))] = atom;
    }
    for (int atom = 0; atom < structure.size(); atom++) {
      int original = atom;
      lattice.copies(grid.position(atom), cutoff, copy -> atoms[grid.add(copy)] = original);
    }
  }

  private static int capacity(Structure structure, Lattice lattice, double cutoff) {
    double count = 0;
    for (int atom = 0; atom < structure.size(); atom++) {
      // Counted with a wider margin, so that rounding cannot yield a copy too many.
      count += lattice.countCopies(lattice.wrap(structure.position(atom)), cutoff * (1 + 1e-6));
    }
    if (!(count <= MAX_POINTS)) {
      throw new SofiException(
          "a cutoff of " + cutoff + " is past the limit of 30 million atoms and periodic copies");
    }
    return (int) count;
  }

  /** Visits each atom within the cutoff of one, which includes its own copies but not itself. */
  public void around(int atom, PointGrid.Visitor visitor) {
    grid.within(
        grid.position(atom),
        cutoff,
        (point, x, y, z) -> {
          if (point != atom) {
            visitor.visit(atoms[point], x, y, z);
          }
        });
  }
}
