package org.sofi.cli.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.sofi.tasks.message.Text;

/** Rows of text in columns as wide as their widest cell. */
final class Grid {
  private final List<List<String>> rows = new ArrayList<>();
  private final IntPredicate flushRight;

  /** Takes the test of which columns, from 0, hold numbers. */
  Grid(IntPredicate flushRight) {
    this.flushRight = flushRight;
  }

  /** Adds a row. All have the same number of cells. */
  Grid row(List<String> cells) {
    rows.add(cells);
    return this;
  }

  Grid row(String... cells) {
    return row(List.of(cells));
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, k -> Math.max(widths[k], row.get(k).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int k = 0; k < widths.length; k++) {
        String cell = row.get(k);
        line.add(flushRight.test(k) ? Text.right(cell, widths[k]) : Text.left(cell, widths[k]));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
