package org.sofi.api.internal.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sofi.api.Vector3;

class PointGridTest {
  private final Random random = new Random(1);

  private Vector3 point() {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  @Test
  void findsWhatAScanOfAllPointsDoes() {
    for (int size : new int[] {1, 2, 9, 400}) {
      List<Vector3> points = Stream.generate(this::point).limit(size).toList();
      PointGrid grid = new PointGrid(size / 3, 0.8);
      points.forEach(grid::add);
      for (int trial = 0; trial < 200; trial++) {
        Vector3 centre = point();
        double radius = 2 * random.nextDouble();
        List<Integer> byDistance =
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> points.get(k).distanceTo(centre)))
                .toList();
        List<Integer> found = new ArrayList<>();
        grid.within(centre, radius, (k, x, y, z) -> found.add(k));
        assertThat(found)
            .containsExactlyInAnyOrderElementsOf(
                byDistance.stream()
                    .filter(k -> points.get(k).distanceTo(centre) <= radius)
                    .toList());
        assertThat(grid.nearest(size / 4, size - size / 4, centre.x(), centre.y(), centre.z()))
            .isEqualTo(
                byDistance.stream()
                    .filter(k -> k >= size / 4 && k < size - size / 4)
                    .filter(k -> points.get(k).distanceTo(centre) < 0.4)
                    .findFirst()
                    .orElse(-1));
      }
    }
  }

  @Test
  void aPointAtTheLimitOfCoordinatesFindsItself() {
    PointGrid grid = new PointGrid(1, 1);
    grid.add(new Vector3(1e60, -1e60, 1e60));
    List<Integer> found = new ArrayList<>();
    grid.within(grid.position(0), 1, (k, x, y, z) -> found.add(k));
    assertThat(found).containsExactly(0);
  }
}
