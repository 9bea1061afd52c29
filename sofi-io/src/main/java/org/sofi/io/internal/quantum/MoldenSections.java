package org.sofi.io.internal.quantum;

import java.util.Locale;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.frame.TruncationCheck;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Line;

/** A cursor over the sections of a Molden file, each of which starts with its name in brackets. */
public final class MoldenSections {
  private final Line in;
  private final TruncationCheck truncation = new TruncationCheck();
  private boolean atNextHeading;
  private String name = "";
  private String argument = "";

  public MoldenSections(Line in) {
    this.in = in;
  }

  /** Moves to the next heading, past any rows that were not read, if there is one. */
  public boolean next() {
    while (!atNextHeading) {
      if (!in.next()) {
        return false;
      }
      atNextHeading = in.first() == '[';
    }
    atNextHeading = false;
    String heading = in.text().toLowerCase(Locale.ROOT);
    int open = heading.indexOf('[');
    int close = heading.indexOf(']', open);
    if (close < 0 && !in.terminated) {
      throw in.error("the file is cut off inside this heading");
    }
    name = heading.substring(open + 1, close < 0 ? heading.length() : close).strip();
    argument = close < 0 ? "" : heading.substring(close + 1).strip();
    return true;
  }

  /** Returns the section's name in lower case and without brackets, such as {@code fr-coord}. */
  public String name() {
    return name;
  }

  /** Returns what follows the name on its line, in lower case. */
  public String argument() {
    return argument;
  }

  /** Moves the file's cursor to the section's next line that is not blank, if there is one. */
  public boolean nextRow() {
    if (atNextHeading || !in.nextNonBlank()) {
      return false;
    }
    atNextHeading = in.first() == '[';
    truncation.add(in);
    return !atNextHeading;
  }

  /** Returns the ångströms in a unit of the section's coordinates. */
  private double unit() {
    if (name.equals("fr-coord") || argument.matches("\\(?\\s*+(au|a\\.u\\.?|bohrs?)\\b.*")) {
      return FrameBuilder.BOHR;
    }
    if (argument.contains("ang")) {
      return 1;
    }
    throw in.expected("Angs or AU after [Atoms]");
  }

  /** Reads the rows of [Atoms] or [FR-COORD]. */
  public Geometry atoms() {
    Geometry geometry = new Geometry(in.source, in.number);
    double unit = unit();
    while (nextRow()) {
      String label = in.fields().word(0);
      if (name.equals("atoms")) {
        double charge = in.real(2, "a label, a serial number, an atomic number and 3 coordinates");
        label = charge == 0 ? AtomLabels.DUMMY : AtomLabels.orByCharge(label, charge);
      }
      geometry.add(label, in.vector(name.equals("atoms") ? 3 : 1).times(unit));
    }
    return geometry;
  }
}
