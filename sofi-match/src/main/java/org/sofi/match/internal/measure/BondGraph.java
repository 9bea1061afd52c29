package org.sofi.match.internal.measure;

import java.util.Arrays;
import java.util.List;
import org.sofi.api.Permutation;
import org.sofi.match.internal.bonds.ColouredGraph;
import org.sofi.match.internal.bonds.Topology;

/** The bonds that every operation must carry to bonds, in the numbering of {@link Atoms}. */
final class BondGraph {
  /** Up to this many atoms, the table of all path lengths is small. */
  private static final int MAX_TABLED = 1000;

  private final int[][] neighbours;

  /** The rows are filled on first use. */
  private final int[][] pathLengths;

  BondGraph(int[][] inputNeighbours, int[] inputIndex) {
    int[] renumbered = Permutation.of(inputIndex).inverse().toArray();
    pathLengths = new int[inputIndex.length][0];
    neighbours = new int[inputIndex.length][];
    Arrays.setAll(
        neighbours,
        atom ->
            Arrays.stream(inputNeighbours[inputIndex[atom]])
                .map(k -> renumbered[k])
                .sorted()
                .toArray());
  }

  /** Names the classes of atoms that bonds cannot tell apart, by colour refinement. */
  static List<String> classes(List<String> species, int[][] neighbours) {
    List<String> names = species.stream().distinct().toList();
    int[] kinds = species.stream().mapToInt(names::indexOf).toArray();
    return Arrays.stream(ColouredGraph.of(neighbours, kinds).ranks())
        .mapToObj(Integer::toString)
        .toList();
  }

  int[] neighbours(int atom) {
    return neighbours[atom];
  }

  boolean areBonded(int atom, int other) {
    return Arrays.binarySearch(neighbours[atom], other) >= 0;
  }

  /**
   * Returns a number that no map of bonds to bonds changes: the fewest bonds between two atoms, or
   * in a large structure only whether they are bonded.
   */
  int separation(int atom, int other) {
    if (neighbours.length > MAX_TABLED) {
      return areBonded(atom, other) ? 1 : 0;
    }
    if (pathLengths[atom].length == 0) {
      int[] lengths = new int[neighbours.length];
      for (int next : breadthFirst(new int[] {atom})) {
        for (int beyond : neighbours[next]) {
          lengths[beyond] =
              lengths[beyond] == 0 && beyond != atom ? lengths[next] + 1 : lengths[beyond];
        }
      }
      pathLengths[atom] = lengths;
    }
    return pathLengths[atom][other];
  }

  /** Returns the molecules of some atoms breadth first, each from its first atom in the list. */
  int[] breadthFirst(int[] starts) {
    return Topology.breadthFirst(neighbours, starts);
  }
}
