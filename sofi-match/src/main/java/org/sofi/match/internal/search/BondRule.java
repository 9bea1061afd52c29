package org.sofi.match.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sofi.match.internal.points.Points;

/**
 * Allows an atom only the partners that carry its bonds to bonds. Atoms are taken along the bonds,
 * so all but the first of a molecule have a handful of candidates.
 */
final class BondRule implements Enumeration.Rule {
  private final Points source;
  private final Points target;
  private final int[][] sourceBonds;
  private final int[][] targetBonds;

  BondRule(Operand a, Operand b) {
    source = a.points();
    target = b.points();
    sourceBonds = a.bonds();
    targetBonds = b.bonds();
  }

  /** Starts each molecule at a rare atom, and leaves atoms with one bond to the end. */
  @Override
  public int[] order() {
    Comparator<Integer> rareFirst =
        Comparator.<Integer, Boolean>comparing(point -> sourceBonds[point].length < 2)
            .thenComparingInt(point -> target.sizeOf(source.kinds[point]));
    int[] order = new int[source.size];
    boolean[] seen = new boolean[source.size];
    int count = 0;
    for (int start : IntStream.range(0, source.size).boxed().sorted(rareFirst).toList()) {
      if (!seen[start]) {
        seen[start] = true;
        order[count++] = start;
        for (int k = count - 1; k < count; k++) {
          for (int neighbour : sourceBonds[order[k]]) {
            if (!seen[neighbour] && sourceBonds[neighbour].length > 1) {
              seen[neighbour] = true;
              order[count++] = neighbour;
            }
          }
        }
      }
    }
    return order;
  }

  @Override
  public int[] candidates(int point, int[] partners) {
    int kind = source.kinds[point];
    int[] placed =
        Arrays.stream(sourceBonds[point]).map(atom -> partners[atom]).filter(p -> p >= 0).toArray();
    IntStream near =
        placed.length == 0
            ? IntStream.range(target.starts[kind], target.starts[kind + 1])
            : Arrays.stream(targetBonds[placed[0]]);
    return near.filter(
            partner ->
                target.kinds[partner] == kind
                    && targetBonds[partner].length >= sourceBonds[point].length
                    && isBondedToAll(partner, placed))
        .toArray();
  }

  private boolean isBondedToAll(int partner, int[] others) {
    for (int other : others) {
      if (Arrays.binarySearch(targetBonds[partner], other) < 0) {
        return false;
      }
    }
    return true;
  }
}
