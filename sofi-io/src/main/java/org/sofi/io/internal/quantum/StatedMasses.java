package org.sofi.io.internal.quantum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** The masses that a section of an input file gives some of its atoms, which count from 1. */
final class StatedMasses {
  private final FrameBuilder frame;

  /** The index in the frame of each atom that the program counts. A ghost is one, a dummy not. */
  final int[] atoms;

  private final double[] masses;

  StatedMasses(FrameBuilder frame) {
    this.frame = frame;
    atoms =
        IntStream.range(0, frame.size())
            .filter(
                atom ->
                    !SpeciesNames.isDummy(frame.speciesOf(atom))
                        || frame.speciesOf(atom).equals(AtomLabels.DUMMY))
            .toArray();
    masses = new double[frame.size()];
    Arrays.setAll(masses, atom -> Elements.mass(frame.speciesOf(atom)).orElse(0));
  }

  /** A mass of 0 leaves the atom its usual one. */
  void set(long number, double mass, Line in) {
    if (number < 1 || number > atoms.length || !(mass >= 0 && mass < 1000)) {
      throw in.expected("the mass of one of the " + atoms.length + " atoms");
    }
    if (mass > 0) {
      masses[atoms[(int) number - 1]] = mass;
    }
  }

  void apply() {
    frame.nameIsotopes(masses);
  }
}
