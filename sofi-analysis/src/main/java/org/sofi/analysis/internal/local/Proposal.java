package org.sofi.analysis.internal.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.math.Quaternion;
import org.sofi.api.internal.neighbours.NeighbourList;
import org.sofi.core.Sofi;

/**
 * Checks whether a shell has the group of the template that it fits, as the search with its default
 * components would find. It never says that a shell has not. Each thread has its own.
 *
 * <p>If every atom is within e of its vertex, every operation is within 2e. Where that is past the
 * tolerance, operations are measured until those that hold generate the group.
 */
final class Proposal {
  /** The search's own fits are precise to 10⁻⁵, so it decides whatever is this near the limit. */
  private static final double SURE = 1 - 1e-4;

  /** Past this share of a bond, a shell may also pass for a ring or a line. */
  private static final double WIDEST = 0.45;

  /** Turning the matrix seldom mends an operation that is past the tolerance by more. */
  private static final double MENDABLE = 1.3;

  private static final int TURNS = 12;

  /**
   * An icosahedron needs a tolerance of this share of the way from the diagonals to its edges, in
   * bonds. On shells folded and shaken at random, the search needed a tenth more than that.
   */
  private static final double RIVAL = 0.8, RIVAL_EDGE = 1.03;

  private final Sofi sofi;
  private final double tolerance;
  private final double limit;
  private final NeighbourList shell;
  private final TemplateFit fit;

  /** The neighbour at each vertex, from the origin and in the template's frame. */
  private final double[] points = new double[3 * TemplateFit.NEIGHBOURS];

  private final double[] unfitted = new double[Template.ICO.matrices.length];
  private Template template = Template.FCC;

  /** The mean squared distance of the points from their vertices. */
  private double misfit;

  /** The vertex whose image was farthest from its partner at the last measurement. */
  private int worst;

  Proposal(Sofi sofi, Surroundings surroundings) {
    this.sofi = sofi;
    this.tolerance = SURE * sofi.tolerance();
    this.limit = sofi.isStrict() ? tolerance : 2 * tolerance;
    this.shell = surroundings.shell;
    this.fit = surroundings.fit;
  }

  /**
   * Tells whether the nearest neighbours surely have the template's group.
   *
   * @param hasCentre whether the origin is the central atom, or else the neighbours' centroid
   */
  boolean holds(Structure structure, int count, boolean hasCentre) {
    template = fit.template();
    if (!fit.isFound() || template.size() != count || !isOrdered(structure)) {
      return false;
    }
    double bound = 2 * place(hasCentre);
    return tolerance < WIDEST * fit.bond()
        && isRoomy(bound, hasCentre)
        && hasNoRival()
        && (bound <= tolerance || (isGenerated() && (bound <= limit || isAdmissible())));
  }

  /** Tells whether the vertices have the nearest atoms, and one species at each radius. */
  private boolean isOrdered(Structure structure) {
    String previous = "";
    for (int vertex = 0; vertex < template.size(); vertex++) {
      String species = structure.species(shell.atom(fit.rank(vertex)));
      boolean follows = vertex > 0 && template.radii[vertex] < template.radii[vertex - 1] + 0.01;
      if (fit.rank(vertex) >= template.size() || (follows && !species.equals(previous))) {
        return false;
      }
      previous = species;
    }
    return true;
  }

  /** Fills in the points, and returns the farthest that one is from its vertex. */
  private double place(boolean hasCentre) {
    double x = 0, y = 0, z = 0;
    for (int rank = 0; !hasCentre && rank < template.size(); rank++) {
      Vector3 offset = shell.offset(rank);
      x += offset.x();
      y += offset.y();
      z += offset.z();
    }
    Vector3 origin = new Vector3(x, y, z).times(1.0 / template.size());
    Matrix3 back = fit.rotation().transpose();
    double farthest = 0;
    misfit = 0;
    for (int vertex = 0; vertex < template.size(); vertex++) {
      Vector3 point = back.apply(shell.offset(fit.rank(vertex)).minus(origin));
      points[3 * vertex] = point.x();
      points[3 * vertex + 1] = point.y();
      points[3 * vertex + 2] = point.z();
      Vector3 gap = point.minus(template.vertices[vertex].times(fit.bond()));
      farthest = Math.max(farthest, gap.dot(gap));
      misfit += gap.dot(gap) / template.size();
    }
    return Math.sqrt(farthest);
  }

