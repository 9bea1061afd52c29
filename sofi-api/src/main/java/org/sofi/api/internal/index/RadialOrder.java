package org.sofi.api.internal.index;

import java.util.Arrays;

/**
 * Sorts atoms by species and then by distance from an origin: a bucket sort, finished by insertion.
 */
final class RadialOrder {
  /** Up to this length, insertion is the fastest way to sort a run. */
  private static final int MAX_INSERTION_SORT = 20;

  /** Stands for the numbers 0, 1, 2 and so on, which saves filling an array with them. */
  private static final int[] INPUT_ORDER = {};

  /** The input number of the atom at each place. */
  final int[] atoms;

  final double[] radii;
  private final int[] kindStarts;
  final double largest;

  RadialOrder(
      double[] xyz, int[] kinds, int[] kindStarts, double originX, double originY, double originZ) {
    this.kindStarts = kindStarts;
    atoms = new int[kinds.length];
    radii = new double[kinds.length];
    boolean few = kinds.length <= MAX_INSERTION_SORT;
    double[] unsorted = few ? radii : new double[kinds.length];
    int[] next = few ? kindStarts.clone() : kindStarts;
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int at = 0, atom = 0; at < xyz.length; at += 3, atom++) {
      double x = xyz[at] - originX;
      double y = xyz[at + 1] - originY;
      double z = xyz[at + 2] - originZ;
      double radius = Math.sqrt(x * x + y * y + z * z);
      if (few) {
        insert(atom, radius, kindStarts[kinds[atom]], next[kinds[atom]]++);
      } else {
        unsorted[atom] = radius;
      }
      if (radius < low) {
        low = radius;
      }
      if (radius > high) {
        high = radius;
      }
    }
    largest = high;
    if (!few) {
      bucketSort(0, buckets(kinds, unsorted, low), unsorted, INPUT_ORDER);
      for (int kind = 0; kind + 1 < kindStarts.length; kind++) {
        insertionSort(kindStarts[kind], kindStarts[kind + 1]);
      }
    }
  }

  /** Gives each species as many buckets as it has atoms. */
  private int[] buckets(int[] kinds, double[] keys, double low) {
    if (kindStarts.length == 2) {
      return buckets(keys, low, largest);
    }
    int[] buckets = new int[keys.length];
    double scale = scale(low, largest);
    for (int atom = 0; atom < buckets.length; atom++) {
      int first = kindStarts[kinds[atom]];
      int count = kindStarts[kinds[atom] + 1] - first;
      buckets[atom] = first + round((keys[atom] - low) * scale * (count - 1));
    }
    return buckets;
  }

  private static int[] buckets(double[] keys, double low, double high) {
    int[] buckets = new int[keys.length];
    double scale = scale(low, high) * (keys.length - 1);
    for (int k = 0; k < keys.length; k++) {
      buckets[k] = round((keys[k] - low) * scale);
    }
    return buckets;
  }

  private static int round(double value) {
    return (int) Double.doubleToRawLongBits(value + BitsetIndex.ROUNDER);
  }

  /** Returns the factor that maps a range to 0 to 1. */
  private static double scale(double low, double high) {
    return high > low ? 1 / (high - low) : 0;
  }

  /**
   * Places atoms by bucket from a start, and sorts each crowded bucket again, so that insertion has
   * little left to do. Each round narrows the range, so the precision of a double bounds the depth.
   */
  private void bucketSort(int start, int[] buckets, double[] keys, int[] numbers) {
    int[] next = new int[buckets.length];
    for (int bucket : buckets) {
      next[bucket]++;
    }
    boolean crowded = false;
    for (int bucket = 0, place = start; bucket < next.length; bucket++) {
      int count = next[bucket];
      crowded |= count > MAX_INSERTION_SORT;
      next[bucket] = place;
      place += count;
    }
    for (int k = 0; k < buckets.length; k++) {
      int place = next[buckets[k]]++;
      radii[place] = keys[k];
      atoms[place] = numbers == INPUT_ORDER ? k : numbers[k];
    }
    for (int bucket = 0, from = start; crowded && bucket < next.length; from = next[bucket++]) {
      if (next[bucket] - from > MAX_INSERTION_SORT) {
        sortBucket(from, next[bucket]);
      }
    }
  }

  private void sortBucket(int start, int end) {
    double[] keys = Arrays.copyOfRange(radii, start, end);
    double low = keys[0];
    double high = low;
    for (double key : keys) {
      low = key < low ? key : low;
      high = key > high ? key : high;
    }
    if (high > low) {
      bucketSort(start, buckets(keys, low, high), keys, Arrays.copyOfRange(atoms, start, end));
    }
  }

  private void insertionSort(int start, int end) {
    for (int next = start + 1; next < end; next++) {
      if (radii[next - 1] > radii[next]) {
        insert(atoms[next], radii[next], start, next);
      }
    }
  }

  /** Adds an atom to the sorted run from a start to before an end. */
  private void insert(int atom, double radius, int start, int end) {
    int place = end;
    for (; place > start && radii[place - 1] > radius; place--) {
      radii[place] = radii[place - 1];
      atoms[place] = atoms[place - 1];
    }
    radii[place] = radius;
    atoms[place] = atom;
  }
}
