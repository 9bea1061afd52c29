package org.sofi.match.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sofi.api.Assigner;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.Points;

/**
 * Assigns each kind of atom by itself. If no two atoms have the same nearest partner, that is the
 * answer. Otherwise the assigner gets the table of squared distances: of all atoms of the kind, or
 * where that is too large, of those whose nearest partner is contested or out of reach.
 */
final class SpeciesAssignment implements AssignmentStep {
  /** The most atoms in one assignment. Their table takes 32 MB, and about a second to solve. */
  static final int MAX_ROWS = 2000;

  private static final long MAX_ENTRIES = (long) MAX_ROWS * MAX_ROWS;

  private static final int SMALL_KIND = 40;

  private final Problem problem;
  private final Points target;
  private final Assigner assigner;
  private final NearestPoints index;
  private final double[][][] tables;

  /** For each target point, how many source points have it as their nearest. */
  private final int[] claims;

  SpeciesAssignment(Problem problem, Assigner assigner, NearestPoints index) {
    this.problem = problem;
    this.target = problem.target;
    this.assigner = assigner;
    this.index = index;
    tables = new double[target.kindCount()][0][];
    claims = new int[target.size];
  }

  @Override
  public boolean assign(double[] x, double[] y, double[] z, int[] partners) {
    Arrays.fill(claims, 0);
    for (int kind = 0; kind < tables.length; kind++) {
      boolean fitsTable = (long) problem.source.sizeOf(kind) * target.sizeOf(kind) <= MAX_ENTRIES;
      // A small kind that needed its table once will nearly always need it again.
      boolean isContested = tables[kind].length > 0 && target.sizeOf(kind) <= SMALL_KIND;
      if (!isContested && takeNearest(kind, x, y, z, partners, fitsTable)) {
        continue;
      }
      if (fitsTable) {
        assignAll(kind, x, y, z, partners);
      } else if (!assignContested(kind, x, y, z, partners)) {
        return false;
      }
    }
    return true;
  }

  /** Gives each point its nearest partner, and returns whether those are all different. */
  boolean takeNearest(double[] x, double[] y, double[] z, int[] partners) {
    Arrays.fill(claims, 0);
    boolean distinct = true;
    for (int kind = 0; kind < tables.length && distinct; kind++) {
      distinct = takeNearest(kind, x, y, z, partners, true);
    }
    return distinct;
  }

  private boolean takeNearest(
      int kind, double[] x, double[] y, double[] z, int[] partners, boolean stopEarly) {
    boolean distinct = true;
    int end = problem.source.starts[kind + 1];
    for (int point = problem.source.starts[kind]; point < end; point++) {
      int nearest = index.nearest(problem.like(point), x[point], y[point], z[point]);
      partners[point] = nearest;
      distinct &= nearest != NearestPoints.NONE && claims[nearest]++ == 0;
      if (stopEarly && !distinct) {
        break;
      }
    }
    return distinct;
  }

  private void assignAll(int kind, double[] x, double[] y, double[] z, int[] partners) {
    int firstRow = problem.source.starts[kind];
    int firstColumn = target.starts[kind];
    if (tables[kind].length == 0) {
      tables[kind] = new double[problem.source.sizeOf(kind)][target.sizeOf(kind)];
    }
    double[][] table = tables[kind];
    for (int row = 0; row < table.length; row++) {
      double[] costs = table[row];
      double weight = problem.weight(firstRow + row);
      double px = x[firstRow + row], py = y[firstRow + row], pz = z[firstRow + row];
      for (int column = 0; column < costs.length; column++) {
        costs[column] = weight * problem.square(firstColumn + column, px, py, pz);
      }
    }
    int[] columns = assigner.assign(table);
    for (int row = 0; row < table.length; row++) {
      partners[firstRow + row] = firstColumn + columns[row];
    }
  }

  private boolean assignContested(int kind, double[] x, double[] y, double[] z, int[] partners) {
    int[] rows =
        IntStream.range(problem.source.starts[kind], problem.source.starts[kind + 1])
            .filter(point -> partners[point] == NearestPoints.NONE || claims[partners[point]] > 1)
            .toArray();
    int[] columns =
        IntStream.range(target.starts[kind], target.starts[kind + 1])
            .filter(point -> claims[point] != 1)
            .toArray();
    if ((long) rows.length * columns.length > MAX_ENTRIES) {
      return false;
    }
    double[][] table = new double[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      int point = rows[row];
      Arrays.setAll(
          table[row],
          k -> problem.weight(point) * problem.square(columns[k], x[point], y[point], z[point]));
    }
    int[] chosen = assigner.assign(table);
    for (int row = 0; row < rows.length; row++) {
      partners[rows[row]] = columns[chosen[row]];
    }
    return true;
  }
}
