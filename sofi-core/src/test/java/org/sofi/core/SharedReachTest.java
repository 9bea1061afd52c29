package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Matrix3;
import org.sofi.api.Origin;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;

/** The RMSD keeps a planted group however its sum of squares is spread over the atoms. */
class SharedReachTest {
  @ParameterizedTest
  @ValueSource(strings = {"Cs", "Ci", "C2", "C3", "S4", "C2v", "D3", "C5v", "D4h", "T", "Oh"})
  void aGroupIsFoundAtTheRmsdOfItsExactMatrices(String name) {
    PointGroup group = PointGroup.named(name);
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      List<Vector3> exact = cage(group, random);
      List<Vector3> moved = new ArrayList<>(exact);
      // The first atoms are the outermost, from which the anchors are taken.
      int count = List.of(1, 2, 5, exact.size()).get(seed % 4);
      double length = (0.15 + 0.01 * seed) / Math.sqrt(count);
      for (int atom = 0; atom < count; atom++) {
        moved.set(atom, exact.get(atom).plus(direction(random).times(length)));
      }
      double needed = 0;
      for (Matrix3 matrix : group.matrices()) {
        needed = Math.max(needed, rmsd(matrix, exact, moved));
      }
      Sofi sofi =
          Sofi.builder()
              .metric("pnorm:2")
              .strict(true)
              .origin(Origin.point(Vector3.ZERO))
              .tolerance(1.0001 * needed)
              .build();
      Symmetry found = sofi.find(Structure.of(Collections.nCopies(moved.size(), "C"), moved));
      assertThat(found.operations())
          .as("seed %d", seed)
          .hasSizeGreaterThanOrEqualTo(group.matrices().size());
    }
  }

  /** Returns whole orbits in a thin shell, outermost first, with no atoms nearer than 1. */
  private static List<Vector3> cage(PointGroup group, Random random) {
    List<Vector3> atoms = new ArrayList<>();
    while (atoms.size() < 40) {
      Vector3 first = direction(random).times(4 - 0.01 * atoms.size());
      List<Vector3> more = new ArrayList<>(atoms);
      group.matrices().forEach(matrix -> more.add(matrix.apply(first)));
      if (more.stream().filter(atom -> atom.distanceTo(first) < 1).count() == 1) {
        atoms = more;
      }
    }
    return atoms;
  }

  private static double rmsd(Matrix3 matrix, List<Vector3> exact, List<Vector3> moved) {
    double sum = 0;
    for (int atom = 0; atom < exact.size(); atom++) {
      for (int partner = 0; partner < exact.size(); partner++) {
        if (matrix.apply(exact.get(atom)).distanceTo(exact.get(partner)) < 1e-6) {
          sum += Math.pow(matrix.apply(moved.get(atom)).distanceTo(moved.get(partner)), 2);
        }
      }
    }
    return Math.sqrt(sum / exact.size());
  }

  private static Vector3 direction(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }
}
