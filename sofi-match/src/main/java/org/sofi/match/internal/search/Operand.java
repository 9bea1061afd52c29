package org.sofi.match.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.match.internal.bonds.ColouredGraph;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;

/** One structure, made ready to be matched any number of times. Immutable. */
public final class Operand {
  private static final int[][] NO_BONDS = {};

  /**
   * What two structures of one size must share to be matched.
   *
   * @param bonds a hash of the bond graph, or zero if bonds play no part
   */
  public record Composition(List<String> species, List<Integer> counts, long bonds) {}

  private final Composition composition;
  private final Profile profile;

  /** The points bonded to each point, in ascending order. */
  final int[][] bonds;

  /** Whether the centre is an origin, which even a fragment must keep. */
  final boolean isPinned;

  private Operand(
      Structure structure,
      Optional<Vector3> origin,
      Kinds species,
      boolean keepBonds,
      boolean refine) {
    isPinned = origin.isPresent();
    int[][] ofAtoms = keepBonds ? bondsOf(structure) : NO_BONDS;
    Kinds kinds = species;
    long signature = 0;
    if (keepBonds && refine) {
      int[] start = IntStream.range(0, structure.size()).map(species::ofAtom).toArray();
      ColouredGraph graph = ColouredGraph.of(ofAtoms, start);
      kinds = species.refined(graph.ranks());
      signature = graph.signature();
    }
    int[] sizes = species.sizes();
    Integer[] counts = new Integer[sizes.length];
    Arrays.setAll(counts, kind -> sizes[kind]);
    composition = new Composition(species.species(), List.of(counts), signature);
    profile = Profile.of(new Points(structure, kinds, origin.orElseGet(structure::centroid)));
    bonds = keepBonds ? betweenPoints(ofAtoms, profile.points()) : NO_BONDS;
  }

  /** Readies a structure for matches with others of its size. Bonds then split the species. */
  public static Operand whole(Structure structure, Optional<Vector3> origin, boolean keepBonds) {
    return new Operand(structure, origin, Kinds.of(structure), keepBonds, true);
  }

  /** Readies a fragment or its host, with the species numbered as in the host. */
  public static Operand forFragment(
      Structure structure, Optional<Vector3> origin, Kinds species, boolean keepBonds) {
    return new Operand(structure, origin, species, keepBonds, false);
  }

  private static int[][] bondsOf(Structure structure) {
    Bonds found = Bonds.of(structure.withoutCell());
    int[][] bonds = new int[structure.size()][];
    Arrays.setAll(bonds, found::atoms);
    return bonds;
  }

  private static int[][] betweenPoints(int[][] ofAtoms, Points points) {
    int[] pointOf = points.pointsOfAtoms();
    int[][] bonds = new int[points.size][];
    Arrays.setAll(
        bonds,
        point ->
            Arrays.stream(ofAtoms[points.atoms[point]]).map(a -> pointOf[a]).sorted().toArray());
    return bonds;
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
    return bonds.length > 0;
  }
}
