package org.sofi.io.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.Geometry.Centre;
import org.sofi.io.internal.quantum.MoldenSections;
import org.sofi.io.internal.text.Line;

/** The modes in the sections [FREQ], [FR-COORD] and [FR-NORM-COORD] of a Molden file. */
public final class MoldenModes {
  /** The displacements under one heading, and its line. */
  private record Vibration(long line, List<Vector3> moves) {}

  private final Line in;
  private final MoldenSections file;
  private List<Centre> centres = List.of();
  private final List<Double> frequencies = new ArrayList<>();
  private final List<Vibration> vibrations = new ArrayList<>();

  private MoldenModes(Line in) {
    this.in = in;
    this.file = new MoldenSections(in);
  }

  public static Optional<FrequencyJob> read(Line in) {
    MoldenModes reader = new MoldenModes(in);
    while (reader.file.next()) {
      switch (reader.file.name()) {
        case "freq" -> reader.readFrequencies();
        case "fr-coord" -> reader.centres = reader.file.atoms().centres();
        case "fr-norm-coord" -> reader.readVibrations();
        default -> {}
      }
    }
    return reader.frequencies.isEmpty() ? Optional.empty() : Optional.of(reader.job());
  }

  /** Some programs write an imaginary frequency with an i, in place of a minus sign. */
  private void readFrequencies() {
    frequencies.clear();
    while (file.nextRow()) {
      String text = in.text().strip();
      boolean imaginary = text.endsWith("i") || text.startsWith("i");
      if (imaginary) {
        in.replace(text.replace("i", ""));
      }
      double value = in.real(0, "a frequency");
      frequencies.add(imaginary ? -Math.abs(value) : value);
    }
  }

  private void readVibrations() {
    vibrations.clear();
    while (file.nextRow()) {
      if (in.fields().word(0).toLowerCase(Locale.ROOT).startsWith("vibration")) {
        vibrations.add(new Vibration(in.number, new ArrayList<>()));
      } else if (vibrations.isEmpty()) {
        throw in.expected("\"vibration 1\"");
      } else {
        vibrations.get(vibrations.size() - 1).moves.add(in.vector(0));
      }
    }
  }

  private FrequencyJob job() {
    if (centres.isEmpty() || vibrations.size() != frequencies.size()) {
      throw new ReadException(
          in.source,
          0,
          "[FREQ] has %s frequencies, [FR-NORM-COORD] %s vibrations and [FR-COORD] %s atoms"
              .formatted(frequencies.size(), vibrations.size(), centres.size()));
    }
    FrequencyJob job = new FrequencyJob(centres);
    job.mayBeMassWeighted();
    for (int k = 0; k < vibrations.size(); k++) {
      List<Vector3> moves = vibrations.get(k).moves;
      if (moves.size() != centres.size()) {
        throw new ReadException(
            in.source,
            vibrations.get(k).line,
            "expected the displacements of " + centres.size() + " atoms, found " + moves.size());
      }
      job.add(k + 1, frequencies.get(k), Rows.flat(moves));
    }
    return job;
  }
}
