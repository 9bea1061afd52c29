package org.sofi.core.internal.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sofi.api.Cluster;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;

/**
 * Finds the line through the origin of least cost. A cost has local minima, so this is a branch and
 * bound over square cells of directions about the outermost atom.
 */
abstract class LineSearch {
  /** The relative precision of the cost. */
  static final double PRECISION = 1e-4;

  /**
   * @param middle the cost of the line in the middle of a cell
   * @param bound no line of the cell costs less
   */
  record Cost(double middle, double bound) {}

  /** The directions about one that is turned from the pole by two angles. */
  private record Cell(double east, double north, Cost cost) {}

  final Cluster cluster;
  private final Vector3 pole;
  private final Vector3 east;
  private final Vector3 north;
  private final int maxSplit;
  private Vector3 best;
  private double least;

  /** Splits at most so many cells at a time, where many lines are equally good. */
  LineSearch(Cluster cluster, Vector3 start, double cost, int maxSplit) {
    this.cluster = cluster;
    this.best = start;
    this.least = cost;
    this.maxSplit = maxSplit;
    this.pole = cluster.position(BoundingCylinder.farthest(cluster)).unit();
    this.east = pole.perpendicular();
    this.north = pole.cross(east);
  }

  /** Measures the lines within an angle of a unit vector. */
  abstract Cost cost(Vector3 axis, double angle);

  /** Tells whether a turn that moves the outermost atom this far matters beside the least cost. */
  abstract boolean resolves(double move, double least);

  /**
   * Returns the line of least cost, or any line if none is within the limit.
   *
   * @param width bounds the outermost atom's distance from the line sought
   */
  final Vector3 search(double width, double limit) {
    double half = Math.asin(Math.min(1, width / cluster.radius()));
    List<Cell> cells = List.of(measure(0, 0, half));
    while (!cells.isEmpty() && resolves(half / 2 * cluster.radius(), least)) {
      half /= 2;
      List<Cell> quarters = new ArrayList<>();
      for (Cell cell : promising(cells, Math.min(least * (1 - PRECISION), limit))) {
        Workers.checkInterrupt();
        quarters.add(measure(cell.east + half, cell.north + half, half));
        quarters.add(measure(cell.east - half, cell.north - half, half));
        quarters.add(measure(cell.east + half, cell.north - half, half));
        quarters.add(measure(cell.east - half, cell.north + half, half));
      }
      cells = quarters;
    }
    return best;
  }

  /** Returns the cells that could hold a line within a cost, or the best if they are many. */
  private List<Cell> promising(List<Cell> cells, double limit) {
    List<Cell> kept = new ArrayList<>();
    for (Cell cell : cells) {
      if (cell.cost.bound <= limit) {
        kept.add(cell);
      }
    }
    if (kept.size() <= maxSplit) {
      return kept;
    }
    kept.sort(Comparator.comparingDouble(cell -> cell.cost.middle));
    return kept.subList(0, maxSplit);
  }

  /**
   * Measures a cell with sides of twice an angle, and keeps its middle line if that is the best.
   */
  private Cell measure(double toEast, double toNorth, double half) {
    double angle = Math.sqrt(toEast * toEast + toNorth * toNorth);
    double scale = angle == 0 ? 0 : Math.sin(angle) / angle;
    Vector3 axis =
        pole.times(Math.cos(angle))
            .plus(east.times(scale * toEast))
            .plus(north.times(scale * toNorth));
    Cost cost = cost(axis, Math.min(half * Math.sqrt(2), Math.PI / 2));
    if (cost.middle < least) {
      least = cost.middle;
      best = axis;
    }
    return new Cell(toEast, toNorth, cost);
  }
}
