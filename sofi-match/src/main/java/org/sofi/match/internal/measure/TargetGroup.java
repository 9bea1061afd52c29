package org.sofi.match.internal.measure;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;
import org.sofi.match.internal.orientation.OrientationCell;

/** A group to measure against, with its kinds of orbit and its distinct orientations. Immutable. */
final class TargetGroup {
  private record Key(PointGroup group, boolean keepsBonds) {}

  /** The limit on the order of an axis bounds this cache. */
  private static final Map<Key, TargetGroup> KNOWN = new ConcurrentHashMap<>();

  final PointGroup name;
  final ProductTable table;

  /** The kinds of orbit, smallest first. The first has one atom, which the whole group fixes. */
  final List<OrbitType> sites;

  /** The rotations that map the group onto itself, or none if every turn about z does. */
  private final List<Matrix3> normalizer;

  private TargetGroup(Key key) {
    name = key.group;
    // Atoms on the axis of C2 or C2h have all of Cinfv or Dinfh.
    PointGroup finite =
        name.isFinite()
            ? name
            : PointGroup.of(name.family() == Family.CINFV ? Family.CN : Family.CNH, 2);
    table = new ProductTable(finite.matrices());
    normalizer = normalizer(finite);
    sites =
        stabilizers(key.keepsBonds).stream()
            .map(subgroup -> new OrbitType(table, subgroup))
            .sorted(Comparator.comparingInt(OrbitType::size))
            .toList();
  }

  static TargetGroup of(PointGroup group, boolean keepsBonds) {
    return KNOWN.computeIfAbsent(new Key(group, keepsBonds), TargetGroup::new);
  }

  /**
   * Any other subgroup than a site symmetry puts atoms of one orbit at one point, and to part them
   * into several orbits is no worse. Only bonds can forbid that.
   */
  private Collection<BitSet> stabilizers(boolean keepsBonds) {
    if (!name.isFinite()) {
      return List.of(table.fixing(Vector3.ZERO), table.fixing(Vector3.Z)).stream()
          .distinct()
          .toList();
    }
    return keepsBonds ? table.subgroups() : table.siteSymmetries();
  }

  private static List<Matrix3> normalizer(PointGroup group) {
    return switch (group.family()) {
      case T, TD, TH, O, OH -> PointGroup.of(Family.O).matrices();
      case I, IH -> PointGroup.of(Family.I).matrices();
      case DN, DNH ->
          (group.n() == 2 ? PointGroup.of(Family.O) : PointGroup.of(Family.DN, 2 * group.n()))
              .matrices();
      case CNV, DND -> PointGroup.of(Family.DN, 2 * group.n()).matrices();
      default -> List.of();
    };
  }

  /** Tells whether the group is the same in every orientation, as C1 and Ci are. */
  boolean isIsotropic() {
    return name.equals(PointGroup.C1) || name.family() == Family.CI;
  }

  /** Tells whether the direction of z is all there is to an orientation. */
  boolean isAxisOnly() {
    return normalizer.isEmpty();
  }

  /** Covers the distinct orientations. */
  List<OrientationCell> cells(int divisions) {

    return isAxisOnly()
        ? OrientationCell.axes(divisions)
        : OrientationCell.rotations(2 * divisions, normalizer);
  }

  /** Returns the least angle about a symmetry axis that maps the group onto itself. */
  double leastTurnAbout(Vector3 axis) {
    return 2
        * Math.PI
        / normalizer.stream().filter(turn -> turn.apply(axis).distanceTo(axis) < 1e-9).count();
  }

  /** Tells whether two orientations place the symmetry elements alike, within an angle. */
  boolean areAlike(Matrix3 first, Matrix3 second, double radians) {
    Matrix3 between = first.transpose().times(second);
    if (isAxisOnly()) {
      return Math.abs(between.zz()) > Math.cos(radians);
    }
    double trace = 1 + 2 * Math.cos(radians);
    return normalizer.stream().anyMatch(turn -> between.times(turn).trace() > trace);
  }
}
