package org.sofi.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Sofi;
import org.sofi.io.Frame;
import org.sofi.testkit.Planted;
import org.sofi.testkit.Poses;

/**
 * Labelled structures with planted groups, by the names {@code uniform:D}, where every atom is
 * moved by up to D, and {@code displaced:D}, where one atom is moved by D and the rest by up to
 * 0.01.
 *
 * <p>Every second structure is first stretched, which lowers its group. Without those, the widest
 * tolerance would always score best.
 */
final class NoisySet {
  private static final List<String> GROUPS =
      List.of("C3", "C4", "S4", "C3v", "C3h", "D3", "C4v", "D2d", "C4h", "T");
  private static final int SIZE = 40;
  private static final double BACKGROUND = 0.01;

  /** How far the stretch along x moves the outermost atom. */
  private static final double STRETCH = 0.2;

  private NoisySet() {}

  static boolean isNamed(String name) {
    return name.matches("(uniform|displaced):\\d*\\.?\\d+");
  }

  static Stream<Frame> frames(String name) {
    double noise = Double.parseDouble(name.substring(name.indexOf(':') + 1));
    Sofi exact = Sofi.builder().tolerance(1e-6).build();
    List<Frame> frames = new ArrayList<>();
    for (int seed = 0; seed < SIZE; seed++) {
      Structure planted = Planted.of(GROUPS.get(seed / 2 % GROUPS.size()), seed);
      Structure clean = seed % 2 == 0 ? planted : stretched(planted);
      Structure noisy =
          name.startsWith("uniform")
              ? Poses.noisy(clean, noise, seed)
              : displaced(Poses.noisy(clean, BACKGROUND, seed), noise, seed);
      String title = "group=" + exact.find(clean).group().name();
      frames.add(
          new Frame(name, seed, seed + 1, title, Poses.random(noisy, seed), List.of(), List.of()));
    }
    return frames.stream();
  }

  private static Structure stretched(Structure structure) {
    double extent =
        positions(structure).stream().mapToDouble(p -> Math.abs(p.x())).max().orElseThrow();
    return structure.withPositions(
        positions(structure).stream()
            .map(p -> p.plus(Vector3.X.times(STRETCH * p.x() / extent)))
            .toList());
  }

  private static Structure displaced(Structure structure, double by, int seed) {
    return moved(
        structure, seed % structure.size(), Poses.rotation(seed).apply(Vector3.Z.times(by)));
  }

  static Structure moved(Structure structure, int atom, Vector3 step) {
    List<Vector3> positions = new ArrayList<>(positions(structure));
    positions.set(atom, positions.get(atom).plus(step));
    return structure.withPositions(positions);
  }

  private static List<Vector3> positions(Structure structure) {
    return IntStream.range(0, structure.size()).mapToObj(structure::position).toList();
  }
}
