package org.sofi.api;

import java.util.ArrayList;
import java.util.List;

/** The three edges of a simulation cell, and along which of them the structure repeats. */
public record Cell(
    Vector3 a, Vector3 b, Vector3 c, boolean periodicA, boolean periodicB, boolean periodicC) {

  /**
   * Checks the edges. One that is not periodic may be zero.
   *
   * @throws SofiException if an edge is not finite, or the periodic edges are linearly dependent
   */
  public Cell {
    if (!a.isFinite() || !b.isFinite() || !c.isFinite()) {
      throw new SofiException("the cell has an edge that is not finite");
    }
    List<Vector3> edges = new ArrayList<>();
    addIfIndependent(edges, a, periodicA);
    addIfIndependent(edges, b, periodicB);
    addIfIndependent(edges, c, periodicC);
  }

  /** Returns a cell that repeats along all three edges. */
  public static Cell periodic(Vector3 a, Vector3 b, Vector3 c) {
    return new Cell(a, b, c, true, true, true);
  }

  /** Tells whether the structure repeats along any edge. */
  public boolean isPeriodic() {
    return periodicA || periodicB || periodicC;
  }

  public Cell scaled(double factor) {
    return new Cell(
        a.times(factor), b.times(factor), c.times(factor), periodicA, periodicB, periodicC);
  }

  private static void addIfIndependent(List<Vector3> basis, Vector3 edge, boolean periodic) {
    if (!periodic) {
      return;
    }
    Vector3 rest = edge;
    for (Vector3 earlier : basis) {
      rest = rest.across(earlier);
    }
    if (rest.norm() <= 1e-12 * edge.norm()) {
      throw new SofiException("the cell is flat: a periodic edge is zero or made of the others");
    }
    basis.add(rest.unit());
  }
}
