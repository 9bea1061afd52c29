package org.sofi.analysis.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.StructureType;
import org.sofi.api.Vector3;

/** The ideal first shell of a lattice, with its nearest atoms at the distance 1. Immutable. */
final class Template {
  /** Vertices are at least 1 apart, so a point is this near to at most one. */
  private static final double CAPTURE = 0.5;

  /** The table of vertices has this many voxels along each axis, and this many to a unit length. */
  private static final int VOXELS = 32, PER_UNIT = 10;

  private static final double ROUNDING = 1e-6;

  static final Template FCC = new Template(StructureType.FCC, "Oh", 1.3, signed(1, 1, 0));
  static final Template HCP = new Template(StructureType.HCP, "D3h", 1.3, twinned());
  static final Template ICO =
      new Template(StructureType.ICO, "Ih", 1.3, signed(0, 1, (1 + Math.sqrt(5)) / 2));
  static final Template BCC =
      new Template(StructureType.BCC, "Oh", 1.45, Stream.concat(signed(1, 1, 1), signed(2, 0, 0)));
  static final Template SC = new Template(StructureType.SC, "Oh", 1.3, signed(1, 0, 0));
  static final Template TETRAHEDRON =
      new Template(
          StructureType.DIAMOND,
          "Td",
          1.45,
          signed(1, 1, 1).filter(v -> v.x() * v.y() * v.z() > 0));

  final StructureType type;
  final PointGroup group;

  /** The distance that atoms of the next shell keep even in a hot crystal. */
  final double clearance;

  /** Nearest first. */
  final Vector3[] vertices;

  final double[] radii;
  final double meanRadius;
  final double squares;

  /** The frame of each pair of adjacent vertices, but for those that a rotation relates. */
  final Matrix3[] frames;

  /** The operations of the group, the identity first, and the vertex that each takes each to. */
  final Matrix3[] matrices;

  final int[][] permutations;

  /** The operations past the identity, without their inverses, which deviate by as much. */
  final int[] oneOfEachInverse;

  /** The subgroup that no operation has been added to. */
  final Generated identity;

  /**
   * The ways to fold a close-packed shell into an icosahedron. Each pairs every vertex with one
   * across a square face, and those pairs become edges.
   */
  final int[][] foldings;

  private final byte[] voxels = new byte[VOXELS * VOXELS * VOXELS];

