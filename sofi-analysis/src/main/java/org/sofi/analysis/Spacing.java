package org.sofi.analysis;

import java.util.Arrays;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;

/** The distance between neighbouring atoms, from a few of them. Time is linear in the atoms. */
public final class Spacing {
  private static final int SAMPLES = 9;

  private Spacing() {}

  /** Returns the median distance to the nearest atom or image, which a lone atom has infinite. */
  public static double typical(Structure structure) {
    Lattice lattice = Lattice.of(structure);
    boolean isFinite = lattice.edges().isEmpty();
    double[] nearest = new double[Math.min(SAMPLES, structure.size())];
    for (int k = 0; k < nearest.length; k++) {
      int atom = (int) ((long) k * structure.size() / nearest.length);
      Vector3 centre = structure.position(atom);
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < structure.size(); other++) {
        Vector3 offset = structure.position(other).minus(centre);
        double square = isFinite ? square(offset) : square(lattice.wrap(offset));
        least = square < least && other != atom ? square : least;
      }
      nearest[k] = Math.min(lattice.shortestEdge(), Math.sqrt(least));
    }
    Arrays.sort(nearest);
    return nearest[nearest.length / 2];
  }

  private static double square(Vector3 vector) {
    return vector.dot(vector);
  }
}
