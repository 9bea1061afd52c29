package org.sofi.match.internal.bonds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All maps of one bond graph onto another, found by backtracking. Like end atoms of one parent,
 * such as the hydrogens of a methyl group, may be exchanged in any map. They are listed in one
 * order only, which leaves a drug molecule with a handful of maps where it has thousands.
 */
public final class Isomorphisms {
  /** Past so many maps or steps, seeds of orientations are the faster search. */
  private static final int MAX_MAPS = 1000;

  private static final int MAX_STEPS = 200_000;

  /** The search recurses once for each atom. */
  private static final int MAX_ATOMS = 1000;

  /** A larger set of end atoms has too many orders to try them all in each map. */
  private static final int MAX_ENDS = 4;

  /** For each map, the partner of each atom. */
  public final List<int[]> maps = new ArrayList<>();

  /** The sets of end atoms that may be exchanged. */
  public final List<int[]> ends = new ArrayList<>();

  private final Topology from;
  private final Topology to;
  private final int[] order;
  private final int[] partners;
  private final boolean[] taken;
  private final boolean[] isEnd;
  private int steps;

  private Isomorphisms(Topology from, Topology to) {
    this.from = from;
    this.to = to;
    int size = from.neighbours.length;
    partners = new int[size];
    Arrays.fill(partners, -1);
    taken = new boolean[size];
    isEnd = new boolean[size];
    for (int[] around : from.neighbours) {
      for (int atom : around) {
        if (around.length > 1 && from.neighbours[atom].length == 1 && !isEnd[atom]) {
          addEnds(
              Arrays.stream(around)
                  .filter(other -> from.kinds.ofAtom(other) == from.kinds.ofAtom(atom))
                  .toArray());
        }
      }
    }
    int[] starts = IntStream.range(0, size).filter(atom -> !isEnd[atom]).toArray();
    order = Topology.breadthFirst(from.neighbours, starts);
  }

  static Optional<Isomorphisms> between(Topology from, Topology to) {
    return from.neighbours.length > MAX_ATOMS
        ? Optional.empty()
        : Optional.of(new Isomorphisms(from, to)).filter(all -> all.extend(0));
  }

  private void addEnds(int[] like) {
    if (like.length > 1 && like.length <= MAX_ENDS) {
      ends.add(like);
      for (int atom : like) {
        isEnd[atom] = true;
      }
    }
  }

  /** Returns whether the search is still within its limits. */
  private boolean extend(int depth) {
    if (depth == order.length) {
      maps.add(partners.clone());
      return maps.size() <= MAX_MAPS;
    }
    int atom = order[depth];
    for (int partner : candidates(atom)) {
      if (!taken[partner] && fits(atom, partner)) {
        partners[atom] = partner;
        taken[partner] = true;
        if (++steps > MAX_STEPS || !extend(depth + 1)) {
          return false;
        }
        taken[partner] = false;
        partners[atom] = -1;
        if (isEnd[atom]) {
          break;
        }
      }
    }
    return true;
  }

  private int[] candidates(int atom) {
    for (int other : from.neighbours[atom]) {
      if (partners[other] >= 0) {
        return to.neighbours[partners[other]];
      }
    }
    return IntStream.range(0, order.length).toArray();
  }

  private boolean fits(int atom, int partner) {
    boolean fits = from.kinds.ofAtom(atom) == to.kinds.ofAtom(partner);
    for (int other : from.neighbours[atom]) {
      fits = fits && (partners[other] < 0 || to.areBonded(partner, partners[other]));
    }
    return fits;
  }
}
