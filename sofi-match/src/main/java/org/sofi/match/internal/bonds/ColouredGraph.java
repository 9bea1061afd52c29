package org.sofi.match.internal.bonds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.support.Workers;

/**
 * A bond graph, or a part of one, whose atoms have colours that any map of bonds to bonds keeps.
 * Colours are 64-bit hashes of an atom's species and surroundings, so they compare across graphs.
 */
public final class ColouredGraph {
  /** The caller's number of each atom. */
  final int[] atoms;

  final long[] colours;
  private final int[][] neighbours;
  private @Nullable List<Decomposition> choices;

  /**
   * The atoms with a colour of their own, in its order, and the connected parts that remain. Atoms
   * of one colour have the same bonds to those fixed atoms, so each part can be matched by itself.
   *
   * @param signature equal for two graphs that have the same bonds
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
  record Decomposition(long signature, int[] fixed, List<List<ColouredGraph>> likeParts) {}

  private ColouredGraph(int[] atoms, int[][] neighbours, long[] colours) {
    this.atoms = atoms;
    this.neighbours = neighbours;
    this.colours = colours;
  }

  /** Colours a graph, starting from a number for each atom's kind. */
  public static ColouredGraph of(int[][] neighbours, int[] kinds) {
    long[] colours = Arrays.stream(kinds).mapToLong(kind -> mix(kind + 1L)).toArray();
    return new ColouredGraph(IntStream.range(0, kinds.length).toArray(), neighbours, colours)
        .refined();
  }

  /** Returns a number that is equal for two graphs that have the same bonds. */
  public long signature() {
    long sum = 0;
    for (long colour : colours) {
      sum += mix(colour);
    }
    return sum;
  }

  /** Numbers the colours from 0, and returns that of each atom. */
  public int[] ranks() {
    long[] distinct = Arrays.stream(colours).sorted().distinct().toArray();
    return Arrays.stream(colours).mapToInt(own -> Arrays.binarySearch(distinct, own)).toArray();
  }

  /** Adds the neighbours' colours to each atom's, until that tells no more atoms apart. */
  private ColouredGraph refined() {
    long[] current = colours;
    for (int before = 0, count = distinct(current); count > before; ) {
      Workers.checkInterrupt();
      long[] next = new long[current.length];
      for (int atom = 0; atom < next.length; atom++) {
        long sum = 31 * current[atom];
        for (int neighbour : neighbours[atom]) {
          sum += mix(current[neighbour]);
        }
        next[atom] = mix(sum);
      }
      current = next;
      before = count;
      count = distinct(next);
    }
    return new ColouredGraph(atoms, neighbours, current);
  }

  private static int distinct(long[] colours) {
    long[] slots = new long[4 * Integer.highestOneBit(colours.length)];
    int count = 0;
    for (long colour : colours) {
      int slot = (int) (colour >>> 20) & (slots.length - 1);
      while (slots[slot] != 0 && slots[slot] != (colour | 1)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      count += slots[slot] == 0 ? 1 : 0;
      slots[slot] = colour | 1;
    }
    return count;
  }

  private static long mix(long value) {
    long z = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 29) * 0xC2B2AE3D27D4EB4FL;
    return z ^ z >>> 32;
  }

  /**
   * Returns the ways to take a connected part apart. If no atom has a colour of its own, there is
   * one for each atom of the rarest colour, which is singled out. A map between two parts carries
   * the first way of one to some way of the other.
   */
  List<Decomposition> choices() {
    if (choices == null) {
      int[] ranks = ranks();
      int[] sizes = sizes(ranks);
      int rarest =
          IntStream.range(0, sizes.length)
              .boxed()
              .min(Comparator.comparingInt(rank -> sizes[rank]))
              .orElseThrow();
      choices =
          sizes[rarest] == 1
              ? List.of(decomposed())
              : IntStream.range(0, atoms.length)
                  .filter(atom -> ranks[atom] == rarest)
                  .mapToObj(atom -> singlingOut(atom).decomposed())
                  .toList();
    }
    return choices;
  }

  /** Returns roughly the steps that {@link #choices} would now take. */
  long costOfChoices() {
    return choices != null
        ? 0
        : 100L * atoms.length * Arrays.stream(sizes(ranks())).min().orElse(1);
  }

  private static int[] sizes(int[] ranks) {
    int[] sizes = new int[Arrays.stream(ranks).max().orElse(0) + 1];
    for (int rank : ranks) {
      sizes[rank]++;
    }
    return sizes;
  }

  private ColouredGraph singlingOut(int atom) {
    long[] marked = colours.clone();
    marked[atom] = mix(marked[atom] + 1);
    return new ColouredGraph(atoms, neighbours, marked).refined();
  }

  Decomposition decomposed() {
    int[] ranks = ranks();
    int[] sizes = sizes(ranks);
    int[] fixed = new int[sizes.length];
    Arrays.fill(fixed, -1);
    int[] places = new int[atoms.length];
    Arrays.fill(places, -1);
    List<ColouredGraph> parts = new ArrayList<>();
    for (int atom = 0; atom < atoms.length; atom++) {
      if (sizes[ranks[atom]] == 1) {
        fixed[ranks[atom]] = atoms[atom];
      } else if (places[atom] < 0) {
        parts.add(partWith(atom, places, ranks, sizes));
      }
    }
    parts.sort(Comparator.comparingLong(ColouredGraph::signature));
    List<List<ColouredGraph>> likeParts = new ArrayList<>();
    for (int k = 0; k < parts.size(); k++) {
      if (k == 0 || parts.get(k).signature() != parts.get(k - 1).signature()) {
        likeParts.add(new ArrayList<>());
      }
      likeParts.get(likeParts.size() - 1).add(parts.get(k));
    }
    long signature = signature();
    for (ColouredGraph part : parts) {
      signature += mix(part.signature());
    }
    return new Decomposition(
        signature, Arrays.stream(fixed).filter(atom -> atom >= 0).toArray(), likeParts);
  }

  /** Gathers what is connected to an atom without fixed atoms, and notes each one's place in it. */
  private ColouredGraph partWith(int first, int[] places, int[] ranks, int[] sizes) {
    List<Integer> members = new ArrayList<>(List.of(first));
    List<int[]> bonds = new ArrayList<>();
    places[first] = 0;
    for (int k = 0; k < members.size(); k++) {
      IntStream.Builder own = IntStream.builder();
      for (int neighbour : neighbours[members.get(k)]) {
        if (sizes[ranks[neighbour]] > 1) {
          if (places[neighbour] < 0) {
            places[neighbour] = members.size();
            members.add(neighbour);
          }
          own.add(places[neighbour]);
        }
      }
      bonds.add(own.build().toArray());
    }
    return new ColouredGraph(
        members.stream().mapToInt(atom -> atoms[atom]).toArray(),
        bonds.toArray(new int[0][]),
        members.stream().mapToLong(atom -> colours[atom]).toArray());
  }
}
