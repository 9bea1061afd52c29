package org.sofi.api.internal.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sofi.api.Permutation;
import org.sofi.api.internal.support.ComputedList;

/** Finds the sets of equivalent atoms, in O(atoms + orbits · operations) and without sorting. */
public final class Orbits {
  private Orbits() {}

  /** Takes the permutations of a whole group. The sets, and the atoms in each, are ascending. */
  public static List<List<Integer>> of(int atoms, List<Permutation> operations) {
    // One more than the number of each atom's orbit, and where each orbit starts among the members.
    int[] orbitOf = new int[atoms];
    int[] starts = new int[atoms + 1];
    int count = 0;
    for (int atom = 0; atom < atoms; atom++) {
      if (orbitOf[atom] == 0) {
        count++;
        starts[count] = starts[count - 1] + mark(atom, count, orbitOf, operations);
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
  private static int mark(int atom, int orbit, int[] orbitOf, List<Permutation> operations) {
    orbitOf[atom] = orbit;
    int size = 1;
    for (int k = 0; k < operations.size(); k++) {
      int image = operations.get(k).image(atom);
      if (orbitOf[image] == 0) {
        orbitOf[image] = orbit;
        size++;
      }
    }
    return size;
  }
}
