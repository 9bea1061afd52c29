package org.sofi.api.internal.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/**
 * The products of some operations, which are known by their numbers, with the identity at 0. It
 * grows by one generator at a time, and can step back.
 */
public final class Subgroup {
  private final IntBinaryOperator products;
  private int[] members = new int[16];
  private int size = 1;
  private boolean[] present = new boolean[16];

  /** The generators, and the order before each. Each at least doubles the order. */
  private final int[] generators = new int[Integer.SIZE];

  private final int[] orders = new int[Integer.SIZE];
  private int depth;
  private long work;

  /** Takes the number of the product of two operations, which is -1 if it has none. */
  public Subgroup(IntBinaryOperator products) {
    this.products = products;
    present[0] = true;
  }

  /** Closes generators whose products all have numbers. */
  public static Subgroup generatedBy(IntBinaryOperator products, int... generators) {
    Subgroup group = new Subgroup(products);
    for (int generator : generators) {
      group.add(generator);
    }
    return group;
  }

  public int order() {
    return size;
  }

  /** Returns how many products have been formed. */
  public long work() {
    return work;
  }

  public int[] members() {
    return Arrays.copyOf(members, size);
  }

  public int[] generators() {
    return Arrays.copyOf(generators, depth);
  }

  public boolean contains(int member) {
    return member >= 0 && member < present.length && present[member];
  }

  public BitSet toBitSet() {
    BitSet set = new BitSet();
    for (int k = 0; k < size; k++) {
      set.set(members[k]);
    }
    return set;
  }

  /** Adds any operation with its products. Returns false, and adds none, if one has no number. */
  public boolean add(int operation) {
    return contains(operation) || extend(operation, member -> true, Integer.MAX_VALUE);
  }

  /**
   * Adds a generator from outside and closes the group, coset by coset (Dimino's method). If a new
   * member fails the test or the order passes its limit, it leaves the group as it was.
   */
  public boolean extend(int generator, IntPredicate test, int maxOrder) {
    int before = size;
    generators[depth] = generator;
    orders[depth++] = before;
    boolean closed = addCoset(generator, before, test, maxOrder);
    for (int coset = before; closed && coset < size; coset += before) {
      for (int g = 0; closed && g < depth; g++) {
        int next = products.applyAsInt(generators[g], members[coset]);
        closed = contains(next) || addCoset(next, before, test, maxOrder);
      }
    }
    if (!closed) {
      retract();
    }
    return closed;
  }

  /** Takes back the last generator. */
  public void retract() {
    for (int before = orders[--depth]; size > before; ) {
      present[members[--size]] = false;
    }
  }

  private boolean addCoset(int representative, int order, IntPredicate test, int maxOrder) {
    if (size > maxOrder - order) {
      return false;
    }
    for (int k = 0; k < order; k++) {
      work++;
      int member = k == 0 ? representative : products.applyAsInt(representative, members[k]);
      if (member < 0 || !test.test(member)) {
        return false;
      }
      members = size < members.length ? members : Arrays.copyOf(members, 2 * size);
      present = member < present.length ? present : Arrays.copyOf(present, 2 * member);
      members[size++] = member;
      present[member] = true;
    }
    return true;
  }
}
