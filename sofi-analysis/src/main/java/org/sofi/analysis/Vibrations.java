package org.sofi.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sofi.analysis.internal.symmetrize.GroupAction;
import org.sofi.analysis.internal.symmetrize.Projection;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.PrincipalAxis;

/**
 * A structure's 3N − 6 vibrations (3N − 5 if it is linear) by irreducible representation, on
 * Mulliken's axes. A degenerate set or a complex pair counts once: it has one frequency. Immutable.
 */
public final class Vibrations {
  private final CharacterTable table;
  private final Matrix3 frame;
  private final Map<String, Integer> counts;
  private final List<String> warnings;

  /** Takes the axis of a linear structure in the input's frame. */
  private Vibrations(
      Symmetry symmetry, PointGroup group, GroupAction action, Optional<Vector3> line) {
    this.table = CharacterTable.of(group);
    this.frame = action.frame();
    Optional<Vector3> along = line.map(frame.transpose()::apply);
    this.counts =
        table.reduce(
            table.representatives().stream().map(g -> character(action, g, along)).toList());
    this.warnings =
        line.flatMap(axis -> Bend.of(symmetry.structure(), axis)).stream()
            .map(bend -> bentWarning(bend, symmetry))
            .toList();
  }

  public static Vibrations of(Symmetry symmetry) {
    Projection whole = Projection.nearest(symmetry, symmetry.group());
    return new Vibrations(symmetry, symmetry.group(), whole.action(), line(whole, symmetry));
  }

  /**
   * Counts the vibrations in a subgroup of the group found, which lies in it as in the first of
   * {@link Correlation#of}.
   *
   * @throws SofiException if the group found has no such subgroup
   */
  public static Vibrations of(Symmetry symmetry, PointGroup subgroup) {
    List<Correlation> ways = Correlation.of(symmetry.group(), subgroup);
    if (ways.isEmpty()) {
      throw GroupAction.missingSubgroup(symmetry, subgroup);
    }
    return of(symmetry, ways.get(0));
  }

  /**
   * Counts the vibrations in a subgroup that keeps the classes that a correlation does. The axes
   * are Mulliken's for this structure in the subgroup, so B1 and B2 can be exchanged from the
   * correlation's rows.
   *
   * @throws IllegalArgumentException if the correlation is that of another group
   */
  public static Vibrations of(Symmetry symmetry, Correlation way) {
    if (!way.group().equals(symmetry.group())) {
      throw new IllegalArgumentException(
          "the correlation is that of " + way.group() + ", but the group is " + symmetry.group());
    }
    Projection whole = Projection.nearest(symmetry, symmetry.group());
    GroupAction action = whole.within(symmetry, way.subgroup(), way.frame()).action();
    return new Vibrations(symmetry, way.subgroup(), action, line(whole, symmetry));
  }

  private static String bentWarning(Bend bend, Symmetry symmetry) {
    int modes = 3 * symmetry.structure().size() - 5;
    return String.format(
        Locale.ROOT,
        "the structure is bent (%s is %.1f°), but counts as linear at tolerance %s, with %s"
            + " vibrations; lower the tolerance for the %s of the bent one",
        bend.atoms(),
        bend.degrees(),
        symmetry.tolerance(),
        modes,
        modes - 1);
  }

  /**
   * Returns the axis of a linear structure. The group cannot tell, as a field or an origin off the
   * line makes it finite.
   */
  private static Optional<Vector3> line(Projection projection, Symmetry symmetry) {
    List<Vector3> points = projection.points();
    double tolerance = symmetry.tolerance();
    Vector3 centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
    List<Vector3> centred = points.stream().map(p -> p.minus(centre)).toList();
    Vector3 axis = PrincipalAxis.of(centred).orElse(Vector3.Z);
    return Optional.of(axis)
        .filter(u -> centred.stream().allMatch(p -> p.across(u).norm() <= tolerance / 2))
        .map(projection.action().frame()::apply);
  }

  /** The character of all displacements, less that of the translations and rotations. */
  private static double character(GroupAction action, int member, Optional<Vector3> line) {
    Permutation permutation = action.permutations().get(member);
    if (permutation.size() == 1) {
      return 0;
    }
    Matrix3 m = action.group().matrix(member);
    long unmoved =
        IntStream.range(0, permutation.size()).filter(i -> permutation.image(i) == i).count();
    double aboutLine = line.map(u -> Math.signum(u.dot(m.apply(u)))).orElse(0.0);
    return (unmoved - 1) * m.trace() - m.determinant() * (m.trace() - aboutLine);
  }

  public PointGroup group() {
    return table.group();
  }

  public CharacterTable table() {
    return table;
  }

  /** Returns the rotation whose columns are the x, y and z axes that the labels refer to. */
  public Matrix3 frame() {
    return frame;
  }

  /** Returns the number of frequencies for each label that has any, in the table's order. */
  public Map<String, Integer> counts() {
    return counts;
  }

  /** Returns the labels among the {@link #counts} that are active in the infrared. */
  public List<String> infrared() {
    return labels(Irrep::isInfraredActive);
  }

  /** Returns the labels among the {@link #counts} that are Raman active. */
  public List<String> raman() {
    return labels(Irrep::isRamanActive);
  }

  /** Returns what the user should know: that a bent structure was counted as linear. */
  public List<String> warnings() {
    return warnings;
  }

  private List<String> labels(Predicate<Irrep> active) {
    return table.irreps().stream()
        .filter(active)
        .map(Irrep::label)
        .filter(counts::containsKey)
        .toList();
  }

  /** Returns text like {@code 2 A1 + B2}, or {@code none} for an atom. */
  @Override
  public String toString() {
    return CharacterTable.sum(counts);
  }
}
