package org.sofi.io.internal.modes;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.ReadException;
import org.sofi.io.internal.job.Centre;
import org.sofi.io.internal.text.Line;

/** The sets of modes in an output, of which the last is kept. */
public final class ModeSets {
  /** The atoms to which modes refer. Their masses may be printed after the modes. */
  public record Atoms(List<Centre> centres, Supplier<double[]> masses) {}

  /** Two decimals move a reduced mass by less than this share, and deuterium about doubles it. */
  private static final double ROUNDING = 0.25;

  /** The number of the next mode. */
  int number = 1;

  /** The rows under each heading of the set, which are fewer than its atoms if some are frozen. */
  int rows;

  private final Supplier<@Nullable Atoms> lastGeometry;
  private @Nullable Atoms atoms;
  private @Nullable FrequencyJob job;
  private @Nullable ReadException contradiction;
  private boolean isAnnounced;
  private int sets;

  public ModeSets(Supplier<@Nullable Atoms> lastGeometry) {
    this.lastGeometry = lastGeometry;
  }

  /** Notes that the next modes are a new set. */
  public void announce() {
    isAnnounced = true;
    number = 1;
  }

  boolean hasStarted() {
    return isAnnounced || job != null;
  }

  /** Returns the set to which the modes at this line belong. */
  FrequencyJob current(Line in) {
    if (job == null || isAnnounced) {
      atoms = lastGeometry.get();
      if (atoms == null) {
        throw in.error("found frequencies, but no table of coordinates before them");
      }
      job = new FrequencyJob(atoms.centres);
      isAnnounced = false;
      contradiction = null;
      rows = 0;
      sets++;
    }
    return job;
  }

  /** Psi4 can analyse a Hessian again for other isotopes, and then prints no masses. */
  void checkReducedMass(Line in, double[] vector, double stated) {
    if (atoms == null || Double.isNaN(stated)) {
      return;
    }
    double[] masses = atoms.masses.get();
    double weighted = 0;
    for (int k = 0; k < vector.length; k++) {
      weighted += masses[k / 3] * vector[k] * vector[k];
    }
    if (Math.abs(weighted / Rows.dot(vector, vector) - stated) > ROUNDING * stated) {
      contradiction =
          in.error(
              "the last modes are for other isotopes than the geometry, and no masses are printed; state the isotopes in the job's molecule");
    }
  }

  public Optional<FrequencyJob> last() {
    if (contradiction != null) {
      throw contradiction;
    }
    if (job == null || atoms == null) {
      return Optional.empty();
    }
    job.setMasses(atoms.masses.get());
    return Optional.of(job.lastOf(sets));
  }
}
