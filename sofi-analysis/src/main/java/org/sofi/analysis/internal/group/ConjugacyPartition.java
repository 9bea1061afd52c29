package org.sofi.analysis.internal.group;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.sofi.api.internal.math.Orientations;

/** Divides a standard group into its conjugacy classes. */
public final class ConjugacyPartition {
  private ConjugacyPartition() {}

  /** Conjugating by the generators alone reaches a whole class, so the cost is O(order). */
  public static List<List<Integer>> partition(StandardGroup group) {
    List<List<Integer>> classes = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < group.order(); first = seen.nextClearBit(first)) {
      List<Integer> members = new ArrayList<>(List.of(first));
      seen.set(first);
      for (int k = 0; k < members.size(); k++) {
        for (int generator : group.generators()) {
          int conjugate =
              group.nearest(
                  Orientations.place(group.matrix(members.get(k)), group.matrix(generator)));
          if (!seen.get(conjugate)) {
            seen.set(conjugate);
            members.add(conjugate);
          }
        }
      }
      Collections.sort(members);
      classes.add(members);
    }
    return classes;
  }
}
