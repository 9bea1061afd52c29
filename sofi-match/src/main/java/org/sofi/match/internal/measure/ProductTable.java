package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Quaternion;
import org.sofi.api.internal.math.Subgroup;

/** The operations of a finite group by number, the identity first, with their products. */
final class ProductTable {
  /** A point on no symmetry element. An operation is known by the height of its image. */
  private static final Vector3 GENERAL = new Vector3(Math.E, Math.sqrt(2), Math.log(2));

  private static final Vector3 UP = new Vector3(Math.sqrt(3), Math.log(7), Math.PI);
  private static final double ROUNDING = 1e-10;

  private final List<Matrix3> matrices;
  private final int[][] products;

  ProductTable(List<Matrix3> matrices) {
    this.matrices = matrices;
    int order = matrices.size();
    Vector3[] images = new Vector3[order];
    TreeMap<Double, Integer> byHeight = new TreeMap<>();
    for (int g = 0; g < order; g++) {
      images[g] = matrices.get(g).apply(GENERAL);
      byHeight.put(UP.dot(images[g]), g);
    }
    double[] heights = byHeight.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    int[] operations = byHeight.values().stream().mapToInt(Integer::intValue).toArray();
    products = new int[order][order];
    for (int g = 0; g < order; g++) {
      Vector3 up = matrices.get(g).transpose().apply(UP);
      for (int h = 0; h < order; h++) {
        products[g][h] = operations[~Arrays.binarySearch(heights, up.dot(images[h]) - ROUNDING)];
      }
    }
  }

  int order() {
    return products.length;
  }

  Matrix3 matrix(int operation) {
    return matrices.get(operation);
  }

  List<Matrix3> matrices() {
    return matrices;
  }

  /** Returns the operation that applies {@code first} and then {@code second}. */
  int times(int second, int first) {
    return products[second][first];
  }

  /** Tells whether the first so many operations are a subgroup. */
  boolean startsWithSubgroup(int count) {
    for (int g = 0; g < count; g++) {
      for (int h = 0; h < count; h++) {
        if (products[g][h] >= count) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the axis of an operation, or the normal of a mirror. It is zero for E and i. */
  Vector3 axis(int operation) {
    Vector3 axis = Quaternion.of(matrix(operation)).vector();
    return axis.norm() < 1e-6 ? Vector3.ZERO : axis.unit();
  }

  /** Returns how often an operation is applied to give the identity. */
  int period(int operation) {
    int period = 1;
    for (int power = operation; power != 0; power = times(operation, power)) {
      period++;
    }
    return period;
  }

  /** Returns the subgroups that fix some point: the origin, or one on an axis, a mirror or none. */
  Set<BitSet> siteSymmetries() {
    Set<BitSet> found = new LinkedHashSet<>();
    for (int g = 0; g < order(); g++) {
      found.add(fixing(axis(g)));
      found.add(fixing(GENERAL.across(axis(g))));
    }
    return found;
  }

  BitSet fixing(Vector3 point) {
    BitSet members = new BitSet();
    for (int g = 0; g < order(); g++) {
      members.set(g, matrix(g).apply(point).distanceTo(point) < ROUNDING);
    }
    return members;
  }

  /** Returns all subgroups, by adding one generator at a time to each that is known. */
  List<BitSet> subgroups() {
    List<int[]> generators = new ArrayList<>(List.of(new int[0]));
    List<BitSet> subgroups = new ArrayList<>(List.of(new Subgroup(this::times).toBitSet()));
    Set<BitSet> known = new HashSet<>(subgroups);
    for (int k = 0; k < subgroups.size(); k++) {
      BitSet tried = (BitSet) subgroups.get(k).clone();
      for (int g = tried.nextClearBit(0); g < order(); g = tried.nextClearBit(g)) {
        int added = g;
        // All of a coset generate the same group.
        subgroups.get(k).stream().forEach(member -> tried.set(times(added, member)));
        int[] more = Arrays.copyOf(generators.get(k), generators.get(k).length + 1);
        more[more.length - 1] = added;
        BitSet larger = Subgroup.generatedBy(this::times, more).toBitSet();
        if (known.add(larger)) {
          subgroups.add(larger);
          generators.add(more);
        }
      }
    }
    return subgroups;
  }
}
