package org.sofi.analysis.uses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.analysis.internal.labels.ProjectionGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.AxisAngle;
import org.sofi.api.internal.math.Orientations;

/**
 * The fewest displacements whose forces give a Hessian by central differences. Immutable.
 *
 * <p>One atom of each equivalent set moves, along directions whose images under its site group span
 * space. The opposite step is taken only where no operation gives it (Togo and Tanaka, Scr. Mater.
 * 108, 1).
 */
public final class Displacements {
  /** One atom, and the unit vector along which it moves. */
  public record Move(int atom, Vector3 direction) {}

  /** On a site's own axes. These lie along, across and off every symmetry element that matters. */
  private static final List<Vector3> DIRECTIONS =
      Stream.of("1,0,0", "0,1,0", "0,0,1", "1,1,0", "1,0,1", "0,1,1", "1,1,1")
          .map(text -> Vector3.parse(text).unit())
          .toList();

  /** Directions of less {@link #volume} than this would magnify the noise in the forces. */
  private static final double LEAST_VOLUME = 0.1;

  private static final double EXACT = 1e-8;

  private final ProjectionGroup group;
  private final List<Move> moves = new ArrayList<>();

  /**
   * Plans for the group found or a subgroup.
   *
   * @throws SofiException if there is no such subgroup, or it has more than 1,000 operations
   */
  public Displacements(Symmetry symmetry, PointGroup subgroup) {
    // A free atom has no mode to label, so a finite group serves.
    boolean isAtom = InfiniteGroups.isSpherical(subgroup.family());
    group = ProjectionGroup.of(symmetry, isAtom ? InfiniteGroups.sample(subgroup, 1) : subgroup, 1);
    Map<List<Matrix3>, List<Vector3>> bySite = new HashMap<>();
    for (List<Integer> orbit : group.equivalentAtoms()) {
      int atom = orbit.get(0);
      List<Matrix3> site =
          IntStream.range(0, matrices().size())
              .filter(g -> permutations().get(g).image(atom) == atom)
              .mapToObj(matrices()::get)
              .toList();
      bySite
          .computeIfAbsent(site, Displacements::fewest)
          .forEach(direction -> moves.add(new Move(atom, direction)));
    }
  }

  /** Tries every set of directions, and of the shortest takes the one that spans space best. */
  private static List<Vector3> fewest(List<Matrix3> site) {
    Matrix3 axes = axes(site);
    List<Vector3> best = List.of();
    double lowest = Double.POSITIVE_INFINITY;
    for (int set = 1; set < 1 << DIRECTIONS.size(); set++) {
      List<Vector3> steps = new ArrayList<>();
      for (int k : BitSet.valueOf(new long[] {set}).stream().toArray()) {
        Vector3 step = axes.apply(DIRECTIONS.get(k));
        steps.add(step);
        if (site.stream().noneMatch(matrix -> matrix.apply(step).plus(step).norm() < EXACT)) {
          steps.add(Vector3.ZERO.minus(step));
        }
      }
      double volume = volume(steps, site);
      if (volume > LEAST_VOLUME && steps.size() - volume < lowest - EXACT) {
        lowest = steps.size() - volume;
        best = steps;
      }
    }
    return best;
  }

  /** Returns 1 if the images of some steps cover all directions evenly, and 0 if they are flat. */
  private static double volume(List<Vector3> steps, List<Matrix3> site) {
    Matrix3 sum = Matrix3.IDENTITY.times(0);
    for (Vector3 step : steps) {
      for (Matrix3 matrix : site) {
        sum = sum.plus(Matrix3.outer(matrix.apply(step), matrix.apply(step)));
      }
    }
    return sum.times(3 / sum.trace()).determinant();
  }

  /** Puts z on the axis of the smallest turn, and x towards the next. A mirror is a half turn. */
  private static Matrix3 axes(List<Matrix3> site) {
    List<Vector3> axes =
        site.stream()
            .map(matrix -> matrix.isProper() ? matrix : matrix.times(-1))
            .filter(turn -> turn.trace() < 3 - EXACT)
            .sorted(Comparator.comparingDouble(Matrix3::trace).reversed())
            .map(turn -> AxisAngle.of(turn).axis())
            .toList();
    if (axes.isEmpty()) {
      return Matrix3.IDENTITY;
    }
    Vector3 z = axes.get(0);
    return axes.stream()
        .filter(axis -> axis.cross(z).norm() > 0.1)
        .findFirst()
        .map(x -> Orientations.of(z, x))
        .orElse(Orientations.about(z));
  }

  /** Returns the exactly symmetric structure from which the atoms move. */
  public Structure structure() {
    return group.structure();
  }

  public List<Move> moves() {
    return Collections.unmodifiableList(moves);
  }

  /** Returns the {@link #structure} with one atom moved by a step. */
  public Structure displaced(Move move, double step) {
    Vector3[] positions = new Vector3[structure().size()];
    Arrays.setAll(positions, structure()::position);
    positions[move.atom] = positions[move.atom].plus(move.direction.times(step));
    return structure().withPositions(Arrays.asList(positions));
  }

  /** Returns the exactly closed operations, or for an infinite group a sample that is enough. */
  public List<Matrix3> matrices() {
    return group.matrices();
  }

  /** Returns what each of the {@link #matrices} does to the atoms. */
  public List<Permutation> permutations() {
    return group.permutations();
  }

  /** Returns the representations by label. Their characters are those of the {@link #matrices}. */
  public Map<String, Irrep> irreps() {
    Map<String, Irrep> rows = new LinkedHashMap<>();
    group.species().forEach(species -> rows.put(species.label(), species.row().orElseThrow()));
    return rows;
  }
}
