package org.sofi.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.sofi.api.internal.support.ComputedList;
import org.sofi.api.internal.support.DeferredList;
import org.sofi.api.internal.support.Orbits;

/** The result of a search: a true point group with its operations. Immutable. */
public final class Symmetry {
  private final Structure structure;
  private final Vector3 origin;
  private final double tolerance;
  private final PointGroup group;
  private final List<Vector3> principalAxes;
  private final List<Operation> operations;
  private final Extras extras;

  /** The parts that only some results have. There is a selection only after a cutoff. */
  private record Extras(
      Optional<List<Integer>> selection,
      Optional<MagneticSymmetry> magnetic,
      Supplier<List<String>> warnings) {
    static final Extras NONE = new Extras(Optional.empty(), Optional.empty(), List::of);
  }

  private Symmetry(
      Structure structure,
      Vector3 origin,
      double tolerance,
      PointGroup group,
      List<Vector3> principalAxes,
      List<Operation> operations,
      Extras extras) {
    this.structure = structure;
    this.origin = origin;
    this.tolerance = tolerance;
    this.group = group;
    this.principalAxes = List.copyOf(principalAxes);
    this.operations = operations instanceof DeferredList ? operations : List.copyOf(operations);
    this.extras = extras;
  }

  /** Assembles a result from its parts, which are not checked. */
  public static Symmetry of(
      Structure structure,
      Vector3 origin,
      double tolerance,
      PointGroup group,
      List<Vector3> principalAxes,
      List<Operation> operations) {
    return new Symmetry(
        structure, origin, tolerance, group, principalAxes, operations, Extras.NONE);
  }

  /** Returns this result with its {@link #selectedAtoms} set. */
  public Symmetry withSelectedAtoms(List<Integer> atoms) {
    return with(new Extras(Optional.of(List.copyOf(atoms)), extras.magnetic, extras.warnings));
  }

  public Symmetry withMagnetic(MagneticSymmetry magnetic) {
    return with(new Extras(extras.selection, Optional.ofNullable(magnetic), extras.warnings));
  }

  public Symmetry withWarnings(List<String> warnings) {
    List<String> copy = List.copyOf(warnings);
    return withWarningsFrom(() -> copy);
  }

  /** Returns this result with warnings that are computed on each call, by any thread. */
  public Symmetry withWarningsFrom(Supplier<List<String>> warnings) {
    return with(new Extras(extras.selection, extras.magnetic, Objects.requireNonNull(warnings)));
  }

  private Symmetry with(Extras other) {
    return new Symmetry(structure, origin, tolerance, group, principalAxes, operations, other);
  }

  /** Returns the atoms searched, which the permutations count: all, or those within a cutoff. */
  public Structure structure() {
    return structure;
  }

  /** Returns the index in the input of each atom of {@link #structure}. */
  public List<Integer> selectedAtoms() {
    return extras.selection.orElseGet(() -> new ComputedList<>(structure.size(), atom -> atom));
  }

  public Vector3 origin() {
    return origin;
  }

  public double tolerance() {
    return tolerance;
  }

  public PointGroup group() {
    return group;
  }

  /**
   * Returns the axes of highest order: the line of a linear structure, the normal for Cs, and none
   * for C1, Ci and Kh.
   */
  public List<Vector3> principalAxes() {
    return principalAxes;
  }

  /**
   * Returns every operation, the identity first. An infinite group lists a finite subgroup. The
   * operations may be computed when one is first read, so the group alone can cost less.
   */
  public List<Operation> operations() {
    return operations;
  }

  /**
   * Returns the largest deviation. It exceeds the tolerance only if products of the operations
   * found had to be added to complete the group.
   */
  public double maxDeviation() {
    double largest = 0;
    for (Operation operation : operations) {
      largest = Math.max(largest, operation.deviation());
    }
    return largest;
  }

  /** Computes the sets of atoms that the operations exchange, each in ascending order. */
  public List<List<Integer>> equivalentAtoms() {
    return Orbits.of(
        structure.size(),
        operations.size(),
        (g, atom) -> operations.get(g).permutation().image(atom));
  }

  /** Returns the group's {@link PointGroup#symmetryNumber rotational symmetry number}. */
  public int symmetryNumber() {
    return group.symmetryNumber();
  }

  public boolean isChiral() {
    return group.isChiral();
  }

  public boolean isPolar() {
    return group.isPolar();
  }

  /** Returns the magnetic group, if a constraint {@link Constraint#isMagnetic is magnetic}. */
  public Optional<MagneticSymmetry> magnetic() {
    return extras.magnetic;
  }

  /** Returns what the user should know about this result, such as a tolerance that is too wide. */
  public List<String> warnings() {
    return List.copyOf(extras.warnings.get());
  }

  @Override
  public String toString() {
    return group + " with " + operations.size() + " operations on " + structure;
  }
}
