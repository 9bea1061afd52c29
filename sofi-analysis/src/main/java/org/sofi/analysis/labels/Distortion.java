package org.sofi.analysis.labels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.analysis.internal.group.Subgroups;
import org.sofi.analysis.internal.labels.ProjectionGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * A structure displaced along a normal mode.
 *
 * @param group the subgroup that the displacement keeps exactly
 */
public record Distortion(PointGroup group, Structure structure) {
  /**
   * Returns one distortion for each largest subgroup that some direction within a mode's level
   * keeps, by falling order. Subgroups that an operation turns into each other count once.
   */
  static List<Distortion> along(
      List<Vector3> mode, Irrep irrep, PointGroup group, ProjectionGroup exact, double step) {
    StandardGroup whole = StandardGroup.of(group);
    List<Vector3> pure = weighted(mode, IntStream.range(0, whole.order()), irrep::character, exact);
    Map<BitSet, Distortion> found = new LinkedHashMap<>();
    for (PointGroup name : Subgroups.names(whole)) {
      StandardGroup subgroup = StandardGroup.of(name);
      for (Matrix3 frame : Subgroups.copies(subgroup, whole)) {
        BitSet members = new BitSet();
        subgroup
            .matrices()
            .forEach(one -> members.set(whole.nearest(Orientations.place(one, frame))));
        // The mean character is the number of directions that a subgroup keeps.
        boolean keepsSome =
            members.stream().mapToDouble(irrep::character).average().orElse(0) > 0.5;
        if (keepsSome && found.keySet().stream().noneMatch(big -> fitsIn(members, big, whole))) {
          Structure moved = moved(exact.structure(), direction(pure, members, exact), step);
          found.put(members, new Distortion(InfiniteGroups.sampledBy(name, group), moved));
        }
      }
    }
    // All bends of a line are alike, although its sample has two classes of mirrors.
    Set<PointGroup> seen = new HashSet<>();
    return found.values().stream().filter(one -> group.isFinite() || seen.add(one.group)).toList();
  }

  /** Tells whether any operation turns one subgroup into part of another. */
  private static boolean fitsIn(BitSet small, BitSet big, StandardGroup whole) {
    return whole.matrices().stream()
        .anyMatch(
            turn ->
                small.stream()
                    .allMatch(
                        g -> big.get(whole.nearest(Orientations.place(whole.matrix(g), turn)))));
  }

  /** The images of a mode span its level, so one of them has much of what a subgroup keeps. */
  private static List<Vector3> direction(
      List<Vector3> mode, BitSet members, ProjectionGroup exact) {
    List<Vector3> best = mode;
    double most = 0;
    for (int g = 0; g < exact.matrices().size(); g++) {
      List<Vector3> image = weighted(mode, IntStream.of(g), any -> 1, exact);
      List<Vector3> kept = weighted(image, members.stream(), any -> 1, exact);
      double norm = kept.stream().mapToDouble(move -> move.dot(move)).sum();
      // Of equally long images the margin keeps the first, which has the mode's own sign.
      if (norm > 1.001 * most) {
        best = kept;
        most = norm;
      }
    }
    return best;
  }

  private static List<Vector3> weighted(
      List<Vector3> moves, IntStream members, IntToDoubleFunction weight, ProjectionGroup exact) {
    Vector3[] sums = new Vector3[moves.size()];
    Arrays.fill(sums, Vector3.ZERO);
    for (int g : members.toArray()) {
      Matrix3 term = exact.matrices().get(g).times(weight.applyAsDouble(g));
      for (int atom = 0; atom < sums.length; atom++) {
        int image = exact.permutations().get(g).image(atom);
        sums[image] = sums[image].plus(term.apply(moves.get(atom)));
      }
    }
    return List.of(sums);
  }

  private static Structure moved(Structure atoms, List<Vector3> moves, double step) {
    double scale = step / moves.stream().mapToDouble(Vector3::norm).max().orElseThrow();
    return atoms.withPositions(
        IntStream.range(0, atoms.size())
            .mapToObj(atom -> atoms.position(atom).plus(moves.get(atom).times(scale)))
            .toList());
  }
}
