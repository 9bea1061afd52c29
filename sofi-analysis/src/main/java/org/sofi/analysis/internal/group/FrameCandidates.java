package org.sofi.analysis.internal.group;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.OperationLabel.Kind;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;

/**
 * Proposes frames in which a standard group may match a list of labelled operations. Two members
 * fix a frame: the one of highest order along z, and the one along x or, for Cnv, y.
 */
public final class FrameCandidates {
  private record Type(Kind kind, int n, int p) {
    static Type of(OperationLabel label) {
      return new Type(label.kind(), label.n(), label.p());
    }
  }

  private final Map<Type, List<Vector3>> mainAxes;
  private final Map<Type, List<Vector3>> sideAxes;
  private final double maxCosine;

  /**
   * Indexes the operations by type.
   *
   * @param mains the operations that may lie along z
   * @param maxCosine the largest cosine between two axes that count as perpendicular
   */
  public FrameCandidates(List<OperationLabel> mains, List<OperationLabel> all, double maxCosine) {
    this.mainAxes = axesByType(mains);
    this.sideAxes = axesByType(all);
    this.maxCosine = maxCosine;
  }

  public static FrameCandidates exact(List<OperationLabel> mains, List<OperationLabel> all) {
    return new FrameCandidates(mains, all, 1e-8);
  }

  private static Map<Type, List<Vector3>> axesByType(List<OperationLabel> labels) {
    return labels.stream()
        .collect(
            Collectors.groupingBy(
                Type::of, Collectors.mapping(OperationLabel::axis, Collectors.toList())));
  }

  /** Returns every frame in which the group may fit, lazily. The caller checks each. */
  public Stream<Matrix3> frames(StandardGroup group) {
    List<OperationLabel> labels = group.labels(Matrix3.IDENTITY);
    boolean mirrors = group.name().family() == Family.CNV;
    Optional<Type> main = highestAlong(Vector3.Z, labels);
    Optional<Type> side = highestAlong(mirrors ? Vector3.Y : Vector3.X, labels);
    if (main.isEmpty()) {
      return Stream.of(Matrix3.IDENTITY);
    }
    Stream<Vector3> ups = mainAxes.getOrDefault(main.get(), List.of()).stream();
    if (side.isEmpty()) {
      return ups.map(Orientations::about);
    }
    List<Vector3> sides = sideAxes.getOrDefault(side.get(), List.of());
    return ups.flatMap(
        z ->
            sides.stream()
                .filter(axis -> Math.abs(axis.dot(z)) < maxCosine)
                .map(axis -> Orientations.of(z, mirrors ? axis.cross(z) : axis)));
  }

  private static Optional<Type> highestAlong(Vector3 axis, List<OperationLabel> labels) {
    return labels.stream()
        .filter(label -> label.kind() == Kind.C || label.kind() == Kind.S)
        .filter(label -> label.axis().cross(axis).norm() < 1e-8)
        .map(Type::of)
        .max(Comparator.comparingInt(Type::n).thenComparingInt(type -> -type.p()));
  }
}
