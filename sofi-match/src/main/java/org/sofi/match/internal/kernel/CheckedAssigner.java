package org.sofi.match.internal.kernel;

import org.sofi.api.Assigner;
import org.sofi.api.internal.plugin.PluginErrors;

/** Calls an assigner, and turns what it throws or gets wrong into an error that names it. */
public final class CheckedAssigner implements Assigner {
  private final Assigner plugin;

  public CheckedAssigner(Assigner plugin) {
    this.plugin = plugin;
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public int[] assign(double[][] costs) {
    return PluginErrors.guard(
        Assigner.class, plugin, () -> checked(plugin.assign(costs), costs.length, costs[0].length));
  }

  private static int[] checked(int[] answer, int rows, int columns) {
    if (answer == null || answer.length != rows) {
      throw new IllegalArgumentException("it must return a column for each of " + rows + " rows");
    }
    boolean[] taken = new boolean[columns];
    for (int column : answer) {
      if (column < 0 || column >= columns || taken[column]) {
        throw new IllegalArgumentException(
            "column " + column + " is given twice, or is outside 0.." + (columns - 1));
      }
      taken[column] = true;
    }
    return answer;
  }
}
