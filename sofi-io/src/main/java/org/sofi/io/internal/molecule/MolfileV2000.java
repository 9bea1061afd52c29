package org.sofi.io.internal.molecule;

import java.util.regex.Pattern;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.molecule.ConnectionTable.Atom;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** A V2000 connection table, of which the atoms, their isotopes and their valences are read. */
final class MolfileV2000 {
  private final FrameBuilder frame;
  private final ConnectionTable table;
  private boolean hasIsotopeLine;

  private MolfileV2000(FrameBuilder frame) {
    this.frame = frame;
    this.table = new ConnectionTable(frame);
  }

  /** Starts on the counts line. */
  static void read(FrameLines in, FrameBuilder frame) {
    long countLine = in.number;
    boolean versioned = in.text().contains("V2000");
    int count = count(in);
    MolfileV2000 molfile = new MolfileV2000(frame);
    while (in.nextNonBlank()
        && (isAtom(in) || (molfile.table.atoms.size() < count && !isBondOrProperty(in)))) {
      molfile.readAtom(in);
    }
    molfile.table.requireCount(count, countLine);
    if (!molfile.readRest(in) && versioned) {
      throw in.error("the molecule is cut off: expected \"M  END\" after this line");
    }
    molfile.table.addAtoms();
    molfile.table.checkHydrogens(true);
  }

  /** The count has three columns, and past 99 bonds their count touches it. */
  private static int count(Line in) {
    String first = in.fields().word(0);
    return Integer.parseInt(
        first.length() > 3 ? first.substring(0, Math.min(3, first.length() - 3)) : first);
  }

  static boolean isAtom(Line in) {
    return inColumns(in)
        || (in.fields().areReal(0, 3) && in.fields().count > 3 && !in.fields().isReal(3));
  }

  private static boolean inColumns(Line in) {
    return in.columns(6, 6).equals(".")
        && in.columns(16, 16).equals(".")
        && in.columns(26, 26).equals(".")
        && in.columns(31, 31).isEmpty();
  }

  private static boolean isBondOrProperty(Line in) {
    return in.first() == 'M' || (in.fields().natural(0) >= 0 && in.fields().natural(1) >= 0);
  }

  private void readAtom(Line in) {
    if (inColumns(in)) {
      // Wide numbers touch, so part them.
      in.replace(
          String.join(
              " ",
              in.columns(1, 10),
              in.columns(11, 20),
              in.columns(21, 30),
              in.columns(32, 34),
              in.columns(35, 36).isEmpty() ? "0" : in.columns(35, 36),
              "0" + in.columns(37, 39),
              "0 0 0",
              "0" + in.columns(49, 51)));
    }
    Vector3 position = in.vector(0);
    String label = in.fields().word(3);
    if (label.isEmpty() || in.fields().isReal(3)) {
      throw in.expected("3 coordinates and an element");
    }
    Atom atom = table.add(Integer.toString(table.atoms.size() + 1), label, position);
    // The charge's code counts down from +3, and 4 is a radical. A stated valence is not filled.
    long charge = in.fields().natural(5);
    atom.charge = charge >= 1 && charge <= 7 ? 4 - (int) charge : 0;
    atom.isExempt = charge == 4 || in.fields().natural(9) > 0;
    double difference = in.fields().real(4);
    int major =
        difference != 0 && Math.abs(difference) <= 9 ? SpeciesNames.majorIsotope(atom.symbol()) : 0;
    atom.massNumber = major == 0 ? 0 : major + (int) difference;
  }

  /** Reads on to the line M END, and returns false if there is none. */
  private boolean readRest(FrameLines in) {
    do {
      Fields row = in.fields();
      if (MolfileParser.isEnd(in)) {
        return true;
      }
      if (row.word(0).equals("M")) {
        readProperty(in);
      } else if ((row.word(0).equals("A") || row.word(0).equals("G")) && row.natural(1) > 0) {
        readAlias(in, table.atom(id(row, 1)));
      } else if (row.natural(0) >= 0 && row.count > 1) {
        readBond(in);
      }
    } while (in.nextNonBlank());
    return false;
  }

  /** Each number has three columns, so from atom 100 on they touch. */
  private void readBond(Line in) {
    boolean touch = in.fields().length(0) > 3;
    Fields row =
        touch
            ? Fields.of(in.columns(1, 3) + " " + in.columns(4, 6) + " " + in.columns(7, 9))
            : in.fields();
    table.bond(id(row, 0), id(row, 1), row.natural(2));
  }

  private static String id(Fields row, int field) {
    return Long.toString(row.natural(field));
  }

  private void readProperty(Line in) {
    Fields row = in.fields();
    for (int field = 3; field < row.count; field += 2) {
      Atom atom = table.atom(id(row, field));
      switch (row.word(1)) {
        case "ISO" -> {
          long mass = row.natural(field + 1);
          if (atom.index < 0 || mass < 1 || mass > 999) {
            throw in.expected("pairs of an atom and its mass number");
          }
          if (!hasIsotopeLine) {
            // Any line M ISO voids the mass differences of all the atoms.
            table.atoms.forEach(each -> each.massNumber = 0);
            hasIsotopeLine = true;
          }
          atom.massNumber = (int) mass;
        }
        case "CHG" -> atom.charge = (int) row.real(field + 1);
        case "RAD" -> atom.isExempt = true;
        default -> {}
      }
    }
  }

  /**
   * The text is on the next line. One that only numbers the atom, as C12 does, stands for no more.
   */
  private void readAlias(FrameLines in, Atom atom) {
    if (!in.next() || atom.index < 0) {
      return;
    }
    String alias = in.text().strip();
    if (!alias.matches(Pattern.quote(atom.label) + "[\\d()']*|\\d*")) {
      atom.isExempt = true;
      frame.warnOfGeometry(
          "atom "
              + (atom.index + 1)
              + " stands for "
              + Line.quote(alias)
              + ", but is read as one atom "
              + Line.quote(atom.label));
    }
  }
}