  private Vector3 point(int vertex) {
    return new Vector3(points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]);
  }

  /** Tells whether atoms are over two tolerances apart. Otherwise the search has a warning. */
  private boolean isRoomy(double bound, boolean hasCentre) {
    double least = 2 * tolerance / (SURE * SURE);
    for (int a = 0; fit.bond() - bound < least && a < template.size(); a++) {
      for (int b = 0; b < a; b++) {
        Vector3 gap = point(a).minus(point(b));
        if (gap.dot(gap) < least * least) {
          return false;
        }
      }
    }
    return !hasCentre || shell.distance(0) >= least;
  }

  /**
   * Tells whether no other group can be as large. Only the shells of fcc and hcp have such a rival,
   * the icosahedron that they fold into. This bound is measured and not proved.
   */
  private boolean hasNoRival() {
    for (int[] partners : template.foldings) {
      double diagonals = 0;
      for (int vertex = 0; vertex < partners.length; vertex++) {
        if (vertex < partners[vertex]) {
          diagonals += 2 * point(vertex).minus(point(partners[vertex])).norm() / partners.length;
        }
      }
      if (tolerance >= RIVAL * (diagonals - RIVAL_EDGE * fit.bond())) {
        return false;
      }
    }
    return true;
  }

  /** Takes the exact matrices first, and turns those that missed only if they are needed. */
  private boolean isGenerated() {
    Generated group = template.identity;
    for (int pass = 0; pass < 2; pass++) {
      for (int operation = 1; operation < template.matrices.length; operation++) {
        if (group.contains(operation)) {
          continue;
        }
        if (pass == 0) {
          unfitted[operation] = measure(operation, template.matrices[operation]);
        }
        if (unfitted[operation] <= tolerance
            || (pass > 0 && unfitted[operation] < MENDABLE * tolerance && mends(operation))) {
          group = group.with(operation);
          if (group.isWhole()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isAdmissible() {
    return IntStream.range(1, template.matrices.length)
        .allMatch(operation -> measure(operation, template.matrices[operation]) <= limit);
  }

  /** Turns the worst image towards its partner, again and again, until the operation holds. */
  private boolean mends(int operation) {
    Matrix3 matrix = template.matrices[operation];
    for (int turn = 0; turn < TURNS; turn++) {
      double deviation = measure(operation, matrix);
      if (deviation <= tolerance) {
        return true;
      }
      Vector3 image = matrix.apply(point(worst));
      Vector3 torque = image.cross(point(template.permutations[operation][worst]));
      // The deviation falls at the rate |torque| / deviation. Aiming past the tolerance ends
      // sooner.
      double half = 0.75 * (deviation - 0.995 * tolerance) * deviation / torque.dot(torque);
      Vector3 axis = torque.times(half);
      matrix = Quaternion.rotation(1, axis.x(), axis.y(), axis.z()).times(matrix);
    }
    return false;
  }

  private double measure(int operation, Matrix3 m) {
    int[] partners = template.permutations[operation];
    long largest = 0;
    for (int vertex = 0; vertex < partners.length; vertex++) {
      double x = points[3 * vertex], y = points[3 * vertex + 1], z = points[3 * vertex + 2];
      int to = 3 * partners[vertex];
      double dx = m.xx() * x + m.xy() * y + m.xz() * z - points[to];
      double dy = m.yx() * x + m.yy() * y + m.yz() * z - points[to + 1];
      double dz = m.zx() * x + m.zy() * y + m.zz() * z - points[to + 2];
      long square = Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz);
      // The square's last four bits carry the vertex, so that one maximum finds both.
      long rise = ((square & ~15L) | vertex) - largest;
      largest += rise & ~(rise >> 63);
    }
    worst = (int) (largest & 15);
    return Math.sqrt(Double.longBitsToDouble(largest & ~15L));
  }

  /**
   * Returns the largest deviation of a group that {@link #holds}. As in the search, the matrices
   * are those of least squares, polished where they miss the tolerance.
   */
  double deviation() {
    for (int operation : template.oneOfEachInverse) {
      unfitted[operation] = measure(operation, template.matrices[operation]);
    }
    // The frame is a least-squares fit, so the torque on a matrix is at most the sum of the squared
    // misfits. That moves an image by 1.5 times their mean over a bond, or a little more in bcc.
    double change = 2 * misfit / fit.bond();
    double largest = 0;
    Cluster cluster = null;
    for (int next = farthest(); unfitted[next] + change > largest; next = farthest()) {
      unfitted[next] = Double.NEGATIVE_INFINITY;
      Matrix3 covariance = Procrustes.covariance(points, template.permutations[next]);
      Matrix3 matrix = Procrustes.best(covariance, template.matrices[next]);
      double deviation = measure(next, matrix);
      if (deviation > Math.max(largest, sofi.tolerance())) {
        cluster = cluster == null ? cluster() : cluster;
        deviation = measure(next, polished(cluster, next, matrix));
      }
      largest = Math.max(largest, deviation);
    }
    return largest;
  }

  private int farthest() {
    int farthest = template.oneOfEachInverse[0];
    for (int operation : template.oneOfEachInverse) {
      farthest = unfitted[operation] > unfitted[farthest] ? operation : farthest;
    }
    return farthest;
  }

  private Cluster cluster() {
    String[] species = new String[template.size()];
    Arrays.fill(species, "X");
    Structure atoms = Structure.ofFlat(species, Arrays.copyOf(points, 3 * species.length));
    return Cluster.of(atoms, Vector3.ZERO, tolerance);
  }

  private Matrix3 polished(Cluster cluster, int operation, Matrix3 fitted) {
    int[] places = new int[cluster.size()];
    for (int atom = 0; atom < places.length; atom++) {
      places[cluster.inputIndex(atom)] = atom;
    }
    int[] images = new int[places.length];
    for (int vertex = 0; vertex < places.length; vertex++) {
      images[places[vertex]] = places[template.permutations[operation][vertex]];
    }
    double goal = sofi.tolerance();
    return sofi.refiner().polish(cluster, Permutation.of(images), fitted, goal, goal);
  }
}
