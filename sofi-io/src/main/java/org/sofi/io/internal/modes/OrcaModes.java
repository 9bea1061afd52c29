package org.sofi.io.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sofi.api.NormalModes;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.quantum.OrcaHessianParser;
import org.sofi.io.internal.text.LineSource;

/** The modes in ORCA's output and in its {@code .hess} file. Both list 3N, counted from 0. */
public final class OrcaModes {
  private final LineSource in;
  private final List<Double> frequencies = new ArrayList<>();

  private OrcaModes(LineSource in) {
    this.in = in;
  }

  /** Reads one set of an output, from the heading of its frequencies on. */
  public static void readOutput(ModeTables sets, LineSource in) {
    sets.announce();
    FrequencyJob job = sets.current(in);
    OrcaModes reader = new OrcaModes(in);
    reader.skipTo("0:", "no rows");
    in.pushBack();
    reader.readFrequencies();
    reader.skipTo("NORMAL MODES", "no NORMAL MODES");
    reader.addTo(job, reader.readVectors());
  }

  public static Optional<FrequencyJob> readHessian(LineSource in) {
    OrcaModes reader = new OrcaModes(in);
    double[][] vectors = {};
    Geometry atoms = new Geometry(in.source, 0);
    while (in.next()) {
      // The line after each name gives the size.
      if (in.startsWith("$atoms")) {
        atoms = OrcaHessianParser.atoms(in);
      } else if (in.startsWith("$vibrational_frequencies") && in.nextRow()) {
        reader.readFrequencies();
      } else if (in.startsWith("$normal_modes") && in.nextRow()) {
        vectors = reader.readVectors();
      }
    }
    if (vectors.length == 0) {
      return Optional.empty();
    }
    FrequencyJob job = new FrequencyJob(atoms.centres());
    job.setMasses(atoms.masses);
    reader.addTo(job, vectors);
    return Optional.of(job);
  }

  private void skipTo(String start, String lack) {
    if (!in.moveTo(line -> line.startsWith(start))) {
      throw in.error("the last frequencies have " + lack + " after them");
    }
  }

  private void readFrequencies() {
    frequencies.clear();
    while (in.nextNonBlank()) {
      if (!in.fields().word(0).replace(":", "").equals(Integer.toString(frequencies.size()))) {
        in.pushBack();
        return;
      }
      if (frequencies.size() == 3 * NormalModes.MAX_ATOMS) {
        throw in.error(
            "the job is past the limit of " + NormalModes.MAX_ATOMS + " atoms for modes");
      }
      frequencies.add(in.real(1, "a frequency"));
    }
  }

  /** Reads a square matrix that is printed a few columns at a time, and returns its columns. */
  private double[][] readVectors() {
    int size = frequencies.size();
    double[][] vectors = new double[size][];
    for (int first = 0, width; first < size; first += width) {
      nextNumbered(first, "mode");
      width = Math.min(in.fields().count, size - first);
      for (int k = 0; k < width; k++) {
        vectors[first + k] = new double[size];
      }
      for (int row = 0; row < size; row++) {
        nextNumbered(row, "row");
        for (int k = 0; k < width; k++) {
          vectors[first + k][row] = in.real(k + 1, "a displacement");
        }
      }
    }
    return vectors;
  }

  /** Passes over words, such as the labels that ORCA 6 puts under the numbers of the modes. */
  private void nextNumbered(int number, String noun) {
    if (!in.moveTo(line -> line.fields().natural(0) >= 0)) {
      throw in.error("the file is cut off inside the normal modes");
    }
    if (in.fields().natural(0) != number) {
      throw in.expected(noun + " " + number + " of the normal modes");
    }
  }

  private void addTo(FrequencyJob job, double[][] vectors) {
    int atoms = job.centres().size();
    if (vectors.length != 3 * atoms || vectors.length != frequencies.size()) {
      throw in.error(
          "found %s modes for %s atoms, where there should be three for each"
              .formatted(vectors.length, atoms));
    }
    for (int k = 0; k < vectors.length; k++) {
      job.add(k, frequencies.get(k), vectors[k]);
    }
  }
}
