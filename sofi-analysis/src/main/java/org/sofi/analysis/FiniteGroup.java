package org.sofi.analysis;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.analysis.internal.group.GeneratedGroup;
import org.sofi.analysis.internal.group.OrientedGroup;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.analysis.internal.group.Subgroups;
import org.sofi.api.Matrix3;
import org.sofi.api.NotAGroupException;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.core.Sofi;

/**
 * A finite point group at some orientation in space, with exactly closed matrices. Immutable.
 *
 * <pre>{@code
 * FiniteGroup group =
 *     FiniteGroup.generatedBy(List.of(FiniteGroup.parse("S4:1,0,0"), FiniteGroup.parse("S4:0,1,0")));
 * group.pointGroup(); // Td
 * }</pre>
 */
public final class FiniteGroup {
  /** The most by which two axes that are cut to three decimals miss their angle, in radians. */
  private static final double THREE_DECIMALS = 0.0025;

  private static final Pattern OPERATION =
      Pattern.compile(
          "(?:(?<mirror>(?:sigma|σ)(?:_?[hvd])?|m)|(?<kind>[CS])(?<n>[1-9]\\d{0,8})(?:\\^(?<p>-?\\d{1,9}))?)"
              + "'{0,2}:(?<axis>.*)",
          Pattern.CASE_INSENSITIVE);

  private final StandardGroup standard;
  private final Matrix3 frame;

  FiniteGroup(StandardGroup standard, Matrix3 frame) {
    this.standard = standard;
    this.frame = frame;
  }

  /**
   * Returns a group in the standard orientation of {@link PointGroup#matrices}.
   *
   * @throws SofiException if it is infinite, or the order of its main axis is past 100,000
   */
  public static FiniteGroup of(PointGroup group) {
    if (!group.isFinite()) {
      throw new SofiException(group + " has infinitely many operations");
    }
    return new FiniteGroup(StandardGroup.of(group), Matrix3.IDENTITY);
  }

  /**
   * Returns the group of all products of some matrices, in their own frame. Their axes or entries
   * need only be right to three decimals.
   *
   * @throws NotAGroupException if they generate no finite group
   */
  public static FiniteGroup generatedBy(List<Matrix3> generators) {
    return generatedBy(generators, THREE_DECIMALS);
  }

  /**
   * As {@link #generatedBy(List)}, for matrices of another accuracy, such as fitted ones.
   *
   * @param tolerance how far an axis may be off, in radians, above 0 and up to 0.1
   */
  public static FiniteGroup generatedBy(List<Matrix3> generators, double tolerance) {
    if (!(tolerance > 0 && tolerance <= 0.1)) {
      throw new IllegalArgumentException(
          "the tolerance must be above 0 and at most 0.1 radians, found " + tolerance);
    }
    OrientedGroup found = new GeneratedGroup(List.copyOf(generators), tolerance).close();
    return new FiniteGroup(found.standard(), found.frame());
  }

  /**
   * Reads an operation: {@code E}, {@code I}, {@code sigma:NORMAL}, {@code Cn:AXIS} or {@code
   * Sn:AXIS}, with a vector as {@code X,Y,Z}. {@code Cn^p} and {@code Sn^p} turn by p/n of a
   * circle. The marks of {@code sigma_h} and {@code C2'} are allowed, and mean nothing more.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static Matrix3 parse(String text) {
    if (text.equalsIgnoreCase("E") || text.equalsIgnoreCase("I")) {
      return text.equalsIgnoreCase("E") ? Matrix3.IDENTITY : Matrix3.INVERSION;
    }
    Matcher parts = OPERATION.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "expected an operation like C3:0,0,1, C5^2:0,0,1, S4:1,0,0, sigma:0,1,0 or I, found \""
              + text
              + "\"");
    }
    Vector3 axis = Vector3.parse(parts.group("axis")).unit();
    if (parts.group("mirror") != null) {
      return Matrix3.reflection(axis);
    }
    int n = Integer.parseInt(parts.group("n"));
    if (n > StandardGroup.MAX_N) {
      throw new IllegalArgumentException(
          text + " is past the limit of " + StandardGroup.MAX_N + " on the order of an axis");
    }
    int p = parts.group("p") == null ? 1 : Integer.parseInt(parts.group("p"));
    return parts.group("kind").equalsIgnoreCase("C")
        ? OperationLabel.rotation(axis, n, p).matrix()
        : OperationLabel.rotoreflection(axis, n, p).matrix();
  }

  public PointGroup pointGroup() {
    return standard.name();
  }

  /** Returns the rotation whose columns are the standard x, y and z axes. */
  public Matrix3 frame() {
    return frame;
  }

  /** Computes the matrices: those of {@link PointGroup#matrices}, turned by the {@link #frame}. */
  public List<Matrix3> matrices() {
    return standard.matrices().stream().map(matrix -> Orientations.place(matrix, frame)).toList();
  }

  /** Computes the label of each of the {@link #matrices}. */
  public List<OperationLabel> labels() {
    return standard.labels(frame);
  }

  /**
   * Tries every member on a structure, unrefined, and returns those whose deviation is within the
   * finder's tolerance. The identity is always among them.
   */
  public List<Operation> operationsOn(Structure structure, Sofi sofi) {
    return matrices().stream()
        .map(matrix -> sofi.match(structure, matrix))
        .filter(operation -> operation.deviation() <= sofi.tolerance())
        .toList();
  }

  /** Computes the conjugacy classes, in the order of the {@link CharacterTable}'s columns. */
  public List<ConjugacyClass> classes() {
    return ConjugacyClass.allOf(standard);
  }

  /** Computes the names of the subgroups by falling order, from this group itself down to C1. */
  public List<PointGroup> subgroups() {
    return Subgroups.names(standard);
  }

  /** Computes every distinct subgroup of one name, in up to O(n²) for an n-fold axis. */
  public List<FiniteGroup> subgroups(PointGroup name) {
    if (!name.isFinite() || standard.order() % name.order().orElseThrow() != 0) {
      return List.of();
    }
    StandardGroup group = new StandardGroup(name);
    return Subgroups.copies(group, standard).stream()
        .map(inner -> new FiniteGroup(group, frame.times(inner)))
        .toList();
  }

  @Override
  public String toString() {
    return standard.name().name();
  }
}
