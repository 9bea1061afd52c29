package org.sofi.match.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Spread;

/**
 * A structure of two or more atoms in a standard pose, size and order, so that no search depends on
 * how it was given. The centroid is at zero, and the mean squared radius is 1. It serves one
 * thread.
 */
public final class Atoms {
  /** The spacing is the mean over about this many atoms. */
  private static final int SAMPLED = 64;

  /** Up to this many like atoms, all are scanned for the nearest, however far it is. */
  private static final int SCANNED = 64;

  /**
   * Among more, the index looks this share of the spacing far: about the widest hole in a solid.
   */
  private static final double LOOKUP_RANGE = 0.6;

  /** A look-up in the index takes as long as this many distances. */
  static final int WORK_PER_LOOKUP = 32;

  final Cluster cluster;
  final Vector3[] points;

  /** The atoms from the outermost to the innermost. */
  final int[] outsideIn;

  /** For each kind its first atom, and then the number of atoms. */
  final int[] kindStarts;

  /** The mean distance from an atom to its nearest neighbour. */
  final double spacing;

  final Spread spread;
  final Optional<BondGraph> bonds;

  private final int[] inputIndex;
  private final Vector3 centroid;
  private final Matrix3 toInput;
  private final double scale;

  /** Counts the distances that were taken, which is how effort is limited. */
  long work;

  /** Takes the bonded atoms of each atom, if bonds are to be kept. */
  public Atoms(Structure structure, Optional<int[][]> neighbours) {
    int size = structure.size();
    centroid = structure.centroid();
    Vector3[] centred = new Vector3[size];
    Arrays.setAll(centred, atom -> structure.position(atom).minus(centroid));
    double[] radii = Arrays.stream(centred).mapToDouble(Vector3::norm).toArray();
    int[] sorted = sorted(size, Comparator.comparingDouble(atom -> -radii[atom]));
    scale = Math.sqrt(Arrays.stream(radii).map(radius -> radius * radius / size).sum());
    toInput = standardAxes(centred, centred[sorted[0]]);

    Matrix3 toStandard = toInput.transpose().times(1 / scale);
    List<Vector3> posed =
        Arrays.stream(sorted).mapToObj(k -> toStandard.apply(centred[k])).toList();
    List<String> species = IntStream.range(0, size).mapToObj(structure::species).toList();
    List<String> kinds = neighbours.map(graph -> BondGraph.classes(species, graph)).orElse(species);
    spacing = spacing(posed);
    cluster =
        Cluster.of(
            Structure.of(Arrays.stream(sorted).mapToObj(kinds::get).toList(), posed),
            Vector3.ZERO,
            spacing / 2);

    points = new Vector3[size];
    inputIndex = new int[size];
    outsideIn = new int[size];
    kindStarts = new int[cluster.kind(size - 1) + 2];
    Matrix3 sum = Matrix3.IDENTITY.times(0);
    for (int atom = 0; atom < size; atom++) {
      points[atom] = cluster.position(atom);
      inputIndex[atom] = sorted[cluster.inputIndex(atom)];
      outsideIn[cluster.inputIndex(atom)] = atom;
      kindStarts[cluster.kind(atom) + 1] = atom + 1;
      sum = sum.plus(Matrix3.outer(points[atom], points[atom]));
    }
    spread = Spread.of(sum);
    bonds = neighbours.map(graph -> new BondGraph(graph, inputIndex));
  }

  static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** Returns as columns: x through one atom, y toward the atom farthest from x, and z upward. */
  private static Matrix3 standardAxes(Vector3[] points, Vector3 outermost) {
    Vector3 x = outermost.unit();
    Vector3 side = x.perpendicular().times(1e-6 * outermost.norm());
    for (Vector3 point : points) {
      side = point.across(x).norm() > side.norm() ? point.across(x) : side;
    }
    Vector3 y = side.unit().across(x).unit();
    Vector3 z = x.cross(y);
    double skew = Arrays.stream(points).mapToDouble(point -> Math.pow(point.dot(z), 3)).sum();
    return Matrix3.ofRows(x, y, skew < 0 ? z.times(-1) : z).transpose();
  }

  private static double spacing(List<Vector3> points) {
    int count = Math.min(points.size(), SAMPLED);
    double sum = 0;
    for (int k = 0; k < count; k++) {
      int atom = k * points.size() / count;
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < points.size(); other++) {
        Vector3 gap = points.get(atom).minus(points.get(other));
        least = other != atom && gap.dot(gap) < least ? gap.dot(gap) : least;
      }
      sum += Math.sqrt(least);
    }
    return sum / count;
  }

  /** Returns the number of atoms, which is also the sum of their squared radii. */
  int size() {
    return points.length;
  }

  int kind(int atom) {
    return cluster.kind(atom);
  }

  /** Returns the number of atoms of each kind. */
  int[] counts() {
    return IntStream.range(1, kindStarts.length)
        .map(k -> kindStarts[k] - kindStarts[k - 1])
        .toArray();
  }

  /**
   * Returns the order in which atoms start orbits: from the outside, or along the bonds from the
   * rarest kind, which has the fewest ways to begin.
   */
  int[] searchOrder() {
    if (bonds.isEmpty()) {
      return outsideIn;
    }
    int[] counts = counts();
    int[] ranks = sorted(size(), Comparator.comparingInt(rank -> counts[kind(outsideIn[rank])]));
    return bonds.get().breadthFirst(Arrays.stream(ranks).map(rank -> outsideIn[rank]).toArray());
  }

  /** Returns the atoms in the frame of a group that is turned to an orientation. */
  Vector3[] seenFrom(Matrix3 orientation) {
    Matrix3 back = orientation.transpose();
    Vector3[] turned = new Vector3[points.length];
    Arrays.setAll(turned, atom -> back.apply(points[atom]));
    return turned;
  }

  /**
   * Returns the squared distance from an atom's image to the nearest like atom, or a bound below.
   */
  double squaredGap(Matrix3 operation, int atom) {
    int start = kindStarts[kind(atom)];
    int end = kindStarts[kind(atom) + 1];
    if (end - start > SCANNED) {
      work += WORK_PER_LOOKUP;
      double cutoff = LOOKUP_RANGE * spacing;
      int nearest = cluster.nearest(operation, atom, cutoff);
      return nearest < 0 ? cutoff * cutoff : cluster.squaredGap(operation, atom, nearest);
    }
    work += end - start;
    Vector3 image = operation.apply(points[atom]);
    double least = Double.POSITIVE_INFINITY;
    for (int other = start; other < end; other++) {
      double x = cluster.x(other) - image.x();
      double y = cluster.y(other) - image.y();
      double z = cluster.z(other) - image.z();
      double squared = x * x + y * y + z * z;
      least = squared < least ? squared : least;
    }
    return least;
  }

  /** Returns positions in the frame, unit and order of the input. */
  List<Vector3> toInput(Vector3[] positions) {
    List<Vector3> placed = new ArrayList<>(Arrays.asList(positions));
    for (int atom = 0; atom < positions.length; atom++) {
      placed.set(inputIndex[atom], centroid.plus(toInput.apply(positions[atom]).times(scale)));
    }
    return List.copyOf(placed);
  }

  /** Returns an orientation as a rotation in the frame of the input. */
  Matrix3 toInput(Matrix3 orientation) {
    return toInput.times(orientation).times(toInput.isProper() ? 1 : -1);
  }
}
