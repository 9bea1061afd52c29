package org.sofi.analysis.internal.local;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.Structure;
import org.sofi.api.internal.neighbours.NearestAtoms;
import org.sofi.api.internal.neighbours.NeighbourGrid;
import org.sofi.api.internal.neighbours.NeighbourList;

/**
 * Picks a cutoff at the first deep minimum of a structure's radial distribution function, where the
 * fewest neighbours cross it when atoms vibrate.
 */
final class FirstShell {
  /** The distribution is taken about at most this many atoms. */
  private static final int SAMPLED = 20_000;

  /**
   * The blur of each distance, as a share of it. It merges shells 15% apart, which thermal motion
   * mixes (the 8 and 6 of bcc), and separates those 41% apart (the 12 and 6 of fcc).
   */
  private static final double BLUR = 0.07;

  /** The blur that still shows a small shell, such as that of the cations in a perovskite. */
  private static final double SHARP = 0.015;

  /** Below this share of the highest density, too few neighbours cross a cutoff to matter. */
  private static final double ON_SHELL = 0.005;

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
    double bond = bondLength(structure);
    if (Double.isInfinite(bond)) {
      return 0;
    }
    double[] density = histogram(structure, bond);
    int bin = offShells(firstMinimum(blurred(density, BLUR)), blurred(density, SHARP));
    double cutoff = bond * Math.exp(BIN * bin);
    return BigDecimal.valueOf(cutoff).round(new MathContext(4)).doubleValue();
  }

  /** Returns the distance within which the typical atom of every bonded species has a neighbour. */
  private static double bondLength(Structure structure) {
    NearestAtoms nearest = new NearestAtoms(structure, 4, 0);
    NeighbourList list = new NeighbourList();
    Map<String, List<Double>> bySpecies = new HashMap<>();
    for (int atom : NearestAtoms.sample(structure, SAMPLED)) {
      nearest.nearby(atom, list);
      // This skips an atom on the same point, which the search then reports.
      int first = list.countWithin(1e-9 * list.reach());
      bySpecies
          .computeIfAbsent(structure.species(atom), species -> new ArrayList<>())
          .add(first < list.size() ? list.distance(first) : Double.POSITIVE_INFINITY);
    }
    double typical = median(bySpecies.values().stream().flatMap(List::stream).toList());
    return bySpecies.values().stream()
        .mapToDouble(FirstShell::median)
        .filter(length -> length <= UNBONDED * typical)
        .reduce(typical, Math::max);
  }

  private static double median(List<Double> values) {
    return values.stream()
        .mapToDouble(Double::doubleValue)
        .sorted()
        .toArray()[(values.size() - 1) / 2];
  }

  /** Returns the density of neighbours in each bin, where bin MARGIN is at the bond length. */
  private static double[] histogram(Structure structure, double bond) {
    double[] density = new double[RANGE + 2 * MARGIN + 1];
    NeighbourGrid grid = new NeighbourGrid(structure, bond * Math.exp(BIN * (RANGE + MARGIN)));
    NeighbourList list = new NeighbourList();
    for (int atom : NearestAtoms.sample(structure, SAMPLED)) {
      grid.around(atom, list);
      for (int rank = 0; rank < list.size(); rank++) {
        double r = list.distance(rank) / bond;
        double bin = Math.rint(Math.log(r) / BIN) + MARGIN;
        if (bin >= 0 && bin < density.length) {
          density[(int) bin] += 1 / (r * r * r);
        }
      }
    }
    return density;
  }

  private static double[] blurred(double[] density, double blur) {
    double[] weights = new double[density.length];
    Arrays.setAll(weights, bins -> Math.exp(-Math.pow(bins * BIN / blur, 2) / 2));
    double[] smooth = new double[RANGE + 1];
    for (int at = 0; at < smooth.length; at++) {
      for (int bin = 0; bin < density.length; bin++) {
        smooth[at] += density[bin] * weights[Math.abs(bin - MARGIN - at)];
      }
    }
    return smooth;
  }

  /** Moves a cutoff inward to a gap, if it lies on a shell that was too small to show. */
  private static int offShells(int bin, double[] sharp) {
    int gap = bin;
    for (int at = bin; at >= bin / 3; at--) {
      gap = sharp[at] < sharp[gap] ? at : gap;
    }
    boolean isOnShell = sharp[bin] > ON_SHELL * Arrays.stream(sharp).max().orElseThrow();
    return isOnShell && sharp[gap] < DEEP * sharp[bin] ? gap : bin;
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
