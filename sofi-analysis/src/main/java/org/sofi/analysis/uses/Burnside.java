package org.sofi.analysis.uses;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sofi.api.internal.support.Workers;

/**
 * Counts colourings up to symmetry by Burnside's lemma: it is the mean number that an operation
 * leaves unchanged. That number depends only on the lengths of the operation's cycles.
 */
final class Burnside {
  /** How many cycles of each length are still to be coloured, from one colour on. */
  private record Rest(int colour, Map<Integer, Integer> cycles) {}

  private final int[] sizes;
  private final Map<Rest, BigInteger> known = new HashMap<>();
  private final Map<List<Integer>, BigInteger> binomials = new HashMap<>();
  private final BitSet composite = new BitSet();

  private Burnside(int[] sizes, int sites) {
    this.sizes = sizes;
    for (int factor = 2; factor * factor <= sites; factor++) {
      for (int multiple = factor * factor; multiple <= sites; multiple += factor) {
        composite.set(multiple);
      }
    }
  }

  /** Takes the number of sites of each colour, best with the largest last. */
  static BigInteger count(List<int[]> permutations, int[] sizes) {
    Burnside counter = new Burnside(sizes, permutations.get(0).length);
    BigInteger sum = BigInteger.ZERO;
    for (int[] images : permutations) {
      sum = sum.add(counter.colourings(0, cycles(images)));
    }
    return sum.divide(BigInteger.valueOf(permutations.size()));
  }

  private static NavigableMap<Integer, Integer> cycles(int[] images) {
    NavigableMap<Integer, Integer> byLength = new TreeMap<>();
    boolean[] seen = new boolean[images.length];
    for (int first = 0; first < images.length; first++) {
      int length = 0;
      for (int site = first; !seen[site]; site = images[site]) {
        seen[site] = true;
        length++;
      }
      if (length > 0) {
        byLength.merge(length, 1, Integer::sum);
      }
    }
    return byLength;
  }

  /** Counts the ways to give each cycle one colour. The last colour takes what is left. */
  private BigInteger colourings(int colour, NavigableMap<Integer, Integer> cycles) {
    if (colour == sizes.length - 1) {
      return BigInteger.ONE;
    }
    Rest rest = new Rest(colour, Map.copyOf(cycles));
    BigInteger ways = known.get(rest);
    if (ways == null) {
      Workers.checkInterrupt();
      ways = choices(colour, sizes[colour], cycles.firstKey(), cycles);
      known.put(rest, ways);
    }
    return ways;
  }

  /** Sums over the ways to cover some sites with cycles of one length and longer ones. */
  private BigInteger choices(
      int colour, int sites, int length, NavigableMap<Integer, Integer> cycles) {
    int free = cycles.getOrDefault(length, 0);
    Integer longer = cycles.higherKey(length);
    BigInteger sum = BigInteger.ZERO;
    int fewest = longer == null ? (sites + length - 1) / length : 0;
    for (int taken = fewest; taken <= Math.min(free, sites / length); taken++) {
      cycles.put(length, free - taken);
      BigInteger ways =
          longer == null
              ? colourings(colour + 1, cycles)
              : choices(colour, sites - taken * length, longer, cycles);
      sum = ways.signum() == 0 ? sum : sum.add(ways.multiply(binomial(free, taken)));
    }
    cycles.put(length, free);
    return sum;
  }

  private BigInteger binomial(int n, int k) {
    return binomials.computeIfAbsent(List.of(n, k), any -> primePowers(n, k, 2, n + 1));
  }

  /**
   * Returns the part of a binomial that the primes of a range make up, by Legendre's formula.
   * Halving the range keeps the factors of each product alike in size, which is fastest.
   */
  private BigInteger primePowers(int n, int k, int from, int to) {
    int prime = composite.nextClearBit(from);
    if (prime >= to) {
      return BigInteger.ONE;
    }
    if (composite.nextClearBit(prime + 1) < to) {
      int middle = (prime + to) / 2;
      return primePowers(n, k, prime, middle).multiply(primePowers(n, k, middle, to));
    }
    long factor = 1;
    for (long power = prime; power <= n; power *= prime) {
      factor *= n / power - k / power - (n - k) / power == 0 ? 1 : prime;
    }
    return BigInteger.valueOf(factor);
  }
}
