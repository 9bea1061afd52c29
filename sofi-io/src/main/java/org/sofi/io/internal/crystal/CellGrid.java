package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.neighbours.PointGrid;
import org.sofi.io.internal.frame.CellShape;

/** The atoms of a cell, to which more can be added between searches for those nearby. */
final class CellGrid {
  private final List<Vector3> edges;
  private final double reach;
  private final Lattice lattice;
  private final PointGrid grid;
  private final List<CellAtom> atoms = new ArrayList<>();

  CellGrid(List<Vector3> edges, double reach) {
    this.edges = edges;
    this.reach = reach;
    this.lattice = Lattice.of(edges);
    this.grid = new PointGrid(0, 2 * reach);
  }

  /** Returns the distance between the two faces that an edge joins. */
  static double height(List<Vector3> edges, int axis) {
    Vector3 normal = edges.get((axis + 1) % 3).cross(edges.get((axis + 2) % 3));
    return Math.abs(edges.get(axis).dot(normal)) / normal.norm();
  }

  static Vector3 inCell(Vector3 point) {
    return point.minus(
        new Vector3(Math.floor(point.x()), Math.floor(point.y()), Math.floor(point.z())));
  }

  void add(CellAtom atom) {
    grid.add(wrapped(atom.position));
    atoms.add(atom);
  }

  /** Returns every periodic image of an atom that is within the reach of a fractional position. */
  List<CellAtom.Contact> near(Vector3 point) {
    List<CellAtom.Contact> found = new ArrayList<>();
    PointGrid.Visitor keep =
        (k, x, y, z) -> found.add(new CellAtom.Contact(atoms.get(k), new Vector3(x, y, z)));
    // The grid holds each atom once, so it is the position that is repeated across the faces.
    Vector3 centre = wrapped(point);
    grid.within(centre, reach, keep);
    lattice.copies(centre, reach, copy -> grid.within(copy, reach, keep));
    return found;
  }

  private Vector3 wrapped(Vector3 fractions) {
    return lattice.wrap(CellShape.cartesian(edges, fractions));
  }
}
