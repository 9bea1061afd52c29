package org.sofi.analysis.internal.group;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.SofiException;
import org.sofi.api.internal.math.AxisAngle;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.Subgroup;

/** A finite group in its standard orientation, whose members are known by their indexes. */
public final class StandardGroup {
  /** Keeps the list of matrices and labels within about 100 MB. */
  public static final int MAX_N = 100_000;

  /** Matrices that are equal in theory are this close, and distinct members are far beyond it. */
  private static final double EXACT = 1e-8;

  /** Every angle of a polyhedral group is a whole number of sixtieths of a circle. */
  private static final int POLYHEDRAL_STEPS = 60;

  /** A batch asks for the same few groups again and again. Larger ones are not kept. */
  private static final int MAX_KEPT_N = 12;

  private static final Map<PointGroup, StandardGroup> KEPT = new ConcurrentHashMap<>();

  private final PointGroup name;
  private final List<Matrix3> matrices;
  private final int steps;

  /** For a group with a main axis, the member in each {@link #slot}, or -1. */
  private final int[] slots;

  private final List<Integer> generators;

  /**
   * In a polyhedral group, where {@link #nearest} is a scan, each product so far plus one. Threads
   * that race here write the same value.
   */
  private final byte[] products;

  /** Builds a group of any size. Names from users go through {@link #of}. */
  public StandardGroup(PointGroup name) {
    this.name = name;
    this.matrices = name.matrices();
    this.steps = isPolyhedral() ? POLYHEDRAL_STEPS : 2 * Math.max(name.n(), 1);
    this.products = new byte[isPolyhedral() ? order() * order() : 0];
    this.slots = new int[4 * steps];
    Arrays.fill(slots, -1);
    for (int member = 0; member < order(); member++) {
      slots[slot(matrices.get(member))] = member;
    }
    Subgroup reached = new Subgroup(this::product);
    for (int member = 1; reached.order() < order(); member++) {
      reached.add(member);
    }
    this.generators = Arrays.stream(reached.generators()).boxed().toList();
  }

  /**
   * Returns a finite group, or the finite subgroup that represents an infinite one. That subgroup
   * distinguishes angular momenta up to 2, which is enough for vectors and quadratic functions.
   */
  public static StandardGroup of(PointGroup group) {
    if (group.n() > MAX_N) {
      throw new SofiException(
          group + " is past the limit of " + MAX_N + " on the order of an axis");
    }
    PointGroup finite = InfiniteGroups.sample(group, 6);
    return finite.n() <= MAX_KEPT_N
        ? KEPT.computeIfAbsent(finite, StandardGroup::new)
        : new StandardGroup(finite);
  }

  public PointGroup name() {
    return name;
  }

  public boolean isPolyhedral() {
    return switch (name.family()) {
      case T, TD, TH, O, OH, I, IH -> true;
      default -> false;
    };
  }

  /** Tells whether a group is D2 or D2h, in which any of the three axes could be z. */
  public static boolean isD2(PointGroup group) {
    return group.n() == 2 && (group.family() == Family.DN || group.family() == Family.DNH);
  }

  public int order() {
    return matrices.size();
  }

  public List<Matrix3> matrices() {
    return matrices;
  }

  public Matrix3 matrix(int member) {
    return matrices.get(member);
  }

  /** Returns at most five members that generate the group. */
  public List<Integer> generators() {
    return generators;
  }

  /** Labels a member of the group when its axes are those of a frame. */
  public OperationLabel label(int member, Matrix3 frame) {
    AxisAngle turn = AxisAngle.of(matrix(member));
    return new AxisAngle(turn.proper(), frame.apply(turn.axis()), turn.radians()).label(steps);
  }

  public List<OperationLabel> labels(Matrix3 frame) {
    return IntStream.range(0, order()).mapToObj(member -> label(member, frame)).toList();
  }

  /** Returns the member that a matrix is near, if it is near any; otherwise any member or -1. */
  public int nearest(Matrix3 matrix) {
    return isPolyhedral() ? Orientations.nearest(matrix, matrices) : slots[slot(matrix)];
  }

  public boolean contains(Matrix3 matrix) {
    int member = nearest(matrix);
    return member >= 0 && matrix(member).distanceTo(matrix) < EXACT;
  }

  /** Tells whether another group, placed in a frame, lies within this one. */
  public boolean contains(StandardGroup other, Matrix3 frame) {
    return other.generators.stream()
        .allMatch(g -> contains(Orientations.place(other.matrix(g), frame)));
  }

  public int product(int second, int first) {
    if (products.length == 0) {
      return nearest(matrix(second).times(matrix(first)));
    }
    int at = second * order() + first;
    if (products[at] == 0) {
      products[at] = (byte) (1 + nearest(matrix(second).times(matrix(first))));
    }
    return products[at] - 1;
  }

  /** Returns all products of the given members. */
  BitSet closure(List<Integer> members) {
    Subgroup group = new Subgroup(this::product);
    members.forEach(group::add);
    return group.toBitSet();
  }

  /** A matrix that keeps the z axis is fixed by an angle, its handedness and the sign of z. */
  private int slot(Matrix3 m) {
    return 4 * azimuth(m, steps) + (m.isProper() ? 0 : 1) + (m.zz() > 0 ? 0 : 2);
  }

  /** Returns how many steps of a circle about z a matrix moves the x axis, from 0. */
  public static int azimuth(Matrix3 m, int steps) {
    return Math.floorMod(Math.round(Math.atan2(m.yx(), m.xx()) * steps / (2 * Math.PI)), steps);
  }
}
