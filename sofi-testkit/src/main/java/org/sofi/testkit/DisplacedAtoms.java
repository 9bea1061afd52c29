package org.sofi.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

/**
 * Rings with atom 0 lifted out of the plane. Under the mirror in that plane one atom carries all
 * the error, which is the worst case for the reach of a metric that averages or weights.
 */
final class DisplacedAtoms {
  /** The species of the lifted atom and of the others. Lead weighs 206 times as much as H. */
  private static final List<List<String>> SPECIES =
      List.of(List.of("C", "C"), List.of("H", "Pb"), List.of("Pb", "H"));

  /** Small and large, as a reach need not be in proportion to the distance. */
  private static final List<Double> HEIGHTS = List.of(0.125, 0.005, 2.0);

  /** A ratio of numbers that is wider than any between the masses of elements. */
  private static final double RATIO = 1e4;

  private DisplacedAtoms() {}

  /** Returns the cases, each with the per-atom data that {@code equip} adds. */
  static List<Specimen> all(UnaryOperator<Structure> equip) {
    List<Specimen> all = new ArrayList<>();
    for (int atoms : new int[] {7, 40}) {
      for (double height : HEIGHTS) {
        for (List<String> species : SPECIES) {
          Structure ring = equip.apply(ring(atoms, species.get(0), species.get(1), height));
          String name =
              "a ring of %s with one %s atom %s above its plane"
                  .formatted(species.get(1), species.get(0), height);
          all.add(mirrored(name, ring));
          if (species.get(0).equals(species.get(1))) {
            all.addAll(withUnequalNumbers(name, ring));
          }
        }
      }
    }
    return all;
  }

  /** Returns a ring of lead inside a ring of hydrogen that is turned a little about a skew axis. */
  static List<Specimen> turnedHydrogens(UnaryOperator<Structure> equip) {
    Structure ring = Shapes.ring(6);
    List<String> species = new ArrayList<>();
    List<Vector3> positions = new ArrayList<>();
    for (int atom = 0; atom < ring.size(); atom++) {
      Vector3 outer = ring.position(atom).times(2);
      species.addAll(List.of("Pb", "H"));
      positions.add(ring.position(atom));
      positions.add(Specimen.slightlyRotated(Matrix3.IDENTITY, 0.02).apply(outer));
    }
    Structure structure = equip.apply(Structure.of(species, positions));
    return List.of(
        new Specimen("D6h with turned hydrogens", structure, PointGroup.named("D6h").matrices()));
  }

  private static Structure ring(int atoms, String lifted, String others, double height) {
    Structure flat = Shapes.ring(atoms);
    List<String> species = new ArrayList<>(Collections.nCopies(atoms, others));
    species.set(0, lifted);
    double[][] positions = flat.positions();
    positions[0][2] = height;
    return Structure.of(species.toArray(String[]::new), positions);
  }

  /** Makes each of the lifted atom's numbers in turn very small, and very large. */
  private static List<Specimen> withUnequalNumbers(String name, Structure ring) {
    List<Specimen> all = new ArrayList<>();
    for (Map.Entry<String, List<Double>> column : ring.numbers().entrySet()) {
      for (double factor : new double[] {1 / RATIO, RATIO}) {
        List<Double> values = new ArrayList<>(column.getValue());
        values.set(0, factor * values.get(0));
        all.add(
            mirrored(
                "%s, whose \"%s\" is %s beside its neighbour's %s"
                    .formatted(name, column.getKey(), values.get(0).floatValue(), values.get(1)),
                ring.withNumbers(column.getKey(), values)));
      }
    }
    return all;
  }

  private static Specimen mirrored(String name, Structure ring) {
    return new Specimen(name, ring, List.of(Matrix3.reflection(Vector3.Z)));
  }
}
