package org.sofi.match.internal.bonds;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Bonds;
import org.sofi.match.internal.points.Kinds;

/** A bond graph with its kinds of atoms, which all conformers of a molecule share. Immutable. */
public final class Topology {
  /** The atoms bonded to each atom, in ascending order. */
  public final int[][] neighbours;

  /** The species, split by their surroundings in the graph. */
  public final Kinds kinds;

  /** Equal for two graphs that have the same bonds. */
  public final long signature;

  private volatile @Nullable Known last;

  private record Known(Topology other, Optional<Isomorphisms> maps) {}

  /** Takes the kinds that bonds may split further. */
  public Topology(int[][] neighbours, Kinds species) {
    this.neighbours = neighbours;
    ColouredGraph graph =
        ColouredGraph.of(
            neighbours, IntStream.range(0, neighbours.length).map(species::ofAtom).toArray());
    kinds = species.refined(graph.ranks());
    signature = graph.signature();
  }

  public static Topology of(Bonds bonds) {
    int[][] neighbours = new int[bonds.structure().size()][];
    Arrays.setAll(neighbours, bonds::atoms);
    return new Topology(neighbours, Kinds.of(bonds.structure()));
  }

  /** Returns the maps onto a graph of the same signature, unless they are too many to list. */
  public Optional<Isomorphisms> onto(Topology other) {
    Known known = last;
    if (known == null || known.other != other) {
      known = new Known(other, Isomorphisms.between(this, other));
      last = known;
    }
    return known.maps;
  }

  /** Lists the atoms that are connected to some starts, breadth first from each in turn. */
  public static int[] breadthFirst(int[][] neighbours, int[] starts) {
    int[] order = new int[neighbours.length];
    boolean[] seen = new boolean[order.length];
    int count = 0;
    int next = 0;
    for (int start : starts) {
      if (!seen[start]) {
        seen[start] = true;
        order[count++] = start;
      }
      for (; next < count; next++) {
        for (int other : neighbours[order[next]]) {
          if (!seen[other]) {
            seen[other] = true;
            order[count++] = other;
          }
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  boolean areBonded(int atom, int other) {
    return Arrays.binarySearch(neighbours[atom], other) >= 0;
  }

  /** Tells whether a partner for each atom carries every bond to a bond of another graph. */
  public boolean isKeptBy(IntUnaryOperator partner, Topology other) {
    for (int atom = 0; atom < neighbours.length; atom++) {
      for (int next : neighbours[atom]) {
        if (!other.areBonded(partner.applyAsInt(atom), partner.applyAsInt(next))) {
          return false;
        }
      }
    }
    return true;
  }
}
