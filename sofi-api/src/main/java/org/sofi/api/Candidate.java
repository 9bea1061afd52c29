package org.sofi.api;

import java.util.function.Consumer;

/** An operation that fits the atoms, for a {@link Constraint} to allow or reject. */
public final class Candidate {
  private final Cluster cluster;
  private final double tolerance;
  private final Matrix3 matrix;
  private final Permutation permutation;
  private final Consumer<Vector3> compared;

  private Candidate(
      Cluster cluster,
      double tolerance,
      Matrix3 matrix,
      Permutation permutation,
      Consumer<Vector3> compared) {
    this.compared = compared;
    this.cluster = cluster;
    this.tolerance = tolerance;
    this.matrix = matrix;
    this.permutation = permutation;
  }

  /** Makes a candidate whose permutation counts the atoms of {@link Cluster#structure}. */
  public static Candidate of(
      Cluster cluster, double tolerance, Matrix3 matrix, Permutation permutation) {
    return new Candidate(cluster, tolerance, matrix, permutation, direction -> {});
  }

  /** Returns this candidate with a listener for each direction that it is asked to compare. */
  public Candidate reportingTo(Consumer<Vector3> listener) {
    return new Candidate(cluster, tolerance, matrix, permutation, listener);
  }

  /** Returns the orthogonal matrix, in the input's own frame. */
  public Matrix3 matrix() {
    return matrix;
  }

  /** Returns the permutation of the atoms of {@link #structure}. */
  public Permutation permutation() {
    return permutation;
  }

  /** Returns the atoms searched: the input, or its part within a cutoff. */
  public Structure structure() {
    return cluster.structure();
  }

  public Vector3 origin() {
    return cluster.origin();
  }

  public double tolerance() {
    return tolerance;
  }

  /** Returns the length at which directions are compared: the structure's radius, at least 1. */
  public double radius() {
    return Math.max(1, cluster.radius());
  }

  /**
   * Tells whether two directions differ by at most about tolerance / {@link #radius}, in radians. A
   * zero vector matches only another zero.
   */
  public boolean sameDirection(Vector3 a, Vector3 b) {
    compared.accept(a);
    compared.accept(b);
    if (isZero(a) || isZero(b)) {
      return isZero(a) && isZero(b);
    }
    return a.unit().distanceTo(b.unit()) * radius() <= tolerance;
  }

  /** Tells whether the matrix leaves a polar direction, such as a surface normal, as it is. */
  public boolean keeps(Vector3 direction) {
    return sameDirection(matrix.apply(direction), direction);
  }

  private static boolean isZero(Vector3 v) {
    return v.x() == 0 && v.y() == 0 && v.z() == 0;
  }
}
