package org.sofi.analysis.internal.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sofi.analysis.internal.group.FrameCandidates;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * One way in which a subgroup lies in a group. Two copies count as one way if they take the same
 * classes of the group.
 *
 * @param frame the subgroup's axes along those of the group
 * @param images for each class of the subgroup, the symbol of its class in the group
 */
public record Embedding(Matrix3 frame, List<String> images) {
  /** The group's z along the subgroup's z, y and x. */
  private static final List<Matrix3> CYCLIC =
      List.of(
          Matrix3.IDENTITY,
          new Matrix3(0, 0, 1, 1, 0, 0, 0, 1, 0),
          new Matrix3(0, 1, 0, 0, 0, 1, 1, 0, 0));

  /** Returns every way, the one that keeps the group's axes first. */
  public static List<Embedding> all(PointGroup group, PointGroup subgroup) {
    if (group.isFinite()
        ? group.order().orElseThrow() % subgroup.order().orElse(Integer.MAX_VALUE) != 0
        : !InfiniteGroups.mayHold(group.family(), subgroup.family())) {
      return List.of();
    }
    StandardGroup inner = StandardGroup.of(subgroup);
    List<Matrix3> typical =
        Columns.members(inner).stream().map(members -> inner.matrix(members.get(0))).toList();
    List<Embedding> candidates =
        group.isFinite()
            ? inFinite(StandardGroup.of(group), inner, typical)
            : inInfinite(group, inner, typical);
    Map<List<String>, Embedding> ways = new LinkedHashMap<>();
    candidates.forEach(way -> ways.putIfAbsent(way.images.stream().sorted().toList(), way));
    return List.copyOf(ways.values());
  }

  private static List<Embedding> inFinite(
      StandardGroup group, StandardGroup subgroup, List<Matrix3> typical) {
    List<List<Integer>> classes = Columns.members(group);
    int[] columns = new int[group.order()];
    for (int k = 0; k < classes.size(); k++) {
      for (int member : classes.get(k)) {
        columns[member] = k;
      }
    }
    List<OperationLabel> labels = group.labels(Matrix3.IDENTITY);
    List<OperationLabel> mains = classes.stream().map(each -> labels.get(each.get(0))).toList();
    List<Matrix3> generators = subgroup.generators().stream().map(subgroup::matrix).toList();
    // The books keep the group's axes, or in D2 and D2h exchange them cyclically. Otherwise the
    // earlier class of the group comes first, and in C2v it is yz, as a planar molecule's plane is.
    boolean yzFirst = subgroup.name().equals(PointGroup.of(Family.CNV, 2));
    List<Matrix3> ranking = yzFirst ? List.of(typical.get(1), typical.get(3)) : typical;
    Set<List<Integer>> seen = new HashSet<>();
    Stream<Matrix3> others =
        FrameCandidates.exact(mains, labels)
            .frames(subgroup)
            .filter(frame -> group.contains(subgroup, frame))
            .filter(
                frame ->
                    seen.add(
                        Arrays.stream(placed(generators, frame, group, columns)).boxed().toList()))
            .sorted(
                Comparator.comparing(
                    frame -> placed(ranking, frame, group, columns), Arrays::compare));
    Stream<Matrix3> preferred =
        CYCLIC.stream()
            .map(Matrix3::transpose)
            .limit(StandardGroup.isD2(group.name()) ? CYCLIC.size() : 1)
            .filter(frame -> group.contains(subgroup, frame));
    List<String> symbols = Columns.of(group.name()).symbols();
    return Stream.concat(preferred, others)
        .map(
            frame ->
                new Embedding(
                    frame,
                    Arrays.stream(placed(typical, frame, group, columns))
                        .mapToObj(symbols::get)
                        .toList()))
        .toList();
  }

  /** Returns the group's column of each of a subgroup's matrices. */
  private static int[] placed(
      List<Matrix3> matrices, Matrix3 frame, StandardGroup group, int[] columns) {
    return matrices.stream()
        .mapToInt(matrix -> columns[group.nearest(Orientations.place(matrix, frame))])
        .toArray();
  }

  /** A group that keeps a line has it along z, or has no axis above twofold and keeps x and y. */
  private static List<Embedding> inInfinite(
      PointGroup group, StandardGroup subgroup, List<Matrix3> typical) {
    List<Embedding> ways = new ArrayList<>();
    for (Matrix3 frame : CYCLIC) {
      if (InfiniteGroups.holds(group.family(), frame.row(2), subgroup)) {
        ways.add(new Embedding(frame, typical.stream().map(m -> symbol(group, m, frame)).toList()));
      }
    }
    return ways;
  }

  private static String symbol(PointGroup group, Matrix3 matrix, Matrix3 frame) {
    if (Math.abs(matrix.trace()) > 3 - 1e-12) {
      return matrix.isProper() ? "E" : "i";
    }
    Matrix3 m = Orientations.place(matrix, frame);
    boolean mirror = !m.isProper() && m.trace() > 1 - 1e-12;
    if (InfiniteGroups.isSpherical(group.family())) {
      return m.isProper() ? "Cinf" : mirror ? "sigma" : "Sinf";
    }
    boolean keepsEnds = m.apply(Vector3.Z).z() > 0;
    if (m.isProper()) {
      return keepsEnds ? "Cinf" : "C2'";
    }
    return keepsEnds ? "sigma_v" : mirror ? "sigma_h" : "Sinf";
  }
}
