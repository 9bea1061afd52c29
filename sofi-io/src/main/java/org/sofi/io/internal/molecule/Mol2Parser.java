package org.sofi.io.internal.molecule;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.sofi.api.Vector3;
import org.sofi.io.internal.element.NameReading;
import org.sofi.io.internal.element.NamedAtoms;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;
import org.sofi.io.internal.text.SpeciesNames;

/** Tripos MOL2. A frame is a molecule, of which the sections MOLECULE, ATOM and BOND are read. */
public final class Mol2Parser implements LineParser {
  private static final String MOLECULE = "@<TRIPOS>MOLECULE";
  private static final String ATOM = "@<TRIPOS>ATOM";
  private static final String BOND = "@<TRIPOS>BOND";
  private static final Set<String> WILDCARDS = Set.of("ANY", "HAL", "HET", "HEV");

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean wanted = false;
    while (in.nextRow()) {
      if (in.startsWith(MOLECULE) && !frame.isEmpty()) {
        in.pushBack();
        return;
      }
      if (in.startsWith("@<")) {
        wanted = in.startsWith(MOLECULE) || in.startsWith(ATOM) || in.startsWith(BOND);
      }
      if (wanted) {
        frame.keep();
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    int count = readHeader(in, frame);
    long countLine = in.number;
    boolean hasBonds = in.fields().natural(1) > 0;
    in.expect(ATOM, line -> line.startsWith(ATOM));
    NamedAtoms atoms = new NamedAtoms(frame);
    ConnectionTable table = new ConnectionTable(frame);
    while (in.nextNonBlank() && !in.startsWith(BOND)) {
      if (hasBonds && !in.terminated) {
        throw in.error("the file is cut off: expected the bonds that the counts announce");
      }
      readAtom(in, atoms, frame);
      table.add(in.fields().word(0), in.fields().word(5), Vector3.ZERO);
    }
    table.requireCount(count, countLine);
    while (in.nextNonBlank()) {
      Fields row = in.fields();
      if (row.word(3).equalsIgnoreCase("nc")) {
        // Not connected.
        continue;
      }
      int from = table.atom(row.word(1)).index;
      int to = table.atom(row.word(2)).index;
      atoms.expectBonds();
      atoms.bond(from, to);
      atoms.bond(to, from);
      boolean isAromatic = row.word(3).equalsIgnoreCase("ar");
      table.bond(row.word(1), row.word(2), isAromatic ? BondTable.AROMATIC : row.natural(3));
    }
    atoms.finish();
    table.checkHydrogens(false);
    Supplier<BondTable> listed = frame.bonds;
    frame.bonds =
        () -> SybylCharges.of(listed.get(), table.atoms.stream().map(atom -> atom.label).toList());
  }

  /** Stops on the counts, which follow a name that may be blank or itself a number. */
  private static int readHeader(FrameLines in, FrameBuilder frame) {
    in.next();
    if (!in.startsWith(MOLECULE)) {
      throw in.expected(MOLECULE);
    }
    in.expectNonBlank("the name of the molecule");
    if (in.fields().natural(0) < 0 || in.peek().natural(0) >= 0) {
      frame.title = in.text().strip();
      in.expectNonBlank("the number of atoms");
    }
    return in.count(0);
  }

  private static void readAtom(Line in, NamedAtoms atoms, FrameBuilder frame) {
    Fields row = in.fields();
    Vector3 position = in.vector(2);
    String name = row.word(1);
    String type = row.word(5);
    if (type.isEmpty() || row.isReal(5)) {
      throw in.expected("a number, a name, 3 coordinates and an atom type");
    }
    int dot = type.indexOf('.');
    String stem = dot < 0 ? type : SpeciesNames.symbol(type.substring(0, dot)).orElse(type);
    if (SpeciesNames.isExactSymbol(stem) || SpeciesNames.isDummy(type)) {
      atoms.add(NameReading.certain(SpeciesNames.isDummy(type) ? "X" : stem), type, name, position);
      return;
    }
    NameReading reading = ofForceField(type, name, row.word(7), frame);
    if (reading.isKnown()) {
      frame.note("some atom types are not SYBYL's, so their elements come from types and names");
    }
    atoms.add(reading, type, name, position);
  }

  /** A force field's type is no symbol, even where it spells one: GAFF's cu is a carbon. */
  private static NameReading ofForceField(
      String type, String name, String residue, FrameBuilder frame) {
    String ownResidue = residue.replaceAll("\\d+$", "");
    NameReading named = NameReading.of(name, ownResidue, false);
    boolean isIon = ownResidue.equalsIgnoreCase(name.replaceAll("\\d+$", ""));
    // These types say nothing of the element: SYBYL's wildcards, and ones like opls_135 or M1.
    boolean isMute =
        WILDCARDS.contains(type.toUpperCase(Locale.ROOT)) || type.matches(".{4,}_\\d+|[MY]\\d");
    if (named.isKnown() && (isIon || isMute)) {
      return named;
    }
    NameReading typed = isMute ? NameReading.certain(type) : NameReading.of(type);
    if (type.contains("+")) {
      return NameReading.certain(typed.heavy());
    }
    NameReading both = typed.and(named);
    if (named.isKnown() && !named.allows(both.light()) && !named.allows(both.heavy())) {
      frame.warn("the names and types of some atoms point to different elements; the types decide");
    }
    return both;
  }
}
