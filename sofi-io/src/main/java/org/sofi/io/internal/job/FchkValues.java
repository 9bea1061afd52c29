package org.sofi.io.internal.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.quantum.AtomLabels;
import org.sofi.io.internal.quantum.FchkSections;
import org.sofi.io.internal.text.Line;

/** The atoms of a formatted checkpoint file, and those of its arrays that a reader asks for. */
public final class FchkValues {
  private static final String NUMBERS = "Atomic numbers";
  private static final String CHARGES = "Nuclear charges";
  private static final String COORDINATES = "Current cartesian coordinates";

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and too large to box.
  private record Section(long line, double[] values) {}

  private final String source;
  private final Map<String, Section> sections = new HashMap<>();

  /**
   * Reads to the end of the file.
   *
   * @param limits the most that each of some single values may be. They precede the large arrays
   */
  public FchkValues(Line in, Set<String> wanted, Map<String, Integer> limits) {
    this.source = in.source;
    FchkSections file = new FchkSections(in);
    while (file.next()) {
      String name = file.name();
      if (limits.containsKey(name)) {
        if (Arrays.stream(file.numbers()).anyMatch(value -> value > limits.get(name))) {
          throw in.error(Line.quote(name) + " is past the limit of " + limits.get(name));
        }
      } else if (wanted.contains(name) || List.of(NUMBERS, CHARGES, COORDINATES).contains(name)) {
        // Q-Chem repeats the coordinates and the orbitals at each step of an optimization.
        sections.put(name, new Section(file.line(), file.numbers()));
      }
    }
  }

  public boolean has(String name) {
    return sections.containsKey(name);
  }

  /** Returns an array that has to be there. */
  public double[] get(String name) {
    Section section = sections.get(name);
    if (section == null) {
      throw new ReadException(source, 0, "the file lacks " + Line.quote(name));
    }
    return section.values;
  }

  /** Returns an array that has to be there, with this length. */
  public double[] get(String name, long length) {
    double[] values = get(name);
    if (values.length != length) {
      throw error(name, "expected " + length + " values, found " + values.length);
    }
    return values;
  }

  /** Returns a failure at the heading of an array. */
  public ReadException error(String name, String reason) {
    Section section = sections.get(name);
    return new ReadException(
        source, section == null ? 0 : section.line, Line.quote(name) + ": " + reason);
  }

  /** Returns the atoms. A ghost keeps its atomic number in the file, and has no charge. */
  public List<Centre> centres() {
    double[] numbers = get(NUMBERS);
    double[] charges = has(CHARGES) ? get(CHARGES, numbers.length) : numbers;
    double[] xyz = get(COORDINATES, 3L * numbers.length);
    List<Centre> centres = new ArrayList<>();
    for (int k = 0; k < numbers.length; k++) {
      centres.add(
          Centre.of(
              AtomLabels.ofNumber(charges[k] == 0 ? 0 : numbers[k]),
              new Vector3(xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]).times(FrameBuilder.BOHR)));
    }
    return centres;
  }
}
