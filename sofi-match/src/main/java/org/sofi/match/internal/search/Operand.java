package org.sofi.match.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.match.internal.bonds.Topology;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;

/** One structure, made ready to be matched any number of times. Immutable. */
public final class Operand {
  /**
   * What two structures of one size must share to be matched.
   *
   * @param bonds a hash of the bond graph, or zero if bonds play no part
   */
  public record Composition(List<String> species, List<Integer> counts, long bonds) {}

  private final Composition composition;
  private final Profile profile;
  private final @Nullable Topology topology;

  /** Whether the centre is an origin, which even a fragment must keep. */
  final boolean isPinned;

  /** Takes the kinds of atoms that may be paired, and the bonds if they are to be kept. */
  public Operand(
      Structure structure, Optional<Vector3> origin, Kinds kinds, Optional<Topology> bonds) {
    isPinned = origin.isPresent();
    topology = bonds.orElse(null);
    composition =
        new Composition(kinds.species(), kinds.counts(), topology == null ? 0 : topology.signature);
    profile = Profile.of(new Points(structure, kinds, origin.orElseGet(structure::centroid)));
  }

  public Composition composition() {
    return composition;
  }

  public Profile profile() {
    return profile;
  }

  public Points points() {
    return profile.points();
  }

  public boolean keepsBonds() {
    return topology != null;
  }

  Topology topology() {
    return Objects.requireNonNull(topology);
  }

  /** Returns the points bonded to each point, in ascending order. */
  int[][] bonds() {
    int[] atoms = points().atoms;
    int[] pointOf = points().pointsOfAtoms();
    int[][] bonds = new int[atoms.length][];
    Arrays.setAll(
        bonds,
        point ->
            Arrays.stream(topology().neighbours[atoms[point]])
                .map(a -> pointOf[a])
                .sorted()
                .toArray());
    return bonds;
  }
}
