package org.sofi.match.internal.unique;

import java.util.List;

/**
 * The displacements of many structures on one template, with a column for each coordinate of each
 * site. The compiler turns a loop over a column into vector code. Immutable.
 */
final class DisplacementBlock {
  /** Long enough for vector code, while a block of some tens of sites stays in a core's cache. */
  static final int SIZE = 512;

  private final float[][] columns;

  DisplacementBlock(Template template, List<Placement> placements) {
    columns = new float[3 * template.sites.size][SIZE];
    for (int k = 0; k < SIZE; k++) {
      placements.get(k).copyTo(columns, k);
    }
  }

  /**
   * Adds to each structure's sum the squared distance of its displacement at a site from another.
   */
  void addSquares(int site, float x, float y, float z, float[] sums) {
    float[] xs = columns[3 * site], ys = columns[3 * site + 1], zs = columns[3 * site + 2];
    for (int k = 0; k < sums.length; k++) {
      float dx = xs[k] - x, dy = ys[k] - y, dz = zs[k] - z;
      sums[k] += dx * dx + dy * dy + dz * dz;
    }
  }
}
