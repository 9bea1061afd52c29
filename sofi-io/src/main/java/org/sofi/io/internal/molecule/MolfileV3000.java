package org.sofi.io.internal.molecule;

import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.molecule.ConnectionTable.Atom;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/** A V3000 connection table. Each line starts with "M V30", so its own fields start at 2. */
final class MolfileV3000 {
  private MolfileV3000() {}

  /** Starts on the counts line of the header. */
  static void read(FrameLines in, FrameBuilder frame) {
    moveTo(in, "COUNTS");
    int count = in.count(3);
    long countLine = in.number;
    ConnectionTable table = new ConnectionTable(frame);
    if (count > 0) {
      moveTo(in, "BEGIN ATOM");
      for (next(in, "END ATOM"); !in.fields().word(2).equals("END"); next(in, "END ATOM")) {
        readProperties(in, table.add(in.fields().word(2), in.fields().word(3), in.vector(4)));
      }
    }
    table.requireCount(count, countLine);
    table.addAtoms();
    boolean inBonds = false;
    for (next(in, "M  END"); !MolfileParser.isEnd(in); next(in, "M  END")) {
      Fields row = in.fields();
      if (row.word(2).equals("BEGIN") || row.word(2).equals("END")) {
        inBonds = row.word(2).equals("BEGIN") && row.word(3).equals("BOND");
      } else if (inBonds) {
        table.bond(row.word(4), row.word(5), row.natural(3));
      }
    }
    table.checkHydrogens(true);
  }

  private static void readProperties(Line in, Atom atom) {
    for (int field = 8; field < in.fields().count; field++) {
      Fields pair = Fields.of(in.fields().word(field).replace('=', ' '));
      double value = pair.real(1);
      switch (pair.word(0)) {
        case "CHG" -> atom.charge = (int) value;
        case "RAD", "VAL" -> atom.isExempt |= value != 0;
        case "MASS" -> {
          if (!(value >= 0 && value < 1000)) {
            throw in.expected("a mass number", in.fields().word(field));
          }
          atom.massNumber = (int) Math.round(value);
        }
        default -> {}
      }
    }
  }

  private static void moveTo(FrameLines in, String words) {
    do {
      next(in, words);
    } while (!in.fields().word(2).equals(words)
        && !(in.fields().word(2) + " " + in.fields().word(3)).equals(words));
  }

  /** Moves to the next line, and joins to it those that a closing dash announces. */
  private static void next(FrameLines in, String awaited) {
    in.expectNonBlank(awaited);
    StringBuilder joined = new StringBuilder(in.text().stripTrailing());
    while (joined.length() > 0 && joined.charAt(joined.length() - 1) == '-') {
      joined.setLength(joined.length() - 1);
      in.expectNonBlank("the rest of the line");
      joined.append(in.text().stripTrailing().replaceFirst("^\\s*M\\s+V30\\s?", ""));
    }
    in.replace(joined.toString());
  }
}
