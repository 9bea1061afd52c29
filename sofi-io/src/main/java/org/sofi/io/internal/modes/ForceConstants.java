package org.sofi.io.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sofi.api.SofiException;
import org.sofi.api.internal.math.Rows;

/** Finds the normal modes of a job that stores only its Hessian, in O(atoms³). */
final class ForceConstants {
  /** Keeps the diagonalization to seconds. */
  private static final int MAX_ATOMS = 500;

  /** The wavenumber, in cm⁻¹, of one dalton on a spring of one hartree per bohr². */
  private static final double WAVENUMBER = 5140.487;

  private ForceConstants() {}

  /** Adds the vibrations, from the lowest up, for the lower triangle of a Hessian by rows. */
  static void addModes(FrequencyJob job, double[] triangle) {
    double[] masses = job.masses();
    if (masses.length > MAX_ATOMS) {
      throw new SofiException(
          "%s atoms are past the limit of %s for modes from force constants; give the job's output"
              .formatted(masses.length, MAX_ATOMS));
    }
    double[] scales = new double[3 * masses.length];
    Arrays.setAll(scales, k -> masses[k / 3] > 0 ? 1 / Math.sqrt(masses[k / 3]) : 0);
    RigidMotions rigid = new RigidMotions(job.centres(), masses);
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(scales.length, true, true);
    if (!eigen.decompose(projected(triangle, scales, rigid))) {
      throw new SofiException("the force constants cannot be diagonalized");
    }
    List<Integer> rising = Rows.rising(scales.length, k -> eigen.getEigenvalue(k).real);
    int number = 0;
    for (int k : rising) {
      double[] weighted = Objects.requireNonNull(eigen.getEigenVector(k)).getData();
      double[] moves = new double[scales.length];
      Arrays.setAll(moves, i -> weighted[i] * scales[i]);
      double onGhosts =
          IntStream.range(0, scales.length)
              .mapToDouble(i -> scales[i] == 0 ? weighted[i] * weighted[i] : 0)
              .sum();
      if (rigid.share(weighted) + onGhosts < 0.5) {
        double value = eigen.getEigenvalue(k).real;
        job.add(++number, Math.copySign(WAVENUMBER * Math.sqrt(Math.abs(value)), value), moves);
      }
    }
  }

  /** Returns the mass-weighted Hessian, with translations and rotations projected out. */
  private static DMatrixRMaj projected(double[] triangle, double[] scales, RigidMotions rigid) {
    double[][] rows = new double[scales.length][scales.length];
    for (int i = 0, at = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        rows[i][j] = triangle[at++] * scales[i] * scales[j];
        rows[j][i] = rows[i][j];
      }
    }
    Arrays.stream(rows).forEach(rigid::removeFrom);
    double[][] columns = Rows.transposed(rows);
    Arrays.stream(columns).forEach(rigid::removeFrom);
    return new DMatrixRMaj(columns);
  }
}
