package org.sofi.api.internal.neighbours;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * The translations that repeat a structure: none, or up to three. They are reduced to short, nearly
 * perpendicular edges, so that a skewed cell costs no more than its upright equivalent.
 */
public final class Lattice {
  private final List<Vector3> edges;

  /** For each edge, the vector whose product with a position is its fraction of that edge. */
  private final List<Vector3> duals = new ArrayList<>();

  /** Zero, and the translations to the adjacent cells. */
  private final List<Vector3> steps = new ArrayList<>(List.of(Vector3.ZERO));

  private final double shortestEdge;

  /** The edges and their duals again, with zero for an edge that is missing. */
  private final Vector3 a, b, c, dualA, dualB, dualC;

  /** The lengths of those duals. */
  private final double perA, perB, perC;

  private Lattice(List<Vector3> edges) {
    this.edges = edges;
    shortestEdge = edges.stream().mapToDouble(Vector3::norm).min().orElse(Double.POSITIVE_INFINITY);
    for (int k = 0; k < edges.size(); k++) {
      Vector3 height = height(k);
      duals.add(height.times(1 / height.dot(height)));
      for (Vector3 step : List.copyOf(steps)) {
        steps.add(step.plus(edges.get(k)));
        steps.add(step.minus(edges.get(k)));
      }
    }
    this.a = orZero(edges, 0);
    this.b = orZero(edges, 1);
    this.c = orZero(edges, 2);
    this.dualA = orZero(duals, 0);
    this.dualB = orZero(duals, 1);
    this.dualC = orZero(duals, 2);
    this.perA = dualA.norm();
    this.perB = dualB.norm();
    this.perC = dualC.norm();
  }

  private static Vector3 orZero(List<Vector3> vectors, int index) {
    return index < vectors.size() ? vectors.get(index) : Vector3.ZERO;
  }

  public static Lattice of(Structure structure) {
    List<Vector3> edges = new ArrayList<>();
    if (structure.cell().isPresent()) {
      Cell cell = structure.cell().get();
      addIf(cell.periodicA(), cell.a(), edges);
      addIf(cell.periodicB(), cell.b(), edges);
      addIf(cell.periodicC(), cell.c(), edges);
    }
    return of(edges);
  }

  /** Takes up to three independent translations. */
  public static Lattice of(List<Vector3> translations) {
    List<Vector3> edges = new ArrayList<>(translations);
    boolean shortened = true;
    while (shortened) {
      shortened = shorten(edges);
    }
    return new Lattice(edges);
  }

  private static void addIf(boolean periodic, Vector3 edge, List<Vector3> edges) {
    if (periodic) {
      edges.add(edge);
    }
  }

  /**
   * Takes from each edge the nearest multiple of each other edge, and of their sum or difference.
   */
  private static boolean shorten(List<Vector3> edges) {
    boolean changed = false;
    for (int k = 0; k < edges.size(); k++) {
      List<Vector3> others = without(k, edges);
      if (others.size() == 2) {
        others.add(others.get(0).plus(others.get(1)));
        others.add(others.get(0).minus(others.get(1)));
      }
      for (Vector3 other : others) {
        double multiple = edges.get(k).dot(other) / other.dot(other);
        // The margin over a half keeps rounding from undoing a step for ever.
        if (Math.abs(multiple) > 0.51) {
          edges.set(k, edges.get(k).minus(other.times(Math.rint(multiple))));
          changed = true;
        }
      }
    }
    return changed;
  }

  private static List<Vector3> without(int index, List<Vector3> edges) {
    List<Vector3> others = new ArrayList<>(edges);
    others.remove(index);
    return others;
  }

  /** Returns the part of an edge that is perpendicular to the others. */
  private Vector3 height(int index) {
    List<Vector3> others = without(index, edges);
    Vector3 edge = edges.get(index);
    if (others.size() < 2) {
      return others.isEmpty() ? edge : edge.across(others.get(0).unit());
    }
    Vector3 normal = others.get(0).cross(others.get(1)).unit();
    return normal.times(edge.dot(normal));
  }

  /** Returns the reduced edges. */
  public List<Vector3> edges() {
    return List.copyOf(edges);
  }

  /** Returns for each edge the vector whose product with a position is its fraction of it. */
  public List<Vector3> duals() {
    return List.copyOf(duals);
  }

