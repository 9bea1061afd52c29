package org.sofi.io.internal.quantum;

import java.util.regex.Pattern;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** Q-Chem input. A frame is a job whose $molecule section lists atoms. */
public final class QChemInputParser implements LineParser {
  private static final String MOLECULE = "$molecule";
  private static final Pattern BOHR = Pattern.compile("^\\s*+input_bohr[\\s=]++(true|1)\\b");
  private static final Pattern ISOTOPES = Pattern.compile("^\\s*+isotopes[\\s=]++(true|1)\\b");

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    String section = "";
    boolean hasMolecule = false;
    boolean isReadBack = false;
    while (in.nextNonBlank() && !in.startsWith("@@@")) {
      String word = Keywords.first(in);
      section = word.startsWith("$") ? word : section;
      hasMolecule |= section.equals(MOLECULE);
      isReadBack |= section.equals(MOLECULE) && word.equals("read");
      frame.keep();
    }
    if (!frame.isEmpty() && (!hasMolecule || (isReadBack && !frame.context.isEmpty()))) {
      frame.discard();
    }
    frame.context = "a later job";
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    in.skipComments('!');
    in.expect(MOLECULE, Keywords.starting(MOLECULE));
    readMolecule(in, frame);
    FrameLines isotopes = in.fromStart();
    if (frame.usesMasses
        && in.mentions(ISOTOPES)
        && isotopes.moveTo(Keywords.starting("$isotopes"))) {
      readIsotopes(isotopes, frame);
    }
  }

  /** After the number of sets, each has a count and then that many atoms with their masses. */
  private static void readIsotopes(FrameLines in, FrameBuilder frame) {
    in.expectNonBlank("the number of sets of isotopes");
    if (in.fields().natural(0) > 1) {
      frame.note("read the first of the sets of masses in $isotopes");
    }
    in.expectNonBlank("the number of atoms with other masses");
    StatedMasses masses = new StatedMasses(frame);
    for (int left = in.count(0); left > 0; left--) {
      in.expectNonBlank("an atom's number and mass");
      masses.set(in.fields().natural(0), in.fields().real(1), in);
    }
    masses.apply();
  }

  private static void readMolecule(FrameLines in, FrameBuilder frame) {
    MoleculeRows rows = new MoleculeRows();
    rows.isBohr = in.mentions(BOHR);
    boolean isFirst = true;
    for (in.expectNonBlank("$end"); in.first() != '$'; in.expectNonBlank("$end")) {

      String word = Keywords.first(in);
      if (word.equals("read")) {
        throw in.error(Keywords.ELSEWHERE);
      } else if (word.equals("****")) {
        frame.note("read the first of the structures in $molecule");
        isFirst = false;
      } else if (in.text().contains("=") || (in.fields().count == 2 && !in.fields().isReal(0))) {
        defineVariable(in, rows);
      } else if (isFirst && !word.startsWith("--") && !MoleculeRows.isChargeAndMultiplicity(in)) {
        boolean isGhost = word.startsWith("@") || word.equals("gh");
        rows.add(in, isGhost ? AtomLabels.DUMMY : frame.species(in.fields().word(0)));
      }
    }
    rows.addTo(frame);
  }

  /** A name and a number with no equals sign could also be what is left of an atom. */
  private static void defineVariable(Line in, MoleculeRows rows) {
    if (rows.variables.areAllDefined() && !in.text().contains("=") && !in.startsWith("--")) {
      throw in.expected("an element and 3 coordinates");
    }
    rows.variables.define(in.text());
  }
}
