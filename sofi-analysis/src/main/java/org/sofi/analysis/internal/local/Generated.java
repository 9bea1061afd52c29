package org.sofi.analysis.internal.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.math.Subgroup;

/**
 * A subgroup of a template's group, which remembers what each further operation makes of it. So the
 * products are formed once for all atoms. Safe to share between threads.
 */
final class Generated {
  private final int[][] permutations;
  private final int[] generators;
  private final BitSet members;
  private final boolean isWhole;
  private final Map<BitSet, Generated> known;
  private final AtomicReferenceArray<@Nullable Generated> larger;

  private Generated(int[][] permutations, int[] generators, Map<BitSet, Generated> known) {
    this.permutations = permutations;
    this.generators = generators;
    this.known = known;
    this.members = Subgroup.generatedBy(this::product, generators).toBitSet();
    this.isWhole = members.cardinality() == permutations.length;
    this.larger = new AtomicReferenceArray<>(permutations.length);
  }

  /** Returns the trivial subgroup of some permutations, of which the identity is the first. */
  static Generated identity(int[][] permutations) {
    return new Generated(permutations, new int[0], new ConcurrentHashMap<>());
  }

  boolean contains(int operation) {
    return members.get(operation);
  }

  boolean isWhole() {
    return isWhole;
  }

  Generated with(int operation) {
    Generated next = larger.get(operation);
    if (next == null) {
      int[] more = Arrays.copyOf(generators, generators.length + 1);
      more[generators.length] = operation;
      Generated made = new Generated(permutations, more, known);
      next = known.computeIfAbsent(made.members, any -> made);
      larger.set(operation, next);
    }
    return next;
  }

  private int product(int second, int first) {
    int[] product = new int[permutations[0].length];
    Arrays.setAll(product, k -> permutations[second][permutations[first][k]]);
    int number = 0;
    while (!Arrays.equals(permutations[number], product)) {
      number++;
    }
    return number;
  }
}
