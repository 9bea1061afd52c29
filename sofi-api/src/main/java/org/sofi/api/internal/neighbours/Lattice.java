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
    Vector3 wrapped = position;
    for (int k = 0; k < edges.size(); k++) {
      wrapped = wrapped.minus(edges.get(k).times(Math.rint(position.dot(duals.get(k)))));
    }
    return wrapped;
  }

  /** Returns the translation that a vector is, but for rounding. Equal ones are exactly equal. */
  public Vector3 translation(Vector3 rounded) {
    Vector3 sum = Vector3.ZERO;
    for (int k = 0; k < edges.size(); k++) {
      sum = sum.plus(edges.get(k).times(Math.rint(rounded.dot(duals.get(k)))));
    }
    return sum;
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
    double count = 1;
    for (int k = 0; k < edges.size(); k++) {
      count *= last(k, wrapped, margin) - first(k, wrapped, margin) + 1;
    }
    return count;
  }

  /** Gives every other copy of a wrapped position that may lie within a margin of the cell. */
  public void copies(Vector3 wrapped, double margin, Consumer<Vector3> action) {
    copies(0, wrapped, false, margin, action);
  }

  private void copies(
      int k, Vector3 point, boolean moved, double margin, Consumer<Vector3> action) {
    if (k == edges.size()) {
      if (moved) {
        action.accept(point);
      }
      return;
    }
    int last = (int) last(k, point, margin);
    for (int step = (int) first(k, point, margin); step <= last; step++) {
      copies(k + 1, point.plus(edges.get(k).times(step)), moved || step != 0, margin, action);
    }
  }

  private double first(int k, Vector3 point, double margin) {
    return Math.ceil(-maxFraction(k, margin) - point.dot(duals.get(k)));
  }

  private double last(int k, Vector3 point, double margin) {
    return Math.floor(maxFraction(k, margin) - point.dot(duals.get(k)));
  }

  /**
   * Bounds the fractional coordinate of a point within the margin: a move changes it by at most its
   * length times the dual vector's.
   */
  private double maxFraction(int k, double margin) {
    return 0.5 + 1e-9 + margin * duals.get(k).norm();
  }
}
