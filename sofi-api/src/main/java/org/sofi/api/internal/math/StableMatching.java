package org.sofi.api.internal.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * The constrained shortest-distance assignment on a table of costs. Each row takes its cheapest
 * column, and of two rows that want the same one, the dearer moves on to its next choice. Ties go
 * to the lower number. Each choice takes time linear in the columns.
 */
public final class StableMatching {
  private static final int NOBODY = -1;

  private StableMatching() {}

  /** Returns the column of each row, or nothing if a row is left with none within a limit. */
  public static Optional<int[]> of(double[][] costs, DoublePredicate isWithinLimit) {
    int[] columns = new int[costs.length];
    int[] holders = new int[costs[0].length];
    Arrays.fill(holders, NOBODY);
    for (int newcomer = 0; newcomer < costs.length; newcomer++) {
      for (int row = newcomer; row != NOBODY; ) {
        int column = cheapestAvailable(costs, holders, row);
        // A row's later choices only cost more.
        if (column == NOBODY || !isWithinLimit.test(costs[row][column])) {
          return Optional.empty();
        }
        int displaced = holders[column];
        holders[column] = row;
        columns[row] = column;
        row = displaced;
      }
    }
    return Optional.of(columns);
  }

  private static int cheapestAvailable(double[][] costs, int[] holders, int row) {
    double[] own = costs[row];
    int cheapest = NOBODY;
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column < own.length; column++) {
      if (own[column] < least) {
        int holder = holders[column];
        double held = holder == NOBODY ? Double.POSITIVE_INFINITY : costs[holder][column];
        if (own[column] < held || (own[column] == held && row < holder)) {
          cheapest = column;
          least = own[column];
        }
      }
    }
    return cheapest;
  }
}
