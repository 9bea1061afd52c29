package org.sofi.match.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Spread;

class PolyhedronTest {
  private final Random random = new Random(1);

  private List<Vector3> cloud(int count) {
    return Stream.generate(
            () -> new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
        .limit(count)
        .toList();
  }

  @Test
  void theTreeAgreesWithEveryOrderingTriedInTurn() {
    for (Polyhedra.Entry entry : Polyhedra.all()) {
      List<Vector3> vertices = entry.vertices().points();
      if (vertices.size() <= 7) {
        PointSet atoms = new PointSet(cloud(vertices.size()));
        PointSet shape = new PointSet(vertices);
        List<Vector3> order =
            new ArrayList<>(
                Stream.iterate(0, k -> k + 1).limit(shape.size + 1).map(shape::point).toList());
        assertThat(new Polyhedron(vertices).fit(atoms).overlap())
            .as(entry.label())
            .isCloseTo(best(atoms, order, 0), within(1e-6));
      }
    }
  }

  /** The singular values of M are the spread of MᵀM. */
  private static double best(PointSet atoms, List<Vector3> order, int fixed) {
    if (fixed == atoms.size) {
      Matrix3 m = Matrix3.IDENTITY.times(0);
      for (int k = 0; k <= atoms.size; k++) {
        m = m.plus(Matrix3.outer(atoms.point(k), order.get(k)));
      }
      return Spread.of(m.transpose().times(m)).widths().dot(new Vector3(1, 1, 1));
    }
    double best = 0;
    for (int k = fixed; k < atoms.size; k++) {
      Collections.swap(order, fixed, k);
      best = Math.max(best, best(atoms, order, fixed + 1));
      Collections.swap(order, fixed, k);
    }
    return best;
  }

  @Test
  void theSearchOverRotationsAgreesWithTheTree() {
    List<List<Vector3>> shapes = new ArrayList<>(List.of(cloud(8), cloud(10)));
    Polyhedra.all().stream()
        .map(entry -> entry.vertices().points())
        .filter(points -> points.size() == 10 || points.size() == 12)
        .forEach(shapes::add);
    for (List<Vector3> vertices : shapes) {
      PointSet atoms = new PointSet(cloud(vertices.size()));
      Ordering byRotations = new Polyhedron(vertices, false).fit(atoms);
      assertThat(byRotations.overlap())
          .isCloseTo(new Polyhedron(vertices, true).fit(atoms).overlap(), within(1e-8));
      assertThat(byRotations.upperBound()).isEqualTo(byRotations.overlap());
    }
  }
}