  private Template(StructureType type, String group, double clearance, Stream<Vector3> shell) {
    this.type = type;
    this.group = PointGroup.named(group);
    this.clearance = clearance;
    List<Vector3> points = shell.toList();
    double unit = points.get(0).norm();
    this.vertices = points.stream().map(v -> v.times(1 / unit)).toArray(Vector3[]::new);
    this.radii = Arrays.stream(vertices).mapToDouble(Vector3::norm).toArray();
    this.meanRadius = Arrays.stream(radii).sum() / radii.length;
    this.squares = Arrays.stream(radii).map(r -> r * r).sum();
    Arrays.fill(voxels, (byte) -1);
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      stamp(vertex);
    }
    List<Matrix3> all = adjacentFrames();
    List<Matrix3> distinct = new ArrayList<>();
    List<Matrix3> operations = new ArrayList<>();
    for (Matrix3 frame : all) {
      if (distinct.stream().noneMatch(known -> isOperation(frame.transpose().times(known)))) {
        distinct.add(frame);
      }
      operations.add(frame.transpose().times(all.get(0)));
      operations.add(frame.transpose().times(Matrix3.reflection(Vector3.Z)).times(all.get(0)));
    }
    this.frames = distinct.toArray(Matrix3[]::new);
    this.matrices = operations.stream().filter(this::isOperation).toArray(Matrix3[]::new);
    this.permutations = new int[matrices.length][vertices.length];
    for (int operation = 0; operation < matrices.length; operation++) {
      Matrix3 matrix = matrices[operation];
      Arrays.setAll(permutations[operation], k -> vertexNear(matrix.apply(vertices[k])));
    }
    this.oneOfEachInverse =
        IntStream.range(1, matrices.length).filter(this::precedesInverse).toArray();
    this.identity = Generated.identity(permutations);
    List<int[]> found = new ArrayList<>();
    if (vertices.length == 12) {
      int[] unpaired = new int[vertices.length];
      Arrays.fill(unpaired, -1);
      fold(unpaired, 0, found);
    }
    this.foldings = found.toArray(int[][]::new);
  }

  private boolean precedesInverse(int operation) {
    Matrix3 inverse = matrices[operation].transpose();
    return Arrays.stream(matrices, 0, operation).noneMatch(m -> m.distanceTo(inverse) < ROUNDING);
  }

  /** Completes a pairing in every way, from a vertex on. Diagonals span a right angle. */
  private void fold(int[] partners, int from, List<int[]> found) {
    if (from == partners.length) {
      found.add(partners.clone());
    } else if (partners[from] >= 0) {
      fold(partners, from + 1, found);
    } else {
      for (int to = from + 1; to < partners.length; to++) {
        if (partners[to] < 0 && isFreeDiagonal(partners, from, to)) {
          int[] more = partners.clone();
          more[from] = to;
          more[to] = from;
          fold(more, from + 1, found);
        }
      }
    }
  }

  /** Tells whether two vertices are across a square whose other diagonal is not taken. */
  private boolean isFreeDiagonal(int[] partners, int a, int b) {
    Vector3 middle = vertices[a].plus(vertices[b]).times(0.5);
    Vector3 across = vertices[a].cross(vertices[b]).times(Math.sqrt(0.5));
    return Math.abs(vertices[a].dot(vertices[b])) < ROUNDING
        && partners[vertexNear(middle.plus(across))] != vertexNear(middle.minus(across));
  }

  /** Returns a point with every sign, and in every cyclic order of its coordinates. */
  private static Stream<Vector3> signed(double x, double y, double z) {
    // Adding zero makes a negative zero positive.
    return IntStream.range(0, 8)
        .mapToObj(
            k ->
                new Vector3(
                    (k & 1) == 0 ? x : -x + 0.0,
                    (k & 2) == 0 ? y : -y + 0.0,
                    (k & 4) == 0 ? z : -z + 0.0))
        .flatMap(
            v -> Stream.of(v, new Vector3(v.y(), v.z(), v.x()), new Vector3(v.z(), v.x(), v.y())))
        .distinct();
  }

  /** Returns the shell of fcc with the layer below replaced by the mirror image of that above. */
  private static Stream<Vector3> twinned() {
    Vector3 up = new Vector3(1, 1, 1);
    return signed(1, 1, 0).map(v -> v.dot(up) < 0 ? Matrix3.reflection(up).apply(v.times(-1)) : v);
  }

  /** Returns the axes that two points fix, as rows. An error in either point counts alike. */
  static Matrix3 frame(Vector3 a, Vector3 b) {
    Vector3 x = a.plus(b).unit();
    Vector3 z = a.cross(b).unit();
    return Matrix3.ofRows(x, z.cross(x), z);
  }

  private List<Matrix3> adjacentFrames() {
    double edge = Double.POSITIVE_INFINITY;
    for (int k = 1; k < vertices.length; k++) {
      edge = Math.min(edge, vertices[k].distanceTo(vertices[0]));
    }
    List<Matrix3> all = new ArrayList<>();
    for (Vector3 a : vertices) {
      for (Vector3 b : vertices) {
        if (Math.abs(a.distanceTo(b) - edge) < ROUNDING) {
          all.add(frame(a, b));
        }
      }
    }
    return all;
  }

  private boolean isOperation(Matrix3 matrix) {
    for (Vector3 vertex : vertices) {
      Vector3 image = matrix.apply(vertex);
      int near = vertexNear(image);
      if (near < 0 || image.distanceTo(vertices[near]) > ROUNDING) {
        return false;
      }
    }
    return true;
  }

  private void stamp(int vertex) {
    Vector3 v = vertices[vertex];
    for (int i = voxel(v.x() - CAPTURE); i <= Math.min(VOXELS - 1, voxel(v.x() + CAPTURE)); i++) {
      for (int j = voxel(v.y() - CAPTURE); j <= Math.min(VOXELS - 1, voxel(v.y() + CAPTURE)); j++) {
        for (int k = voxel(v.z() - CAPTURE); k < VOXELS && middle(k) < v.z() + CAPTURE; k++) {
          double x = middle(i) - v.x(), y = middle(j) - v.y(), z = middle(k) - v.z();
          if (x * x + y * y + z * z < CAPTURE * CAPTURE) {
            voxels[(i * VOXELS + j) * VOXELS + k] = (byte) vertex;
          }
        }
      }
    }
  }

  private static int voxel(double coordinate) {
    return (int) (coordinate * PER_UNIT + VOXELS / 2.0);
  }

  private static double middle(int voxel) {
    return (voxel + 0.5 - VOXELS / 2.0) / PER_UNIT;
  }

  /** Returns the vertex within about half a bond of a point, or -1. */
  int vertexNear(Vector3 point) {
    int i = voxel(point.x()), j = voxel(point.y()), k = voxel(point.z());
    return ((i | j | k) & -VOXELS) != 0 ? -1 : voxels[(i * VOXELS + j) * VOXELS + k];
  }

  int size() {
    return vertices.length;
  }
}
