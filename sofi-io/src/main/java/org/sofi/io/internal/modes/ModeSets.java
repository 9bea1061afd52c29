package org.sofi.io.internal.modes;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.job.Centre;
import org.sofi.io.internal.text.Line;

/** The sets of modes in an output, of which the last is kept. */
public final class ModeSets {
  /** The atoms to which modes refer. Their masses may be printed after the modes. */
  public record Atoms(List<Centre> centres, Supplier<double[]> masses) {}

  /** The number of the next mode. */
  int number = 1;

  /** The rows under each heading of the set, which are fewer than its atoms if some are frozen. */
  int rows;

  private final Supplier<@Nullable Atoms> lastGeometry;
  private @Nullable Atoms atoms;
  private @Nullable FrequencyJob job;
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
      rows = 0;
      sets++;
    }
    return job;
  }

  public Optional<FrequencyJob> last() {
    if (job == null || atoms == null) {
      return Optional.empty();
    }
    job.setMasses(atoms.masses.get());
    return Optional.of(job.lastOf(sets));
  }
}
