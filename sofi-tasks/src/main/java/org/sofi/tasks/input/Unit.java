package org.sofi.tasks.input;

import org.sofi.analysis.Spacing;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;

/** A unit of the coordinates that the user names, and what is done when none is named. */
public enum Unit {
  ANGSTROM(1),
  NM(10),
  /** CODATA 2018. */
  BOHR(0.529177210903),
  PM(0.01);

  /** In ångström, no typical bond is shorter: that of H2 is 0.74. */
  private static final double SHORTEST_BOND = 0.7;

  final double inAngstrom;

  Unit(double inAngstrom) {
    this.inAngstrom = inAngstrom;
  }

  static Unit named(String name) {
    for (Unit unit : values()) {
      if (unit.name().equalsIgnoreCase(name)) {
        return unit;
      }
    }
    throw new IllegalArgumentException("expected nm, bohr, pm or angstrom, found \"" + name + "\"");
  }

  /**
   * Scales the default lengths of a frame whose atoms are too close for ångström. The scale is a
   * power of ten, so that nanometres give the very answers of ångström.
   */
  static Input judged(Input frame) {
    Structure atoms = frame.whole();
    if (isFirstAtomApart(atoms)) {
      return frame;
    }
    double spacing = Spacing.typical(atoms);
    if (spacing >= SHORTEST_BOND || spacing == 0) {
      return frame;
    }
    double scale = Math.pow(10, Math.floor(Math.log10(spacing / SHORTEST_BOND)));
    return frame
        .withScale(scale)
        .warned(
            Message.note(
                "the atoms are too close for ångström, so default lengths are scaled by %s; --unit NAME converts the coordinates",
                Text.exact(scale)));
  }

  /** Settles an ordinary frame in one pass. A lone atom may still be near its images. */
  private static boolean isFirstAtomApart(Structure atoms) {
    Vector3 first = atoms.position(0);
    double least = Double.POSITIVE_INFINITY;
    for (int atom = 1; atom < atoms.size(); atom++) {
      Vector3 offset = atoms.position(atom).minus(first);
      least = Math.min(least, offset.dot(offset));
    }
    return least >= SHORTEST_BOND * SHORTEST_BOND && atoms.size() > 1;
  }
}
