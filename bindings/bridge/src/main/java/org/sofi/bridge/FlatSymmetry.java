package org.sofi.bridge;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.api.MagneticSymmetry;
import org.sofi.api.Symmetry;

/** A {@link Symmetry} as plain fields, which JNI reads by name. */
public final class FlatSymmetry {
  public final String group;

  /** 0 for an infinite group. */
  public final int order;

  public final int symmetryNumber;
  public final boolean chiral;
  public final boolean polar;
  public final double tolerance;
  public final double maxDeviation;
  public final double[] origin;
  public final double[] principalAxes;
  public final int[] selectedAtoms;

  /** For each atom, the first atom that is equivalent to it. */
  public final int[] equivalentAtoms;

  public final FlatOperations operations;
  public final @Nullable String magneticGroup;
  public final FlatOperations timeReversed;
  public final String[] warnings;

  public FlatSymmetry(Symmetry symmetry) {
    int atoms = symmetry.structure().size();
    group = symmetry.group().name();
    order = symmetry.group().order().orElse(0);
    symmetryNumber = symmetry.symmetryNumber();
    chiral = symmetry.isChiral();
    polar = symmetry.isPolar();
    tolerance = symmetry.tolerance();
    maxDeviation = symmetry.maxDeviation();
    origin = symmetry.origin().toArray();
    principalAxes =
        symmetry.principalAxes().stream()
            .flatMapToDouble(axis -> Arrays.stream(axis.toArray()))
            .toArray();
    selectedAtoms = symmetry.selectedAtoms().stream().mapToInt(Integer::intValue).toArray();
    equivalentAtoms = new int[atoms];
    symmetry.equivalentAtoms().forEach(set -> set.forEach(k -> equivalentAtoms[k] = set.get(0)));
    operations = new FlatOperations(symmetry.operations(), atoms);
    magneticGroup = symmetry.magnetic().map(magnetic -> magnetic.group().name()).orElse(null);
    timeReversed =
        new FlatOperations(
            symmetry.magnetic().map(MagneticSymmetry::timeReversed).orElse(List.of()), atoms);
    warnings = symmetry.warnings().toArray(new String[0]);
  }
}
