package org.sofi.tasks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.result.Data;

/**
 * The sticks of the picture, from {@link Bonds}.
 *
 * @param unitLength the factor on the covalent radii: 1 if the spacing looks like ångström, and
 *     otherwise that at which neighbours touch
 * @param bonds two indexes for each bond, or none if there are too many
 */
record Sticks(double unitLength, List<Integer> bonds) implements Data {
  /** More would bury the atoms, and take a second for each picture. */
  private static final int MAX_BONDS = 40_000;

  /** For a species that is no element: that of a typical metal. */
  private static final double USUAL_RADIUS = 1.4;

  /** The median spacing is taken from this many atoms. */
  private static final int SAMPLES = 101;

  /** Nearest neighbours in ångström lie between these multiples of their summed radii. */
  private static final double SHORTEST = 0.7;

  private static final double LONGEST = 1.25;

  static double radius(String species) {
    return Elements.covalentRadius(species).orElse(USUAL_RADIUS);
  }

  static Sticks of(Structure structure) {
    int size = structure.size();

    double[] radii =
        IntStream.range(0, size).mapToDouble(k -> radius(structure.originalSpecies(k))).toArray();
    double[] gaps =
        IntStream.iterate(0, atom -> atom < size, atom -> atom + (size - 1) / SAMPLES + 1)
            .mapToDouble(atom -> gap(atom, structure, radii))
            .sorted()
            .toArray();
    double median = gaps[gaps.length / 2];
    double unitLength = size == 1 || (median > SHORTEST && median < LONGEST) ? 1 : median;
    return new Sticks(unitLength, bondsOf(structure, unitLength));
  }

  private static double gap(int atom, Structure structure, double[] radii) {
    Vector3 own = structure.position(atom);
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < structure.size(); other++) {
      double distance = own.distanceTo(structure.position(other));
      least = other == atom ? least : Math.min(least, distance / (radii[atom] + radii[other]));
    }
    return least;
  }

  static List<Integer> bondsOf(Structure structure, double unitLength) {
    if (structure.size() > 2 * MAX_BONDS) {
      return List.of();
    }
    try {
      Bonds found =
          Bonds.of(
              structure.withoutCell(),
              species -> unitLength * radius(species),
              unitLength * Bonds.MARGIN);
      List<Integer> ends = new ArrayList<>();
      for (int atom = 0; found.count() <= MAX_BONDS && atom < structure.size(); atom++) {
        for (int other : found.atoms(atom)) {
          if (other > atom) {
            ends.addAll(List.of(atom, other));
          }
        }
      }
      return ends;
    } catch (SofiException tooDense) {
      return List.of();
    }
  }
}
