package org.sofi.io.internal.quantum;

import java.util.regex.Pattern;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/**
 * A Z-matrix on its own, perhaps under a title or a charge and multiplicity, as in CFOUR's ZMAT.
 */
public final class ZMatrixParser implements LineParser {
  private static final int MOST_TITLES = 3;
  private static final Pattern BOHR = Pattern.compile("units?\\s*+=\\s*+(bohr|1)");

  public static Evidence detect(FileHead head) {
    for (int k = 0; k <= MOST_TITLES; k++) {
      if (starts(head.fields(k), head.fields(k + 1))) {
        return new Evidence(Evidence.Strength.LAYOUT, k);
      }
    }
    return Evidence.NONE;
  }

  /** Tells whether two lines are an atom alone and an atom at some distance from it. */
  static boolean starts(Fields first, Fields second) {
    return first.count == 1
        && second.count == 3
        && AtomLabels.isAtom(first.word(0))
        && AtomLabels.isAtom(second.word(0))
        && (second.natural(1) == 1 || second.word(1).equalsIgnoreCase(first.word(0)));
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    while (in.nextRow()) {
      frame.keep();
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    while (in.nextNonBlank() && !starts(in.fields(), in.peek())) {
      if (in.number - in.firstLine >= MOST_TITLES || in.peek().count == 0) {
        throw frame.error("expected a Z-matrix: an atom alone, then an atom, 1 and a distance");
      }
      frame.title = frame.title.isEmpty() ? in.text().strip() : frame.title;
    }
    read(in, frame);
    frame.scale(in.mentions(BOHR) ? FrameBuilder.BOHR : 1);
  }

  /** Reads rows from the current line on, and then their variables up to any closing $ group. */
  static void read(FrameLines in, FrameBuilder frame) {
    MoleculeRows rows = new MoleculeRows();
    boolean isRow = true;
    in.dropComment('!');
    in.skipComments('!');
    do {
      isRow = isRow && !in.isBlank() && !isAfterRows(in);
      if (isRow) {
        rows.add(in, frame.species(AtomLabels.spelledOut(in.fields().word(0))));
      } else if (in.fields().count == 7
          && AtomLabels.isAtom(in.fields().word(0))
          && rows.isInternal(in.fields())) {
        throw in.error("an atom follows the line that ends the Z-matrix; remove one of them");
      } else {
        rows.variables.define(in.text());
      }
    } while (in.next() && in.first() != '$');
    rows.addTo(frame);
  }

  private static boolean isAfterRows(Line in) {
    return in.text().contains("=") || Variables.isHeading(in) || in.first() == '*';
  }
}
