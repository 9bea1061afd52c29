package org.sofi.io.internal.quantum;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.Line;

/**
 * Finds the atoms of Psi4's fchk that may have a core potential. Psi4 takes the core's electrons
 * off their atomic numbers, so iodine is written as manganese, and only the basis set shows it: a
 * 1s shell needs an exponent that grows as the square of the nuclear charge.
 */
final class Psi4Cores {
  /** Even a minimal all-electron set has an exponent above this many times Z². */
  private static final double LEAST_TIGHT = 1.2;

  /** The def2 and -PP families keep tight functions beside a potential, but below this. */
  private static final double LEAST_TIGHT_IN_LARGE_SETS = 22;

  static final List<String> ARRAYS =
      List.of("Number of primitives per shell", "Shell to atom map", "Primitive exponents");

  private Psi4Cores() {}

  /** Takes the line that names the basis set, and a file that has kept {@link #ARRAYS}. */
  static void warn(String job, FchkFile file, Geometry geometry) {
    double[] atomicNumbers = file.find(FchkFile.NUMBERS);
    boolean isLargeSet = job.matches("(?i).*(def2-|dhf-|-pp\\b).*");
    double[] primitives = file.find(ARRAYS.get(0));
    double[] atoms = file.find(ARRAYS.get(1));
    double[] exponents = file.find(ARRAYS.get(2));
    double[] tightest = new double[atomicNumbers.length];
    int next = 0;
    for (int shell = 0; shell < Math.min(atoms.length, primitives.length); shell++) {
      int atom = (int) atoms[shell] - 1;
      for (int k = 0; k < primitives[shell] && next < exponents.length; k++, next++) {
        if (atom >= 0 && atom < tightest.length) {
          tightest[atom] = Math.max(tightest[atom], exponents[next]);
        }
      }
    }
    Set<String> doubtful = new LinkedHashSet<>();
    for (int atom = 0; atom < tightest.length; atom++) {
      double z = atomicNumbers[atom];
      double least = isLargeSet && z > 2 ? LEAST_TIGHT_IN_LARGE_SETS : LEAST_TIGHT;
      if (tightest[atom] > 0 && tightest[atom] < least * z * z) {
        doubtful.add(geometry.label(atom) + " " + (atom + 1));
      }
    }
    if (!doubtful.isEmpty()) {
      geometry.warnings.add(
          "Psi4 writes an atom with a core potential as a lighter element, so these may be wrong: "
              + Line.listed(doubtful)
              + "; give the job's Molden file or output");
    }
  }
}
