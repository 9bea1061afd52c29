package org.sofi.analysis.internal.symmetrize;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * The ways in which a group acts within the infinite group of a linear structure or an atom. Each
 * operation either keeps the line, and with it every atom, or reverses it.
 */
final class LinearActions {
  /**
   * The number of starting angles about the line. Each half turn has one optimum, and one start is
   * near it.
   */
  private static final int AZIMUTHS = 4;

  private final Family supergroup;
  private final Vector3 line;
  private final Permutation identity;
  private final Permutation reversal;

  LinearActions(Symmetry symmetry) {
    this.supergroup = symmetry.group().family();
    Vector3 offset = symmetry.structure().position(0).minus(symmetry.origin());
    this.line =
        symmetry.principalAxes().stream()
            .findFirst()
            .orElse(offset.norm() > 0 ? offset.unit() : Vector3.Z);
    this.identity = Permutation.identity(symmetry.structure().size());
    this.reversal =
        symmetry.operations().stream()
            .filter(operation -> operation.matrix().apply(line).dot(line) < -0.5)
            .map(Operation::permutation)
            .findFirst()
            .orElse(identity);
  }

  List<GroupAction> of(PointGroup name) {
    // A group that keeps a line has it along z, or has no axis above twofold and so keeps x and y.
    return Stream.of(Vector3.Z, Vector3.X, Vector3.Y)
        .flatMap(along -> of(name, along).stream())
        .toList();
  }

  /** Returns those in which the line lies along one of the group's own axes. */
  List<GroupAction> of(PointGroup name, Vector3 along) {
    StandardGroup group = StandardGroup.of(name);
    if (!InfiniteGroups.holds(supergroup, along, group)) {
      return List.of();
    }
    List<Permutation> permutations =
        group.matrices().stream()
            .map(matrix -> matrix.apply(along).dot(along) > 0 ? identity : reversal)
            .toList();
    return IntStream.range(0, name.isFinite() ? AZIMUTHS : 1)
        .mapToObj(k -> new GroupAction(group, frame(along, Math.PI * k / AZIMUTHS), permutations))
        .toList();
  }

  /** Returns an action with the line along the same axis of the group as of the input, if any. */
  Optional<GroupAction> alongAnAxis(PointGroup name, double maxTilt) {
    return Stream.of(Vector3.Z, Vector3.X, Vector3.Y)
        .filter(axis -> axis.cross(line).norm() < maxTilt)
        .flatMap(axis -> of(name, axis).stream())
        .findFirst();
  }

  private Matrix3 frame(Vector3 along, double azimuth) {
    return Orientations.about(line)
        .times(Matrix3.rotation(Vector3.Z, azimuth))
        .times(Orientations.about(along).transpose());
  }
}