  /** Returns the length of the shortest edge, which is infinite if nothing repeats. */
  public double shortestEdge() {
    return shortestEdge;
  }

  /** Returns the same lattice in another frame. */
  public Lattice turned(Matrix3 matrix) {
    return new Lattice(edges.stream().map(matrix::apply).toList());
  }

  /** Returns the shortest copy of a vector, which in a skewed cell need not be the wrapped one. */
  public Vector3 minimumImage(Vector3 vector) {
    Vector3 wrapped = wrap(vector);
    if (4 * wrapped.dot(wrapped) <= shortestEdge * shortestEdge) {
      return wrapped;
    }
    Vector3 best = Vector3.ZERO;
    double least = 0;
    for (Vector3 step : steps) {
      double growth = step.dot(step) + 2 * step.dot(wrapped);
      if (growth < least) {
        least = growth;
        best = step;
      }
    }
    return wrapped.plus(best);
  }

  /** Returns the copy of a position in the cell that is centred on zero. */
  public Vector3 wrap(Vector3 position) {
    return position.minus(translation(position));
  }

  /** Returns the translation that a vector is, but for rounding. Equal ones are exactly equal. */
  public Vector3 translation(Vector3 rounded) {
    return Vector3.ZERO.plus(
        along(
            Math.rint(rounded.dot(dualA)),
            Math.rint(rounded.dot(dualB)),
            Math.rint(rounded.dot(dualC))));
  }

  private Vector3 along(double i, double j, double k) {
    return new Vector3(
        i * a.x() + j * b.x() + k * c.x(),
        i * a.y() + j * b.y() + k * c.y(),
        i * a.z() + j * b.z() + k * c.z());
  }

  /** Returns the most points that {@link #within} tries for one position. */
  public double mostWithin(double radius) {
    return duals.stream()
        .mapToDouble(dual -> Math.floor(2 * radius * dual.norm()) + 1)
        .reduce(1, (a, b) -> a * b);
  }

  /** Gives every copy of a position that is within a radius of zero, the position included. */
  public void within(Vector3 position, double radius, Consumer<Vector3> action) {
    within(0, wrap(position), radius, action);
  }

  private void within(int k, Vector3 point, double radius, Consumer<Vector3> action) {
    if (k == edges.size()) {
      if (point.norm() <= radius) {
        action.accept(point);
      }
      return;
    }
    double fraction = point.dot(duals.get(k));
    double widest = radius * duals.get(k).norm() + 1e-9;
    for (long step = (long) Math.ceil(-widest - fraction); step <= widest - fraction; step++) {
      within(k + 1, point.plus(edges.get(k).times((double) step)), radius, action);
    }
  }

  /** Returns how many copies of a wrapped position {@link #copies} gives, itself included. */
  double countCopies(Vector3 wrapped, double margin) {
    double u = wrapped.dot(dualA), v = wrapped.dot(dualB), w = wrapped.dot(dualC);
    return (room(u, margin * perA) + room(-u, margin * perA) + 1)
        * (room(v, margin * perB) + room(-v, margin * perB) + 1)
        * (room(w, margin * perC) + room(-w, margin * perC) + 1);
  }

  /** Gives every other copy of a wrapped position that may lie within a margin of the cell. */
  public void copies(Vector3 wrapped, double margin, Consumer<Vector3> action) {
    double u = wrapped.dot(dualA), v = wrapped.dot(dualB), w = wrapped.dot(dualC);
    int firstI = (int) -room(-u, margin * perA), lastI = (int) room(u, margin * perA);
    int firstJ = (int) -room(-v, margin * perB), lastJ = (int) room(v, margin * perB);
    int firstK = (int) -room(-w, margin * perC), lastK = (int) room(w, margin * perC);
    for (int i = firstI; i <= lastI; i++) {
      for (int j = firstJ; j <= lastJ; j++) {
        for (int k = firstK; k <= lastK; k++) {
          if ((i | j | k) != 0) {
            action.accept(wrapped.plus(along(i, j, k)));
          }
        }
      }
    }
  }

  /**
   * Returns how many edges can be added to a fractional coordinate before it is past the cell and
   * its margin. A move changes the fraction by at most its length times the dual vector's.
   */
  private static double room(double fraction, double margin) {
    return Math.max(0, Math.floor(0.5 + 1e-9 + margin - fraction));
  }
}
