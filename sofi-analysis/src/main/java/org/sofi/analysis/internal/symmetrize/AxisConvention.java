package org.sofi.analysis.internal.symmetrize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.analysis.internal.symmetrize.AxisRule.Count;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.OperationLabel.Kind;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.PrincipalAxis;

/**
 * Chooses among the frames in which a group has its standard matrices. Mulliken's rules come first
 * (J. Chem. Phys. 23, 1997 (1955)). The later ones leave only frames that give the same set of
 * coordinates, whatever the input's orientation and atom order.
 */
public final class AxisConvention {

  /** Lies on no symmetry element, and mostly along z, so that heavy atoms get a positive z. */
  private static final Vector3 GENERAL = new Vector3(1.1, 0.6, 2.3);

  /** A rotation for each order of x, y and z. */
  private static final List<Matrix3> AXIS_ORDERS =
      List.of(
          Matrix3.IDENTITY,
          new Matrix3(0, 0, 1, 1, 0, 0, 0, 1, 0),
          new Matrix3(0, 1, 0, 0, 0, 1, 1, 0, 0),
          new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, -1),
          new Matrix3(0, 0, 1, 0, -1, 0, 1, 0, 0),
          new Matrix3(-1, 0, 0, 0, 0, 1, 0, 1, 0));

  private final StandardGroup group;
  private final Matrix3 frame;

  /** The symmetric positions, scaled to a radius of 1. */
  private final List<Vector3> points;

  private final double[] weights;

  AxisConvention(Projection projection, Structure structure) {
    this.group = projection.action().group();
    this.frame = projection.action().frame();
    this.points = new ArrayList<>(projection.points());
    this.weights = new double[points.size()];
    Map<String, Double> known = new HashMap<>();
    double radius = Double.MIN_NORMAL;
    for (int atom = 0; atom < weights.length; atom++) {
      weights[atom] = known.computeIfAbsent(structure.species(atom), AxisConvention::weight);
      radius = Math.max(radius, points.get(atom).norm());
    }
    double scale = 1 / radius;
    points.replaceAll(point -> point.times(scale));
  }

  /** The atomic number, and a fraction that tells apart species of one element or of none. */
  private static double weight(String species) {
    return Elements.atomicNumber(species).orElse(1) + Math.floorMod(species.hashCode(), 997) / 1e4;
  }

  /** Returns the conventional frame, along the axes of the present one. */
  Matrix3 turn() {
    Matrix3 fixed = fixFreeAxes();
    List<Matrix3> turns = choices(group.name()).stream().map(fixed::times).toList();
    turns = best(turns, AxisRule.of(group.name()));
    turns = best(turns, List.of(AxisRule.moment(p -> Math.exp(p.dot(GENERAL)))));
    // Of equivalent frames the one nearest the input's is taken, so aligning twice changes nothing.
    return turns.stream()
        .flatMap(turn -> group.matrices().stream().filter(Matrix3::isProper).map(turn::times))
        .max(Comparator.comparingDouble(turn -> frame.times(turn).trace()))
        .orElseThrow();
  }

  /**
   * Returns a frame in which the classes of Cnv, Dn or Dnh have the names that {@link #turn} gives.
   * The signs of the axes play no part in that, so fewer frames are tried.
   *
   * @param start any frame in which the operations found are the group's standard ones
   */
  public static Matrix3 classFrame(Symmetry symmetry, Matrix3 start) {
    PointGroup group = symmetry.group();
    List<Matrix3> choices = StandardGroup.isD2(group) ? AXIS_ORDERS : choices(group).subList(0, 2);
    List<AxisRule> rules = AxisRule.of(group);
    // The atoms on an element are those that its operation leaves in place. So the first rules
    // settle most molecules without the symmetric positions.
    List<Matrix3> turns = choices;
    for (AxisRule rule : rules) {
      if (!(rule instanceof Count count) || (count.element().isPlane() && group.isChiral())) {
        break;
      }
      turns = highest(turns, turn -> countInPlace(symmetry, count, start.times(turn)), 0);
      if (turns.size() == 1) {
        return start.times(turns.get(0));
      }
    }
    Optional<GroupAction> action = GroupAction.inFrame(symmetry, start);
    if (action.isEmpty()) {
      // No exact group fits, so there are no Mulliken labels that the names must agree with.
      return start;
    }
    AxisConvention exact =
        new AxisConvention(Projection.unturned(action.get(), symmetry), symmetry.structure());
    turns = exact.best(turns, rules);
    return start.times(turns.size() == 1 ? turns.get(0) : exact.turn());
  }

  private static double countInPlace(Symmetry symmetry, Count count, Matrix3 frame) {
    Vector3 axis = frame.apply(count.element().axis());
    Operation nearest = symmetry.operations().get(0);
    double most = 0;
    for (Operation operation : symmetry.operations()) {
      OperationLabel label = operation.label();
      boolean fits = count.element().isPlane() ? label.isMirror() : label.kind() == Kind.C;
      if (fits && Math.abs(label.axis().dot(axis)) > most) {
        most = Math.abs(label.axis().dot(axis));
        nearest = operation;
      }
    }
    Permutation images = nearest.permutation();
    return count.score(images.size(), atom -> images.image(atom) == atom);
  }

  /** Keeps the turns that each rule prefers, until one is left. */
  private List<Matrix3> best(List<Matrix3> turns, List<AxisRule> rules) {
    List<Matrix3> left = turns;
    for (AxisRule rule : rules) {
      if (left.size() > 1) {
        left = highest(left, turn -> score(rule, turn), AxisRule.TIE * points.size());
      }
    }
    return left;
  }

  private double score(AxisRule rule, Matrix3 turn) {
    Matrix3 back = turn.transpose();
    Vector3[] turned = new Vector3[points.size()];
    Arrays.setAll(turned, atom -> back.apply(points.get(atom)));
    return rule.score(turned, weights);
  }

  private static List<Matrix3> highest(
      List<Matrix3> turns, ToDoubleFunction<Matrix3> score, double tie) {
    double[] scores = new double[turns.size()];
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < scores.length; k++) {
      scores[k] = score.applyAsDouble(turns.get(k));
      most = Math.max(most, scores[k]);
    }
    List<Matrix3> kept = new ArrayList<>();
    for (int k = 0; k < scores.length; k++) {
      if (scores[k] >= most - tie) {
        kept.add(turns.get(k));
      }
    }
    return kept;
  }

  /** Fixes by the atoms' moments those axes that the group leaves free to turn. */
  private Matrix3 fixFreeAxes() {
    if (group.name().equals(PointGroup.C1) || group.name().family() == Family.CI) {
      Vector3 z = PrincipalAxis.of(points).orElse(Vector3.Z);
      Vector3 y = PrincipalAxis.of(points.stream().map(p -> p.across(z)).toList()).orElse(z);
      return y.cross(z).norm() < 0.5 ? Orientations.about(z) : Orientations.of(z, y.cross(z));
    }
    return switch (group.name().family()) {
      case CS, CN, CNH, SN -> {
        int n = Math.max(group.name().n(), 2);
        double cosine = score(AxisRule.moment(p -> AxisRule.harmonic(p, n, 0)), Matrix3.IDENTITY);
        double sine =
            score(AxisRule.moment(p -> AxisRule.harmonic(p, n, Math.PI / 2)), Matrix3.IDENTITY);
        yield Matrix3.rotation(Vector3.Z, Math.atan2(sine, cosine) / n);
      }
      default -> Matrix3.IDENTITY;
    };
  }

  /** Returns rotations that keep the standard matrices, one for each way of naming the axes. */
  private static List<Matrix3> choices(PointGroup group) {
    if (StandardGroup.isD2(group)) {
      return PointGroup.of(Family.O).matrices();
    }
    int n = group.n();
    double radians =
        switch (group.family()) {
          case CNV, DN, DNH, DND -> Math.PI / n;
          case SN -> 2 * Math.PI / n;
          case T, TD, TH -> Math.PI / 2;
          case CN -> n == 1 ? Math.PI : 0;
          case CS, CI -> Math.PI;
          default -> 0;
        };
    Matrix3 about = Matrix3.rotation(Vector3.Z, radians);
    Matrix3 over = new Matrix3(1, 0, 0, 0, -1, 0, 0, 0, -1);
    return List.of(Matrix3.IDENTITY, about, over, about.times(over));
  }
}
