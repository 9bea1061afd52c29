package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.List;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.LineSource;

/** The group $atoms of ORCA's .hess file: a count, then each label with its mass and place. */
public final class OrcaHessianParser {

  private OrcaHessianParser() {}

  public static Geometry read(LineSource in) {
    do {
      in.nextWhole("$atoms");
    } while (!in.startsWith("$atoms"));
    return atoms(in);
  }

  /** Reads from the line $atoms on. */
  public static Geometry atoms(LineSource in) {
    Geometry geometry = new Geometry(in.source, in.number);
    in.nextWhole("the number of atoms");
    int count = in.count(0);
    List<Double> masses = new ArrayList<>();
    while (geometry.size() < count) {
      in.nextWhole(count + " atoms");
      geometry.add(
          OrcaInputParser.label(in.fields().word(0)), in.vector(2).times(FrameBuilder.BOHR));
      masses.add(in.real(1, "a mass"));
    }
    geometry.masses = masses.stream().mapToDouble(mass -> mass).toArray();
    return geometry;
  }
}
