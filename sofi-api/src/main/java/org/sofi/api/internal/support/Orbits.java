package org.sofi.api.internal.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Finds the sets of equivalent atoms, in O(atoms + orbits · operations) and without sorting. */
public final class Orbits {
  private Orbits() {}

  /**
   * Returns the sets in ascending order, each with its atoms ascending.
   *
   * @param images takes one of the operations of a whole group and an atom to the atom's image
   */
  public static List<List<Integer>> of(int atoms, int operations, IntBinaryOperator images) {
    // One more than the number of each atom's orbit, and where each orbit starts among the members.
    int[] orbitOf = new int[atoms];
    int[] starts = new int[atoms + 1];
    int count = 0;
    for (int atom = 0; atom < atoms; atom++) {
      if (orbitOf[atom] == 0) {
        count++;
        starts[count] = starts[count - 1] + mark(atom, count, orbitOf, operations, images);
      }
    }
    int[] members = new int[atoms];
    List<List<Integer>> orbits = new ArrayList<>(count);
    for (int orbit = 0; orbit < count; orbit++) {
      // A view of the array spares a million atoms their boxes.
      int start = starts[orbit];
      orbits.add(new ComputedList<>(starts[orbit + 1] - start, k -> members[start + k]));
    }
    for (int atom = 0; atom < atoms; atom++) {
      members[starts[orbitOf[atom] - 1]++] = atom;
    }
    return Collections.unmodifiableList(orbits);
  }

  /** Puts an atom and its images in an orbit, and returns how many they are. */
  private static int mark(
      int atom, int orbit, int[] orbitOf, int operations, IntBinaryOperator images) {
    orbitOf[atom] = orbit;
    int size = 1;
    for (int k = 0; k < operations; k++) {
      int image = images.applyAsInt(k, atom);
      if (orbitOf[image] == 0) {
        orbitOf[image] = orbit;
        size++;
      }
    }
    return size;
  }
}
