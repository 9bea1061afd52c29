package org.sofi.core.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;

class NarrowestLineTest {
  @Property(seed = "3", tries = 25)
  void noLineOfAFineGridIsNarrower(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vector3> chain =
        IntStream.range(0, 3 + random.nextInt(6))
            .mapToObj(
                k -> new Vector3(0.2 * random.nextGaussian(), 0.2 * random.nextGaussian(), k - 2.3))
            .toList();
    double least = Double.POSITIVE_INFINITY;
    for (int i = -100; i <= 100; i++) {
      for (int j = -100; j <= 100; j++) {
        least = Math.min(least, width(chain, new Vector3(0.002 * i, 0.002 * j, 1)));
      }
    }
    Matrix3 pose = Matrix3.rotation(new Vector3(1, 2, 3), 6 * random.nextDouble());
    List<Vector3> turned = chain.stream().map(pose::apply).toList();
    Cluster cluster =
        Cluster.of(Structure.of(Collections.nCopies(chain.size(), "C"), turned), Vector3.ZERO, 1);

    BoundingCylinder line = NarrowestLine.of(cluster, BoundingCylinder.fitted(cluster), 10);

    assertThat(line.width()).isCloseTo(width(turned, line.axis()), within(1e-12));
    assertThat(line.width()).isLessThanOrEqualTo(least * 1.0002);
  }

  private static double width(List<Vector3> atoms, Vector3 axis) {
    return atoms.stream().mapToDouble(atom -> atom.cross(axis.unit()).norm()).max().orElseThrow();
  }
}
