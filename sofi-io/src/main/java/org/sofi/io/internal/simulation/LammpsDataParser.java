package org.sofi.io.internal.simulation;

import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** The data file of LAMMPS, which is one frame: a title, a header, and named sections. */
public final class LammpsDataParser implements LineParser {
  public static boolean hasHeader(FileHead head) {
    boolean hasCount = false;
    boolean hasTypes = false;
    for (int k = 0; k < head.size(); k++) {
      Fields row = head.fields(k);
      hasCount |= row.natural(0) >= 0 && row.word(1).equals("atoms");
      hasTypes |= row.word(2).equals("xlo") || (row.word(1) + row.word(2)).equals("atomtypes");
    }
    return hasCount && hasTypes;
  }

  /** Keeps the headings of all sections, and the rows of those that are read. */
  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean wanted = true;
    boolean inAtoms = false;
    while (in.nextNonBlank()) {
      boolean isHeading = !frame.isEmpty() && isHeading(in);
      if (isHeading) {
        inAtoms = heading(in).equals("Atoms");
        wanted = inAtoms || heading(in).equals("Masses") || heading(in).equals("Atom Type Labels");
      }
      if (inAtoms && !isHeading) {
        frame.keepAtom();
      } else if (wanted || isHeading) {
        frame.keep();
      }
    }
  }

  /** A row may start with a type's label, but then a number follows. */
  static boolean isHeading(Line in) {
    return in.first() >= 'A' && in.first() <= 'Z' && !in.fields().isReal(1);
  }

  static String heading(Line in) {
    return in.text().replaceFirst("#.*", "").strip().replaceAll("\\s+", " ");
  }

  /** Returns the first word after a # on the line. */
  static String comment(Line in) {
    String text = in.text();
    return text.indexOf('#') < 0 ? "" : Fields.of(text.substring(text.indexOf('#') + 1)).word(0);
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    new LammpsData(in, frame).read();
  }
}
