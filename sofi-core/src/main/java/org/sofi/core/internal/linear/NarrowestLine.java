package org.sofi.core.internal.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sofi.api.Cluster;
import org.sofi.api.Vector3;
import org.sofi.api.internal.support.Workers;

/**
 * Finds the line through the origin whose farthest atom is nearest. That width has local minima, so
 * this is a branch and bound over square cells of directions about the outermost atom.
 */
final class NarrowestLine {
  /** The relative precision of the width. */
  private static final double PRECISION = 1e-4;

  /** Bounds the cells that are split at a time, where many lines are equally good. */
  private static final int MAX_SPLIT = 1024;

  /**
   * The directions about one that is turned from the pole by two angles.
   *
   * @param width that of the line in the middle
   * @param bound no line of the cell is narrower
   */
  private record Cell(double east, double north, double width, double bound) {}

  private final Cluster cluster;
  private final Vector3 pole;
  private final Vector3 east;
  private final Vector3 north;

  /** For each atom in turn, its position along the pole, east and north. */
  private final double[] atoms;

  private BoundingCylinder best;

  private NarrowestLine(Cluster cluster, BoundingCylinder start) {
    this.cluster = cluster;
    this.best = start;
    this.pole = cluster.position(BoundingCylinder.farthest(cluster)).unit();
    this.east = pole.perpendicular();
    this.north = pole.cross(east);
    this.atoms = new double[3 * cluster.size()];
    for (int atom = 0; atom < cluster.size(); atom++) {
      Vector3 position = cluster.position(atom);
      atoms[3 * atom] = position.dot(pole);
      atoms[3 * atom + 1] = position.dot(east);
      atoms[3 * atom + 2] = position.dot(north);
    }
  }

  /** Returns the line of least width, or any line if none is within the limit. */
  static BoundingCylinder of(Cluster cluster, BoundingCylinder start, double limit) {
    return start.width() == 0 ? start : new NarrowestLine(cluster, start).search(limit);
  }

  private BoundingCylinder search(double limit) {
    double half = Math.asin(Math.min(1, Math.min(best.width(), limit) / cluster.radius()));
    List<Cell> cells = List.of(measure(0, 0, half));
    while (!cells.isEmpty() && half / 2 * cluster.radius() > 1e-3 * PRECISION * best.width()) {
      half /= 2;
      List<Cell> quarters = new ArrayList<>();
      for (Cell cell : promising(cells, Math.min(best.width() * (1 - PRECISION), limit))) {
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

  /** Returns the cells that could hold a line within a width, or the narrowest if they are many. */
  private static List<Cell> promising(List<Cell> cells, double width) {
    List<Cell> kept = new ArrayList<>();
    for (Cell cell : cells) {
      if (cell.bound <= width) {
        kept.add(cell);
      }
    }
    if (kept.size() <= MAX_SPLIT) {
      return kept;
    }
    kept.sort(Comparator.comparingDouble(Cell::width));
    return kept.subList(0, MAX_SPLIT);
  }

  /**
   * Measures a cell with sides of twice an angle, and keeps its middle line if that is the best.
   */
  private Cell measure(double toEast, double toNorth, double half) {
    double angle = Math.sqrt(toEast * toEast + toNorth * toNorth);
    double scale = angle == 0 ? 0 : Math.sin(angle) / angle;
    double a = Math.cos(angle), b = scale * toEast, c = scale * toNorth;
    double corner = Math.min(half * Math.sqrt(2), Math.PI / 2);
    double cosine = Math.cos(corner), sine = Math.sin(corner);
    double width = 0;
    double bound = 0;
    for (int at = 0; at < atoms.length; at += 3) {
      double x = atoms[at], y = atoms[at + 1], z = atoms[at + 2];
      double u = y * c - z * b, v = z * a - x * c, w = x * b - y * a;
      double height = Math.sqrt(u * u + v * v + w * w);
      double least = height * cosine - Math.abs(x * a + y * b + z * c) * sine;
      width = height > width ? height : width;
      bound = least > bound ? least : bound;
    }
    if (width < best.width()) {
      best =
          BoundingCylinder.along(cluster, pole.times(a).plus(east.times(b)).plus(north.times(c)));
    }
    return new Cell(toEast, toNorth, width, bound);
  }
}
