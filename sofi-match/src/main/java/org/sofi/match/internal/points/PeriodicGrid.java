package org.sofi.match.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.neighbours.PointGrid;

/** Finds the nearest point of a periodic structure, among its copies within a reach of the cell. */
public final class PeriodicGrid implements NearestPoints {
  private final Points points;
  private final Lattice lattice;
  private final double reach;
  private final PointGrid grid;

  /** The point of each copy, and the first copy of each point. */
  private final int[] originals;

  private final int[] firstCopies;

  public PeriodicGrid(Points points, Lattice lattice, double reach) {
    this.points = points;
    this.lattice = lattice;
    this.reach = reach;
    List<Vector3> copies = new ArrayList<>();
    firstCopies = new int[points.size + 1];
    for (int point = 0; point < points.size; point++) {
      Vector3 wrapped = lattice.wrap(points.at(point));
      copies.add(wrapped);
      lattice.copies(wrapped, reach, copies::add);
      firstCopies[point + 1] = copies.size();
    }
    grid = new PointGrid(copies.size(), 2 * reach);
    copies.forEach(grid::add);
    originals = new int[copies.size()];
    for (int point = 0; point < points.size; point++) {
      Arrays.fill(originals, firstCopies[point], firstCopies[point + 1], point);
    }
  }

  /** Returns the median distance to the nearest other point or image: a like one, or any. */
  public static double spacing(Points points, Lattice lattice, boolean like) {
    double[] distances = new double[RadialScan.SAMPLE];
    for (int k = 0; k < distances.length; k++) {
      int point = (int) ((k + 0.5) * points.size / distances.length);
      distances[k] = lattice.shortestEdge();
      for (int other = 0; other < points.size; other++) {
        double distance = lattice.wrap(points.at(other).minus(points.at(point))).norm();
        // A file may list an atom on a face twice.
        if (distance > Points.SORTING_ERROR * lattice.shortestEdge()
            && (!like || points.kinds[other] == points.kinds[point])) {
          distances[k] = Math.min(distances[k], distance);
        }
      }
    }
    Arrays.sort(distances);
    return distances[distances.length / 2];
  }

  @Override
  public int nearest(int like, double x, double y, double z) {
    int kind = points.kinds[like];
    Vector3 at = lattice.wrap(new Vector3(x, y, z));
    int copy =
        grid.nearest(
            firstCopies[points.starts[kind]],
            firstCopies[points.starts[kind + 1]],
            at.x(),
            at.y(),
            at.z());
    return copy < 0 ? NONE : originals[copy];
  }

  /** Returns the number of points and copies within the reach of a position. */
  public int countAround(Vector3 position) {
    int[] count = {0};
    grid.within(lattice.wrap(position), reach, (copy, x, y, z) -> count[0]++);
    return count[0];
  }
}
