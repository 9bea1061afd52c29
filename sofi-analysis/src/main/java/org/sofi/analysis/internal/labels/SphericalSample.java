package org.sofi.analysis.internal.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sofi.analysis.Symmetrization;
import org.sofi.analysis.internal.characters.AngularMomentum;
import org.sofi.api.Matrix3;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.AxisAngle;

/**
 * The projectors of a free atom. No finite group tells d from g, so the integral over all rotations
 * is taken on a grid of Euler angles. With 2l + 1 steps in each, and Fejér's weights for the polar
 * angle, it is exact for functions up to angular momentum l.
 */
final class SphericalSample {
  private SphericalSample() {}

  static ProjectionGroup of(Symmetrization exact, int momentum) {
    int steps = 2 * momentum + 1;
    List<Matrix3> rotations = new ArrayList<>();
    List<Double> volumes = new ArrayList<>();
    for (int k = 0; k < steps * steps * steps; k++) {
      int first = k / (steps * steps);
      int second = k / steps % steps;
      double polar = Math.PI * (second + 0.5) / steps;
      rotations.add(
          Matrix3.rotation(Vector3.Z, 2 * Math.PI * first / steps)
              .times(Matrix3.rotation(Vector3.Y, polar))
              .times(Matrix3.rotation(Vector3.Z, 2 * Math.PI * (k % steps) / steps)));
      volumes.add(fejer(polar, momentum) / (steps * steps * steps));
    }
    List<SymmetrySpecies> species = new ArrayList<>();
    for (int l = 0; l <= momentum; l++) {
      int own = l;
      String letter = Shell.LETTERS.substring(l, l + 1).toUpperCase(Locale.ROOT);
      String parity = exact.group().family() == Family.K ? "" : l % 2 == 0 ? "_g" : "_u";
      species.add(
          new SymmetrySpecies(
              letter + parity,
              2 * l + 1,
              g ->
                  (2 * own + 1)
                      * volumes.get(g)
                      * AngularMomentum.ofHarmonics(own, AxisAngle.of(rotations.get(g)).radians()),
              Optional.empty()));
    }
    Permutation identity = Permutation.identity(exact.structure().size());
    return new ProjectionGroup(
        exact.structure(),
        exact.frame(),
        rotations,
        Collections.nCopies(rotations.size(), identity),
        species);
  }

  /** Returns the weight of a node, where the mean of all is 1. */
  private static double fejer(double polar, int terms) {
    double weight = 1;
    for (int j = 1; j <= terms; j++) {
      weight -= 2 * Math.cos(2 * j * polar) / (4 * j * j - 1);
    }
    return weight;
  }
}
