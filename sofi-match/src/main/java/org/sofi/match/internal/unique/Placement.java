package org.sofi.match.internal.unique;

import java.util.Arrays;
import org.sofi.api.Vector3;
import org.sofi.match.internal.points.Points;

/** A structure as its displacements from the sites of a {@link Template}. Immutable. */
final class Placement {
  /** Sums vary by about a seventh, so at this many times the limit few images fall below it. */
  private static final float MARGIN = 1.8f;

  /** A hash of the kind on each site, which no operation changes. */
  final long pattern;

  private final Template template;
  private final double limit;

  /** The sites by falling displacement, since a large one is the least likely to be shared. */
  private final int[] order;

  /** The x, y and z of each displacement in that order, in units of the template's extent. */
  private final float[] moves;

  Placement(Template template, Points points, int[] kinds, SiteFit fit) {
    this.template = template;
    limit = template.imageLimit(fit);
    long least = Long.MAX_VALUE;
    for (SiteFit operation : template.operations) {
      long hash = 0;
      for (int point = 0; point < points.size; point++) {
        hash += mixed(operation.sites()[fit.sites()[point]], kinds[point]);
      }
      least = Math.min(least, hash);
    }
    pattern = least;
    Vector3[] ofSites = new Vector3[template.sites.size];
    long[] keys = new long[points.size];
    double scale = 1 / template.sites.extent();
    for (int point = 0; point < points.size; point++) {
      int site = fit.sites()[point];
      Vector3 move = fit.turn().apply(points.at(point)).minus(template.sites.at(site)).times(scale);
      ofSites[site] = move;
      keys[point] = (long) Float.floatToRawIntBits((float) move.dot(move)) << Integer.SIZE | site;
    }
    Arrays.sort(keys);
    order = new int[points.size];
    moves = new float[3 * points.size];
    for (int k = 0; k < points.size; k++) {
      order[k] = (int) keys[points.size - 1 - k];
      put(ofSites[order[k]], moves, 3 * k);
    }
  }

  private static long mixed(int site, int kind) {
    long bits = (1 + site + 1024L * kind) * 0x9E3779B97F4A7C15L;
    return (bits ^ (bits >>> 29)) * bits;
  }

  private static void put(Vector3 move, float[] into, int at) {
    into[at] = (float) move.x();
    into[at + 1] = (float) move.y();
    into[at + 2] = (float) move.z();
  }

  /** Writes the x, y and z of each site's displacement at an index of that site's three columns. */
  void copyTo(float[][] columns, int index) {
    for (int k = 0; k < moves.length; k++) {
      columns[3 * order[k / 3] + k % 3][index] = moves[k];
    }
  }

  /** The displacements under each operation of the template. Not thread-safe. */
  final class Images {
    private final int count = template.operations.size();

    /** For each site, the x, y and z of each image's displacement. */
    private final float[] all = new float[3 * count * template.sites.size];

    /** The sum of squared differences past which two structures do not match. */
    private final float most =
        (float) (limit * limit / template.sites.squares * template.sites.size * order.length);

    private final int[] left = new int[count];
    private final float[] squares = new float[count];

    Images() {
      for (int image = 0; image < count; image++) {
        SiteFit operation = template.operations.get(image);
        for (int k = 0; k < order.length; k++) {
          Vector3 move = new Vector3(moves[3 * k], moves[3 * k + 1], moves[3 * k + 2]);
          put(operation.turn().apply(move), all, 3 * (count * operation.sites()[order[k]] + image));
        }
      }
    }

    boolean areOf(Placement placement) {
      return placement == Placement.this;
    }

    /** Tells whether a structure on the same template is too far from every image to match. */
    boolean areFarFrom(Placement other) {
      for (int image = 0; image < count; image++) {
        left[image] = 3 * image;
        squares[image] = 0;
      }
      int remaining = count;
      float[] to = other.moves;
      int[] sites = other.order;
      // Up to three sites are left over, and the least displaced, so the bound loses little.
      for (int k = 0; k + 3 < sites.length && remaining > 0; k += 4) {
        int first = 3 * count * sites[k], second = 3 * count * sites[k + 1];
        int third = 3 * count * sites[k + 2], fourth = 3 * count * sites[k + 3];
        int kept = 0;
        for (int next = 0; next < remaining; next++) {
          int image = left[next];
          float sum =
              squares[next]
                  + (square(first + image, to, 3 * k) + square(second + image, to, 3 * k + 3))
                  + (square(third + image, to, 3 * k + 6) + square(fourth + image, to, 3 * k + 9));
          left[kept] = image;
          squares[kept] = sum;
          // The sign bit stands in for a branch, which the processor could not predict.
          kept += Float.floatToRawIntBits(sum - most) >>> 31;
        }
        remaining = kept;
      }
      return remaining == 0;
    }

    /**
     * Marks most of the structures in a block that {@link #areFarFrom} would rule out, by the sites
     * that these displace most.
     */
    boolean[] farIn(DisplacementBlock block) {
      int[] telling = telling();
      boolean[] far = new boolean[DisplacementBlock.SIZE];
      float[] least = new float[far.length];
      float[] sums = new float[far.length];
      Arrays.fill(least, Float.MAX_VALUE);
      for (int image = 0; image < count; image++) {
        Arrays.fill(sums, 0);
        for (int own : telling) {
          int site = template.operations.get(image).sites()[own];
          int at = 3 * (count * site + image);
          block.addSquares(site, all[at], all[at + 1], all[at + 2], sums);
        }
        for (int k = 0; k < least.length; k++) {
          least[k] = Math.min(least[k], sums[k]);
        }
      }
      for (int k = 0; k < far.length; k++) {
        far[k] = least[k] > most;
      }
      return far;
    }

    /**
     * Returns enough sites that an unrelated structure, displaced as much, is well past the limit.
     */
    private int[] telling() {
      float mean = 0;
      for (float move : moves) {
        mean += move * move / order.length;
      }
      int sites = 0;
      for (float expected = 0; sites < order.length && expected < MARGIN * most; sites++) {
        float x = moves[3 * sites], y = moves[3 * sites + 1], z = moves[3 * sites + 2];
        expected += mean + x * x + y * y + z * z;
      }
      return Arrays.copyOf(order, sites);
    }

    private float square(int at, float[] to, int k) {
      float x = all[at] - to[k], y = all[at + 1] - to[k + 1], z = all[at + 2] - to[k + 2];
      return x * x + y * y + z * z;
    }
  }
}
