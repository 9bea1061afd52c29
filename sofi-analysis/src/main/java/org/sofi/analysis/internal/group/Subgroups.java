package org.sofi.analysis.internal.group;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.SubgroupNames;

/** Finds which groups lie within a standard group, and where. */
public final class Subgroups {
  private Subgroups() {}

  /** Returns the name of every subgroup, by falling order, from the group itself to C1. */
  public static List<PointGroup> names(StandardGroup supergroup) {
    return SubgroupNames.of(supergroup.name()).stream()
        .sorted(
            Comparator.<PointGroup>comparingInt(name -> -name.order().orElseThrow())
                .thenComparing(Subgroups::familyInLists))
        .toList();
  }

  /** Cs is listed as C1v, and Ci as S2. */
  private static Family familyInLists(PointGroup name) {
    return switch (name.family()) {
      case CS -> Family.CNV;
      case CI -> Family.SN;
      default -> name.family();
    };
  }

  /** Returns one frame for each distinct copy of a group within the supergroup. */
  public static List<Matrix3> copies(StandardGroup group, StandardGroup supergroup) {
    List<OperationLabel> labels = supergroup.labels(Matrix3.IDENTITY);
    List<Matrix3> frames = new ArrayList<>();
    List<BitSet> copies = new ArrayList<>();
    for (Matrix3 frame : FrameCandidates.exact(labels, labels).frames(group).toList()) {
      if (supergroup.contains(group, frame)) {
        List<Integer> generators = generatorsIn(supergroup, group, frame);
        if (copies.stream().noneMatch(copy -> generators.stream().allMatch(copy::get))) {
          copies.add(supergroup.closure(generators));
          frames.add(frame);
        }
      }
    }
    return frames;
  }

  /** Returns the supergroup's members that generate a group which lies within it in a frame. */
  static List<Integer> generatorsIn(StandardGroup supergroup, StandardGroup group, Matrix3 frame) {
    return group.generators().stream()
        .map(g -> supergroup.nearest(Orientations.place(group.matrix(g), frame)))
        .toList();
  }
}
