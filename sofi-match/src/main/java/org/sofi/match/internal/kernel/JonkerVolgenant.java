package org.sofi.match.internal.kernel;

import java.util.Arrays;

/**
 * Solves the linear assignment problem by shortest augmenting paths, after Jonker and Volgenant,
 * Computing 38, 325 (1987), in O(rows² · columns) at worst.
 *
 * <p>Each column has a price, and each assigned row holds a column where cost minus price is least.
 * Prices only fall, and only those of assigned columns, so spare columns need no special care.
 */
public final class JonkerVolgenant {
  private static final int NONE = -1;

  /** Rows can outbid each other by ever smaller steps, so bids are limited to this many a row. */
  private static final int BIDS_PER_ROW = 3;

  private final double[][] costs;
  private final int[] columnOf;
  private final int[] rowOf;
  private final double[] prices;

  private JonkerVolgenant(double[][] costs, double[] prices) {
    this.costs = costs;
    columnOf = new int[costs.length];
    rowOf = new int[costs[0].length];
    this.prices = prices;
    Arrays.fill(prices, 0);
    Arrays.fill(columnOf, NONE);
    Arrays.fill(rowOf, NONE);
  }

  /** Returns the column of each row. There must be no fewer columns than rows. */
  public static int[] solve(double[][] costs) {
    if (costs.length == 2 && costs[0].length == 2) {
      boolean straight = costs[0][0] + costs[1][1] <= costs[0][1] + costs[1][0];
      return straight ? new int[] {0, 1} : new int[] {1, 0};
    }
    return solve(costs, new double[costs[0].length]);
  }

  /** As {@link #solve(double[][])}, and writes each column's price, which bounds any assignment. */
  public static int[] solve(double[][] costs, double[] prices) {
    JonkerVolgenant problem = new JonkerVolgenant(costs, prices);
    if (costs.length == costs[0].length) {
      problem.reduceColumns();
    }
    if (!problem.assignByBidding()) {
      problem.assignByPaths();
    }
    return problem.columnOf;
  }

  private void reduceColumns() {
    System.arraycopy(costs[0], 0, prices, 0, prices.length);
    for (double[] row : costs) {
      for (int column = 0; column < prices.length; column++) {
        prices[column] = Math.min(prices[column], row[column]);
      }
    }
  }

  /** The paper's augmenting row reduction. Returns whether it left no row without a column. */
  private boolean assignByBidding() {
    boolean complete = true;
    int bids = 0;
    for (int newcomer = 0; newcomer < costs.length; newcomer++) {
      int row = newcomer;
      for (bids += BIDS_PER_ROW; row != NONE && bids > 0; bids--) {
        row = bid(row);
      }
      complete &= row == NONE;
    }
    return complete;
  }

  /** Takes the row's best column at the price that ties it with the next. Returns who loses it. */
  private int bid(int row) {
    double[] own = costs[row];
    // A key is in the order of its reduced cost, and ends in its column. So the two least are found
    // with no branch, which the processor could not predict.
    long mask = 2L * Integer.highestOneBit(prices.length) - 1;
    long least = Long.MAX_VALUE / 2;
    long next = least;
    for (int column = 0; column < prices.length; column++) {
      long bits = Double.doubleToRawLongBits(own[column] - prices[column]);
      long key = ((bits ^ (bits >> 63 >>> 1)) >> 1 & ~mask) | column;
      long fall = (key - least) & ((key - least) >> 63);
      long gap = key - fall - next;
      least += fall;
      next += gap & (gap >> 63);
    }
    int best = (int) (least & mask);
    if (prices.length > 1) {
      int second = (int) (next & mask);
      prices[best] -= Math.max(0, own[second] - prices[second] - (own[best] - prices[best]));
    }
    int loser = rowOf[best];
    if (loser != NONE) {
      columnOf[loser] = NONE;
    }
    rowOf[best] = row;
    columnOf[row] = best;
    return loser;
  }

  private void assignByPaths() {
    double[] distances = new double[prices.length];
    int[] via = new int[prices.length];
    int[] order = new int[prices.length];
    for (int row = 0; row < costs.length; row++) {
      if (columnOf[row] == NONE) {
        int column = shortestPath(row, distances, via, order);
        while (column != NONE) {
          int taker = via[column];
          int released = columnOf[taker];
          rowOf[column] = taker;
          columnOf[taker] = column;
          column = released;
        }
      }
    }
  }

  /** Runs Dijkstra's method from a row to a free column, updates the prices, and returns it. */
  private int shortestPath(int start, double[] distances, int[] via, int[] order) {
    for (int column = 0; column < order.length; column++) {
      order[column] = column;
      distances[column] = Double.POSITIVE_INFINITY;
    }
    int row = start;
    double offset = 0;
    for (int open = order.length; ; ) {
      double[] own = costs[row];
      double least = Double.POSITIVE_INFINITY;
      int place = 0;
      for (int k = 0; k < open; k++) {
        int column = order[k];
        double distance = offset + own[column] - prices[column];
        if (distance < distances[column]) {
          distances[column] = distance;
          via[column] = row;
        }
        if (distances[column] < least) {
          least = distances[column];
          place = k;
        }
      }
      int reached = order[place];
      order[place] = order[--open];
      order[open] = reached;
      row = rowOf[reached];
      if (row == NONE) {
        for (int k = open + 1; k < order.length; k++) {
          prices[order[k]] -= least - distances[order[k]];
        }
        return reached;
      }
      offset = least - (costs[row][reached] - prices[reached]);
    }
  }
}
