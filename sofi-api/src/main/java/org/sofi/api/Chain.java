package org.sofi.api;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A chain of a protein or a nucleic acid, as one point for each residue that has coordinates: its
 * Cα atom, or its C4′ atom. Immutable.
 */
public final class Chain {
  /** What a chain is made of. */
  public enum Polymer {
    PROTEIN(4.5),
    NUCLEIC_ACID(8.5);

    private final double longestStep;

    Polymer(double longestStep) {
      this.longestStep = longestStep;
    }

    /**
     * Returns the polymer whose residues an atom stands for, if it does. A calcium ion is no Cα.
     */
    public static Optional<Polymer> tracedBy(String atom, String residue) {
      if (atom.equals("CA") && !residue.equals("CA") && !residue.equals("CAL")) {
        return Optional.of(PROTEIN);
      }
      return atom.equals("C4'") || atom.equals("C4*")
          ? Optional.of(NUCLEIC_ACID)
          : Optional.empty();
    }

    /** Returns how far apart, in ångström, the points of two bonded residues can be. */
    public double longestStep() {
      return longestStep;
    }
  }

  /** Each word is a one-letter code, and then a residue that has it. */
  private static final Map<String, Character> LETTERS =
      Stream.of(
              ("AALA RARG NASN DASP CCYS QGLN EGLU GGLY HHIS IILE LLEU KLYS MMET FPHE PPRO SSER TTHR"
                      + " WTRP YTYR VVAL HHID HHIE HHIP HHSD HHSE HHSP CCYX CCYM DASH EGLH KLYN MMSE USEC"
                      + " AA CC GG UU ADA CDC GDG TDT AADE CCYT GGUA TTHY UURA")
                  .split(" ", -1))
          .collect(Collectors.toUnmodifiableMap(word -> word.substring(1), word -> word.charAt(0)));

  private final String name;
  private final Polymer polymer;
  private final String sequence;
  private final double[] xyz;

  private Chain(String name, Polymer polymer, String sequence, double[] xyz) {
    this.name = name;
    this.polymer = polymer;
    this.sequence = sequence;
    this.xyz = xyz;
  }

  /**
   * Takes a letter for each residue, and x, y and z of each in turn, in ångström. The array is
   * copied.
   *
   * @throws SofiException if the two disagree in length, or a coordinate is not finite
   */
  public static Chain of(String name, Polymer polymer, String sequence, double[] coordinates) {
    if (sequence.isEmpty() || coordinates.length != 3 * sequence.length()) {
      throw new SofiException(
          "chain %s: expected 3 coordinates for each of one or more residues, found %d for %d"
              .formatted(name, coordinates.length, sequence.length()));
    }
    for (int k = 0; k < coordinates.length; k++) {
      if (!Double.isFinite(coordinates[k])) {
        throw new SofiException(
            "chain " + name + ": residue " + (k / 3 + 1) + " has a coordinate that is not finite");
      }
    }
    return new Chain(name, polymer, sequence, coordinates.clone());
  }

  /** Returns the one-letter code of a residue such as ALA, or X. */
  public static char letterOf(String residue) {
    return LETTERS.getOrDefault(residue, 'X');
  }

  public String name() {
    return name;
  }

  public Polymer polymer() {
    return polymer;
  }

  /** Returns the one-letter codes of the residues, with X for any other than the standard ones. */
  public String sequence() {
    return sequence;
  }

  public int size() {
    return sequence.length();
  }

  public Vector3 position(int residue) {
    return new Vector3(xyz[3 * residue], xyz[3 * residue + 1], xyz[3 * residue + 2]);
  }

  /** Tells whether residues are missing just before one, as it is too far from the last. */
  public boolean hasGapBefore(int residue) {
    return residue > 0 && position(residue).distanceTo(position(residue - 1)) > polymer.longestStep;
  }

  /** Returns a copy under another name, with each point p at {@code matrix · p + shift}. */
  public Chain moved(String newName, Matrix3 matrix, Vector3 shift) {
    double[] moved = new double[xyz.length];
    for (int residue = 0; residue < size(); residue++) {
      Vector3 point = matrix.apply(position(residue)).plus(shift);
      moved[3 * residue] = point.x();
      moved[3 * residue + 1] = point.y();
      moved[3 * residue + 2] = point.z();
    }
    return new Chain(newName, polymer, sequence, moved);
  }

  @Override
  public String toString() {
    return "chain " + name + " of " + size() + " residues";
  }
}
