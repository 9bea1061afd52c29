package org.sofi.match.internal.shape;

import java.util.PriorityQueue;
import org.sofi.api.Matrix3;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.kernel.JonkerVolgenant;
import org.sofi.match.internal.orientation.OrientationCell;

/**
 * Finds the best ordering of many vertices exactly, by branch and bound over rotations.
 *
 * <p>If the best ordering has overlap f at its own rotation, it still has f·cos θ at one that is θ
 * away. So a cell of radius θ cannot hold a better ordering if the optimal assignment at its centre
 * is below the best so far times cos θ. Otherwise the assignment's prices list the orderings that
 * are above this threshold, and each is tried; where they are too many, the cell is split. The cost
 * is some hundreds to thousands of assignments.
 */
final class RotationSearch {
  /** Overlaps that differ by less are ties. It is 2e-7 in the measure. */
  private static final double TIE = 1e-9;

  /** Splitting a cell costs about as much as this many steps of listing, for each vertex. */
  private static final int LISTING_STEPS = 100;

  /** The search stops after this many entries of cost matrices, a few seconds' worth. */
  private static final long MAX_ENTRIES = 100_000_000;

  /** A cell that may hold a better ordering, with the prices of the assignment at its centre. */
  @SuppressWarnings("ArrayRecordComponent") // Never tested for equality, and never changed.
  private record Open(
      OrientationCell cell, int hand, double cosine, double overlap, double[] prices)
      implements Comparable<Open> {
    double bound() {
      return overlap / cosine;
    }

    @Override
    public int compareTo(Open other) {
      return Double.compare(other.overlap, overlap);
    }
  }

  private final PointSet atoms;
  private final Polyhedron shape;
  private final int size;
  private final Overlap overlap;
  private final double[][] costs;
  private final PriorityQueue<Open> open = new PriorityQueue<>();
  private double best;
  private long entries;
  private int stepsLeft;

  RotationSearch(PointSet atoms, Polyhedron shape) {
    this.atoms = atoms;
    this.shape = shape;
    size = atoms.size;
    overlap = new Overlap(atoms, shape.points);
    costs = new double[size][size];
  }

  Ordering search() {
    for (OrientationCell cell : shape.cells) {
      examine(cell, 1);
      if (shape.isChiral) {
        examine(cell, -1);
      }
    }
    while (!open.isEmpty() && entries < MAX_ENTRIES) {
      Workers.checkInterrupt();
      Open next = open.remove();
      if (next.bound() > best + TIE && best + TIE < 1 && !triesAllOrderings(next)) {
        next.cell.split().forEach(part -> examine(part, next.hand));
      }
    }
    double bound = open.stream().mapToDouble(Open::bound).reduce(best, Math::max);
    return new Ordering(best, bound);
  }

  private void examine(OrientationCell cell, int hand) {
    double cosine = cell.cosineOfRadius();
    double threshold = (best + TIE) * cosine;
    double centre = fillCosts(cell, hand);
    double nearest = centre;
    for (double[] row : costs) {
      double least = row[0];
      for (double cost : row) {
        least = cost < least ? cost : least;
      }
      nearest -= least;
    }
    if (nearest <= threshold) {
      return;
    }
    double[] prices = new double[size];
    int[] vertexOf = JonkerVolgenant.solve(costs, prices);
    double assigned = centre;
    for (int atom = 0; atom < size; atom++) {
      assigned -= costs[atom][vertexOf[atom]];
    }
    if (assigned > threshold) {
      overlap.pairAll(vertexOf);
      keepIfBest();
      open.add(new Open(cell, hand, cosine, assigned, prices));
    }
  }

  /**
   * Sets each cost to minus the overlap of an atom and a vertex, and returns that of the centres.
   */
  private double fillCosts(OrientationCell cell, int hand) {
    entries += (long) size * size;
    Matrix3 m = cell.rotation();
    PointSet p = shape.points;
    for (int atom = 0; ; atom++) {
      double a = hand * atoms.x[atom];
      double b = hand * atoms.y[atom];
      double c = hand * atoms.z[atom];
      double x = m.xx() * a + m.yx() * b + m.zx() * c;
      double y = m.xy() * a + m.yy() * b + m.zy() * c;
      double z = m.xz() * a + m.yz() * b + m.zz() * c;
      if (atom == size) {
        return x * p.x[size] + y * p.y[size] + z * p.z[size];
      }
      double[] row = costs[atom];
      for (int vertex = 0; vertex < row.length; vertex++) {
        row[vertex] = -(x * p.x[vertex] + y * p.y[vertex] + z * p.z[vertex]);
      }
    }
  }

  /** Tries each ordering that could be best within a cell, or gives up and returns false. */
  private boolean triesAllOrderings(Open cell) {
    double slack = fillCosts(cell.cell, cell.hand) - (best + TIE) * cell.cosine;
    for (int atom = 0; atom < size; atom++) {
      double[] row = costs[atom];
      double least = Double.POSITIVE_INFINITY;
      for (int vertex = 0; vertex < size; vertex++) {
        row[vertex] -= cell.prices[vertex];
        least = row[vertex] < least ? row[vertex] : least;
      }
      for (int vertex = 0; vertex < size; vertex++) {
        row[vertex] -= least;
      }
      slack -= least + cell.prices[atom];
    }
    stepsLeft = LISTING_STEPS * size;
    return list(0, -1L >>> (Long.SIZE - size), slack);
  }

  private boolean list(int atom, long free, double slack) {
    if (atom == size) {
      keepIfBest();
      return true;
    }
    double[] row = costs[atom];
    for (long untried = free; untried != 0; untried &= untried - 1) {
      int vertex = Long.numberOfTrailingZeros(untried);
      if (row[vertex] < slack) {
        overlap.pair(atom, atom, vertex);
        if (--stepsLeft < 0 || !list(atom + 1, free & ~(1L << vertex), slack - row[vertex])) {
          return false;
        }
      }
    }
    return true;
  }

  private void keepIfBest() {
    if (overlap.mayExceed(size, Remainder.NONE, Remainder.NONE, best)) {
      best = Math.max(best, overlap.value());
    }
  }
}
