package org.sofi.io.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sofi.api.NormalModes;
import org.sofi.io.internal.quantum.FchkFile;
import org.sofi.io.internal.text.LineSource;

/** The modes in a formatted checkpoint file, or else those of its force constants. */
public final class FchkModes {
  private static final String COUNT = "Number of Normal Modes";
  private static final String VECTORS = "Vib-Modes";

  /** Holds the frequencies, and then as many values of each other property. */
  private static final String PROPERTIES = "Vib-E2";

  private static final String MODE_MASSES = "Vib-AtMass";
  private static final String MASSES = "Real atomic weights";
  private static final String HESSIAN = "Cartesian Force Constants";

  private static final Set<String> WANTED =
      Set.of(COUNT, VECTORS, PROPERTIES, MODE_MASSES, MASSES, HESSIAN);

  private FchkModes() {}

  public static Optional<FrequencyJob> read(LineSource in) {
    // An optimization stores force constants too, but they are only its estimate.
    List<String> head = in.head(2);
    boolean exactHessian = head.size() > 1 && head.get(1).matches("(?i)\\s*(freq|sp|force)\\b.*");
    FchkFile file = FchkFile.read(in, WANTED, "Number of atoms", NormalModes.MAX_ATOMS);
    if (!file.has(VECTORS) && !(exactHessian && file.has(HESSIAN))) {
      return Optional.empty();
    }
    FrequencyJob job = new FrequencyJob(file.centres());
    int atoms = job.centres().size();
    for (String name : List.of(MASSES, MODE_MASSES)) {
      if (file.has(name) && file.get(name).length == atoms) {
        job.setMasses(file.get(name));
      }
    }
    if (file.has(VECTORS)) {
      addStored(file, job, 3 * atoms);
    } else {
      ForceConstants.addModes(job, file.get(HESSIAN, 3L * atoms * (3 * atoms + 1) / 2));
    }
    return Optional.of(job);
  }

  private static void addStored(FchkFile file, FrequencyJob job, int size) {
    int count =
        file.has(COUNT)
            ? (int) file.get(COUNT, 1)[0]
            : file.get(VECTORS).length / Math.max(size, 1);
    double[] vectors = file.get(VECTORS, (long) count * size);
    double[] frequencies = file.get(PROPERTIES);
    if (frequencies.length < count) {
      throw file.error(PROPERTIES, "expected a frequency for each of " + count + " modes");
    }
    for (int k = 0; k < count; k++) {
      job.add(k + 1, frequencies[k], Arrays.copyOfRange(vectors, k * size, (k + 1) * size));
    }
  }
}
