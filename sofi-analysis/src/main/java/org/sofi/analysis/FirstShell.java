package org.sofi.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.neighbours.NeighbourGrid;

/**
 * Picks a cutoff at the first deep minimum of a structure's radial distribution function, where the
 * fewest neighbours cross it when atoms vibrate.
 */
final class FirstShell {
  /** The distribution is taken about at most this many atoms. */
  private static final int SAMPLED = 20_000;

  private static final int SCALE_SAMPLES = 15;

  /**
   * The blur of each distance, as a share of it. It merges shells 15% apart, which thermal motion
   * mixes (the 8 and 6 of bcc), and separates those 41% apart (the 12 and 6 of fcc).
   */
  private static final double BLUR = 0.07;

  /** A minimum is deep when it is below this share of the peak before it. */
  private static final double DEEP = 0.25;

  /** The cutoff is at most this many bond lengths. */
  private static final double WIDEST = 1.7;

  /** A species this much farther from all atoms than the typical atom is counts as unbonded. */
  private static final double UNBONDED = 1.6;

  /** The width of a histogram's bin, in the logarithm of the distance. */
  private static final double BIN = 0.005;

  /**
   * The bins reach this far to either side of the range of cutoffs, as the blur needs values there.
   */
  private static final int MARGIN = (int) (3 * BLUR / BIN);

  private static final int RANGE = (int) (Math.log(WIDEST) / BIN);

  private FirstShell() {}

  /** Returns the cutoff, to four digits so that it can be passed on, or 0 for a lone atom. */
  static double cutoff(Structure structure) {
    double scale = roughSpacing(structure);
    if (Double.isInfinite(scale)) {
      return 0;
    }
    double bond = bondLength(structure, scale);
    double cutoff = bond * Math.exp(BIN * firstMinimum(blurred(histogram(structure, bond))));
    return BigDecimal.valueOf(cutoff).round(new MathContext(4)).doubleValue();
  }

  /**
   * Returns some atoms, spread by the golden ratio, as a fixed stride could hit only one
   * sublattice.
   */
  static int[] sample(Structure structure, int most) {
    int size = structure.size();
    return size <= most
        ? IntStream.range(0, size).toArray()
        : IntStream.range(0, most).map(k -> (int) (k * 0.6180339887498949 % 1 * size)).toArray();
  }

  /** Returns a typical distance to the nearest atom, or more, by scanning for a few atoms. */
  private static double roughSpacing(Structure structure) {
    Lattice lattice = Lattice.of(structure);
    int[] centres = sample(structure, SCALE_SAMPLES);
    Vector3[] points =
        Arrays.stream(centres)
            .mapToObj(structure::position)
            .map(lattice::wrap)
            .toArray(Vector3[]::new);
    double[] nearest = new double[centres.length];
    Arrays.fill(nearest, lattice.shortestEdge());
    for (int atom = 0; atom < structure.size(); atom++) {
      Vector3 point = lattice.wrap(structure.position(atom));
      for (int k = 0; k < centres.length; k++) {
        double distance = point.distanceTo(points[k]);
        nearest[k] = distance > 0 && distance < nearest[k] ? distance : nearest[k];
      }
    }
    return median(Arrays.stream(nearest).boxed().toList());
  }

  /** Returns the distance within which the typical atom of every bonded species has a neighbour. */
  private static double bondLength(Structure structure, double scale) {
    NeighbourGrid grid = new NeighbourGrid(structure, 2 * scale);
    Map<String, List<Double>> bySpecies = new HashMap<>();
    for (int atom : sample(structure, SAMPLED)) {
      bySpecies
          .computeIfAbsent(structure.species(atom), species -> new ArrayList<>())
          .add(nearest(grid, atom, scale));
    }
    double typical = median(bySpecies.values().stream().flatMap(List::stream).toList());
    if (UNBONDED * typical > 2 * scale) {
      return bondLength(structure, 2 * scale);
    }
    return bySpecies.values().stream()
        .mapToDouble(FirstShell::median)
        .filter(length -> length <= UNBONDED * typical)
        .reduce(typical, Math::max);
  }

  /** Skips an atom on the same point, which the search then reports. */
  private static double nearest(NeighbourGrid grid, int atom, double scale) {
    double[] least = {Double.POSITIVE_INFINITY};
    grid.around(
        atom,
        (other, x, y, z) -> {
          double distance = Math.sqrt(x * x + y * y + z * z);
          least[0] = distance > 1e-9 * scale ? Math.min(least[0], distance) : least[0];
        });
    return least[0];
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().skip((values.size() - 1) / 2).findFirst().orElseThrow();
  }

  /** Returns the density of neighbours in each bin, where bin MARGIN is at the bond length. */
  private static double[] histogram(Structure structure, double bond) {
    double[] density = new double[RANGE + 2 * MARGIN + 1];
    NeighbourGrid grid = new NeighbourGrid(structure, bond * Math.exp(BIN * (RANGE + MARGIN)));
    for (int atom : sample(structure, SAMPLED)) {
      grid.around(
          atom,
          (other, x, y, z) -> {
            double r = Math.sqrt(x * x + y * y + z * z) / bond;
            double bin = Math.rint(Math.log(r) / BIN) + MARGIN;
            if (bin >= 0 && bin < density.length) {
              density[(int) bin] += 1 / (r * r * r);
            }
          });
    }
    return density;
  }

  private static double[] blurred(double[] density) {
    double[] smooth = new double[RANGE + 1];
    for (int at = 0; at < smooth.length; at++) {
      for (int bin = 0; bin < density.length; bin++) {
        double offset = (bin - MARGIN - at) * BIN / BLUR;
        smooth[at] += density[bin] * Math.exp(-offset * offset / 2);
      }
    }
    return smooth;
  }

  /** Returns the first deep minimum, or else the lowest, or else the end of the range. */
  private static int firstMinimum(double[] smooth) {
    double peak = smooth[0];
    int lowest = -1;
    for (int at = 1; at < RANGE; at++) {
      peak = Math.max(peak, smooth[at]);
      if (smooth[at] < smooth[at - 1] && smooth[at] <= smooth[at + 1]) {
        if (smooth[at] < DEEP * peak) {
          return at;
        }
        lowest = lowest < 0 || smooth[at] < smooth[lowest] ? at : lowest;
      }
    }
    return lowest < 0 ? RANGE : lowest;
  }
}
