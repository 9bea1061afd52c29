package org.sofi.analysis.internal.symmetrize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.OrientationFit;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.math.Rows;

/**
 * The nearest positions on which a group acts exactly.
 *
 * <p>For a given frame they are the average of the structure's images, which is an orthogonal
 * projection. So the best frame is the one that keeps most of the structure's squared size, and
 * that is a sum over the operations of their overlaps with the atoms' covariances.
 *
 * @param points the symmetric positions, along the axes of the action's frame
 * @param squaredMoves the sum of the squared distances from the given positions
 */
public record Projection(GroupAction action, List<Vector3> points, double squaredMoves) {
  /** Coordinates this far below the point's distance from the origin are rounding. */
  private static final double ROUNDING = 1e-14;

  /** Returns the best fit of a subgroup of the symmetry found, on Mulliken's axes. */
  public static Projection nearest(Symmetry symmetry, PointGroup name) {
    List<Vector3> given = centred(symmetry);
    return best(GroupAction.all(symmetry, name), given).onMullikensAxes(symmetry, given);
  }

  /** Returns the fit of a subgroup whose standard axes lie along the input's, if there is one. */
  public static Optional<Projection> onInputAxes(Symmetry symmetry, PointGroup name) {
    return GroupAction.onInputAxes(symmetry, name)
        .map(action -> best(List.of(action), centred(symmetry)));
  }

  /**
   * Returns the fit of one copy of a subgroup, on Mulliken's axes. This must be the projection on
   * the whole group found.
   *
   * @param inner the subgroup's axes along those of the whole group
   */
  public Projection within(Symmetry symmetry, PointGroup subgroup, Matrix3 inner) {
    List<Vector3> given = centred(symmetry);
    Projection copy =
        symmetry.group().isFinite()
            ? of(action.restricted(StandardGroup.of(subgroup), inner), given)
            : best(new LinearActions(symmetry).of(subgroup, inner.row(2)), given);
    return copy.onMullikensAxes(symmetry, given);
  }

  /** Returns the best fit of the whole group, on any axes that give its standard matrices. */
  static Projection onAnyAxes(Symmetry symmetry) {
    return best(GroupAction.all(symmetry, symmetry.group()), centred(symmetry));
  }

  /**
   * Returns the fit in the action's own frame. An error in that moves the points only by its
   * square.
   */
  static Projection unturned(GroupAction action, Symmetry symmetry) {
    return of(action, centred(symmetry));
  }

  private static List<Vector3> centred(Symmetry symmetry) {
    Structure structure = symmetry.structure();
    List<Vector3> centred = new ArrayList<>(structure.size());
    for (int atom = 0; atom < structure.size(); atom++) {
      centred.add(structure.position(atom).minus(symmetry.origin()));
    }
    return centred;
  }

  private static Projection best(List<GroupAction> actions, List<Vector3> given) {
    return actions.stream()
        .map(action -> of(fitted(action, given), given))
        .min(Comparator.comparingDouble(Projection::squaredMoves))
        .orElseThrow();
  }

  private Projection onMullikensAxes(Symmetry symmetry, List<Vector3> given) {
    Matrix3 turn = new AxisConvention(this, symmetry.structure()).turn();
    return of(action.restricted(action.group(), turn), given);
  }

  private static GroupAction fitted(GroupAction action, List<Vector3> given) {
    double[] flat = Rows.flat(given);
    List<Matrix3> covariances =
        action.permutations().stream()
            .map(images -> Procrustes.covariance(flat, images.toArray()))
            .toList();
    Matrix3 frame = OrientationFit.best(action.group().matrices(), covariances, action.frame());
    return new GroupAction(action.group(), frame, action.permutations());
  }

  private static Projection of(GroupAction action, List<Vector3> given) {
    List<Vector3> local = new ArrayList<>(given);
    local.replaceAll(action.frame().transpose()::apply);
    Vector3[] points = new Vector3[local.size()];
    double squaredMoves = 0;
    for (int atom = 0; atom < points.length; atom++) {
      if (points[atom] == null) {
        fillOrbit(action, atom, average(action, atom, local), local.get(atom).norm(), points);
      }
      Vector3 move = points[atom].minus(local.get(atom));
      squaredMoves += move.dot(move);
    }
    return new Projection(action, List.of(points), squaredMoves);
  }

  private static Vector3 average(GroupAction action, int atom, List<Vector3> local) {
    Vector3 sum = Vector3.ZERO;
    for (int g = 0; g < action.group().order(); g++) {
      Vector3 image = local.get(action.permutations().get(g).image(atom));
      sum = sum.plus(action.group().matrix(g).transpose().apply(image));
    }
    return sum.times(1.0 / action.group().order());
  }

  private static void fillOrbit(
      GroupAction action, int atom, Vector3 point, double radius, Vector3[] points) {
    double least = ROUNDING * radius;
    for (int g = 0; g < action.group().order(); g++) {
      Vector3 p = action.group().matrix(g).apply(point);
      points[action.permutations().get(g).image(atom)] =
          new Vector3(clean(p.x(), least), clean(p.y(), least), clean(p.z(), least));
    }
  }

  private static double clean(double coordinate, double least) {
    return Math.abs(coordinate) <= least ? 0 : coordinate;
  }

  /** Returns the exactly closed operations, in the input's frame. */
  public List<Operation> operations() {
    StandardGroup group = action.group();
    return IntStream.range(0, group.order())
        .mapToObj(
            g ->
                new Operation(
                    Orientations.place(group.matrix(g), action.frame()),
                    action.permutations().get(g),
                    0,
                    group.label(g, action.frame())))
        .toList();
  }
}
