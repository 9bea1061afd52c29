package org.sofi.analysis.internal.symmetrize;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sofi.analysis.internal.group.FrameCandidates;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.analysis.internal.group.Subgroups;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.math.Orientations;

/**
 * A standard group matched to a structure: a frame, and for each member a permutation of the atoms.
 * The permutations multiply exactly as the members do.
 */
public record GroupAction(StandardGroup group, Matrix3 frame, List<Permutation> permutations) {
  /** Fitted axes count as perpendicular up to this cosine; the next angle in Ih has 0.31. */
  private static final double MAX_COSINE = 0.25;

  /** How far a matrix on the input's axes may be from an operation: a tilt of about a degree. */
  private static final double MAX_TILT = 0.05;

  /** The icosahedral groups need two frames tried. More are for very noisy labels. */
  private static final int TRIED_FRAMES = 6;

  /**
   * Past this many entries in all permutations, their memory counts for more than their hashing.
   */
  private static final int LARGE = 1 << 20;

  /**
   * Returns every distinct way in which a group acts within the symmetry found.
   *
   * @throws SofiException if there is none
   */
  static List<GroupAction> all(Symmetry symmetry, PointGroup name) {
    PointGroup found = symmetry.group();
    List<GroupAction> actions;
    if (!found.isFinite()) {
      actions = new LinearActions(symmetry).of(name);
    } else if (name.equals(found)) {
      actions = List.of(ofFullGroup(symmetry));
    } else {
      boolean divides = found.order().orElseThrow() % name.order().orElse(Integer.MAX_VALUE) == 0;
      actions = divides ? ofFullGroup(symmetry).restrictions(StandardGroup.of(name)) : List.of();
    }
    if (actions.isEmpty()) {
      throw missingSubgroup(symmetry, name);
    }
    return actions;
  }

  /** Returns how a group acts with its standard axes along the input's, if it can. */
  static Optional<GroupAction> onInputAxes(Symmetry symmetry, PointGroup name) {
    StandardGroup group = StandardGroup.of(name);
    if (!symmetry.group().isFinite()) {
      return new LinearActions(symmetry)
          .alongAnAxis(name, MAX_TILT)
          .map(action -> new GroupAction(group, Matrix3.IDENTITY, action.permutations));
    }
    GroupAction whole = Projection.onAnyAxes(symmetry).action();
    Matrix3 inner = whole.frame.transpose();
    for (Matrix3 matrix : group.matrices()) {
      Matrix3 placed = Orientations.place(matrix, inner);
      int member = whole.group.nearest(placed);
      if (member < 0 || whole.group.matrix(member).distanceTo(placed) > MAX_TILT) {
        return Optional.empty();
      }
    }
    return Optional.of(whole.restricted(group, inner));
  }

  /**
   * Returns how the whole group acts, given a frame in which its labels are the standard members.
   * There is none if they are not.
   */
  static Optional<GroupAction> inFrame(Symmetry symmetry, Matrix3 frame) {
    StandardGroup group = StandardGroup.of(symmetry.group());
    Permutation[] all = new Permutation[group.order()];
    for (Operation operation : symmetry.operations()) {
      int member = group.nearest(Orientations.place(operation.label().matrix(), frame.transpose()));
      if (member < 0 || all[member] != null) {
        return Optional.empty();
      }
      all[member] = operation.permutation();
    }
    return Optional.of(new GroupAction(group, frame, List.of(all)));
  }

  /** Returns the error for a group that is no subgroup of the one found. */
  public static SofiException missingSubgroup(Symmetry symmetry, PointGroup name) {
    PointGroup found = symmetry.group();
    String choices =
        found.order().orElse(Integer.MAX_VALUE) > 120
            ? "one of its subgroups"
            : "one of "
                + Subgroups.names(StandardGroup.of(found)).stream()
                    .map(PointGroup::name)
                    .collect(Collectors.joining(", "));
    return new SofiException(
        "the structure lacks %s: at tolerance %s it has %s; choose %s"
            .formatted(name, symmetry.tolerance(), found, choices));
  }

  /** Matches only the generators by their matrices, which are noisy, and multiplies the rest. */
  private static GroupAction ofFullGroup(Symmetry symmetry) {
    StandardGroup group = StandardGroup.of(symmetry.group());
    List<Operation> operations = symmetry.operations();
    List<OperationLabel> labels = operations.stream().map(Operation::label).toList();
    // In a thin structure the axes are poorly determined, and can be far from perpendicular.
    double maxCosine = group.isPolyhedral() ? MAX_COSINE : 0.9;
    List<Matrix3> ideal = labels.stream().map(OperationLabel::matrix).toList();
    return new FrameCandidates(labels, labels, maxCosine)
        .frames(group)
        .limit(TRIED_FRAMES)
        .sorted(Comparator.comparingDouble(frame -> misfit(group, frame, ideal)))
        .flatMap(frame -> fromGenerators(group, frame, operations, ideal).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new SofiException(
                    "the operations are too far from those of an exact "
                        + symmetry.group()
                        + "; lower the tolerance"));
  }

  private static double misfit(StandardGroup group, Matrix3 frame, List<Matrix3> ideal) {
    double sum = 0;
    for (int g : group.generators()) {
      Matrix3 placed = Orientations.place(group.matrix(g), frame);
      sum += ideal.get(Orientations.nearest(placed, ideal)).distanceTo(placed);
    }
    return sum;
  }

  /** Returns nothing unless the generators' permutations obey all the group's relations. */
  private static Optional<GroupAction> fromGenerators(
      StandardGroup group, Matrix3 frame, List<Operation> operations, List<Matrix3> ideal) {
    // Reusing the result's permutation in place of an equal product halves the memory.
    Map<Permutation, Permutation> stored = new HashMap<>();
    boolean isLarge = (long) operations.size() * operations.get(0).permutation().size() > LARGE;
    if (isLarge) {
      operations.forEach(each -> stored.put(each.permutation(), each.permutation()));
    }
    Map<Integer, Permutation> steps = new LinkedHashMap<>();
    for (int g : group.generators()) {
      int match = Orientations.nearest(Orientations.place(group.matrix(g), frame), ideal);
      steps.put(g, operations.get(match).permutation());
    }
    Permutation[] all = new Permutation[group.order()];
    all[0] = operations.get(0).permutation();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int known = open.remove();
      for (Map.Entry<Integer, Permutation> step : steps.entrySet()) {
        int member = group.product(step.getKey(), known);
        Permutation product = step.getValue().times(all[known]);
        if (all[member] == null) {
          all[member] = isLarge ? stored.getOrDefault(product, product) : product;
          open.add(member);
        } else if (!all[member].equals(product)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new GroupAction(group, frame, List.of(all)));
  }

  private List<GroupAction> restrictions(StandardGroup subgroup) {
    return Subgroups.copies(subgroup, group).stream()
        .map(inner -> restricted(subgroup, inner))
        .toList();
  }

  /** Returns the action of a group that lies within this one in an inner frame. */
  GroupAction restricted(StandardGroup subgroup, Matrix3 inner) {
    return new GroupAction(
        subgroup,
        frame.times(inner),
        subgroup.matrices().stream()
            .map(matrix -> permutations.get(group.nearest(Orientations.place(matrix, inner))))
            .toList());
  }
}
