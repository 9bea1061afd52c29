package org.sofi.match;

import java.util.Optional;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.match.internal.bonds.Topology;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.points.PeriodicGrid;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.search.Operand;

/**
 * A structure that {@link Matcher#prepare} has made ready for any number of matches. It holds the
 * bonds if they are to be kept, and the origin if one was given. Immutable.
 */
public final class PreparedStructure {
  final Structure structure;
  final Optional<Vector3> origin;
  final Operand operand;
  private final Optional<Topology> bonds;

  PreparedStructure(Structure structure, Optional<Vector3> origin, Optional<Topology> bonds) {
    this.structure = structure;
    this.origin = origin;
    this.bonds = bonds;
    operand =
        new Operand(
            structure,
            origin,
            bonds.map(graph -> graph.kinds).orElseGet(() -> Kinds.of(structure)),
            bonds);
  }

  public Structure structure() {
    return structure;
  }

  public Optional<Vector3> origin() {
    return origin;
  }

  public boolean keepsBonds() {
    return bonds.isPresent();
  }

  /** Returns the median distance from an atom to the nearest like one in a periodic cell. */
  public double spacingInCell() {
    Points points = operand.points();
    return PeriodicGrid.spacing(points, Lattice.of(structure).turned(points.frame), true);
  }

  /** Returns the atoms as a fragment or its host, with the species numbered as in the host. */
  Operand forFragment(Kinds ofHost) {
    return new Operand(structure, origin, Kinds.of(structure).numberedAs(ofHost), bonds);
  }
}
