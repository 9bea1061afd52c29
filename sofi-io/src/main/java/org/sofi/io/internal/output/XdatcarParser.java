package org.sofi.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.simulation.PoscarParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/**
 * VASP's XDATCAR: the header of a POSCAR, and then a block of fractions for each step. If the cell
 * changes, each step has a header. A step is read as the POSCAR that its header and block make.
 */
public final class XdatcarParser implements LineParser {
  /** A title, a scale, three edges, and names and counts that may be wrapped a few times. */
  private static final int MOST_HEADER_LINES = 30;

  private static final int CELL_LINES = 4;

  public static Evidence detect(FileHead head) {
    if (!PoscarParser.hasScaleAndEdges(head)) {
      return Evidence.NONE;
    }
    Evidence numbered = head.phrase(Evidence.Strength.HEADER, "\nDirect configuration");
    // Before VASP 5.3, a blank line stood in place of "Direct configuration".
    boolean isBlankInstead =
        head.fields(6).natural(0) > 0 && head.line(7).isBlank() && isFractions(head.fields(8));
    return isBlankInstead ? numbered.or(Evidence.of(Evidence.Strength.MARKER)) : numbered;
  }

  private static boolean isFractions(Fields row) {
    return row.count >= 3 && row.areReal(0, 3);
  }

  /** The context is the last header, which the next step has too unless it brings its own. */
  @Override
  public void split(LineSource in, FrameSplitter frame) {
    if (!in.nextNonBlank()) {
      return;
    }
    if (frame.context.isEmpty() || !(isSeparator(in) || isFractions(in.fields()))) {
      frame.context = header(in);
    } else if (!isSeparator(in)) {
      in.pushBack();
    }
    if (frame.context.isEmpty()) {
      throw in.error("expected a scale, a cell and counts; for VASP 4, give OUTCAR or CONTCAR");
    }
    // A damaged row stays in its step, but the title of a next header does not.
    long atoms = atomCount(frame.context);
    for (long rows = 0; in.next(); rows++) {
      if (isSeparator(in) || (rows >= atoms && !isFractions(in.fields()))) {
        in.pushBack();
        break;
      }
      frame.keepAtom();
    }
    if (frame.isEmpty()) {
      frame.fail(in.number, "the file is cut off: expected the atoms of a step");
    }
  }

  private static boolean isSeparator(LineSource in) {
    return in.isBlank() || in.startsWith("Direct configuration") || in.startsWith("Konfig");
  }

  /** Returns the lines from the current one to the separator, or nothing if they are no header. */
  private static String header(LineSource in) {
    boolean hasTitle = in.fields().count != 1 || !in.fields().isReal(0);
    StringBuilder header = new StringBuilder(hasTitle ? "" : "\n");
    int lines = 0;
    do {
      header.append(in.text()).append('\n');
    } while (++lines <= MOST_HEADER_LINES
        && in.next()
        && !isSeparator(in)
        && !in.startsWith("Direct"));
    FileHead head = new FileHead(header.toString().lines().toList());
    return lines <= MOST_HEADER_LINES && PoscarParser.hasScaleAndEdges(head)
        ? header.toString()
        : "";
  }

  private static long atomCount(String header) {
    long atoms = 0;
    for (String line : header.lines().skip(1 + CELL_LINES).toList()) {
      Fields row = Fields.of(line);
      for (int field = 0; field < row.count; field++) {
        atoms += Math.min(Integer.MAX_VALUE, Math.max(0, row.natural(field)));
      }
    }
    return atoms;
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    StringBuilder poscar = new StringBuilder(in.context).append("Direct\n");
    long headerLines = poscar.chars().filter(c -> c == '\n').count();
    long rows = 0;
    for (; in.next(); rows++) {
      in.partTouchingNumbers();
      poscar.append(in.text()).append(in.terminated ? "\n" : "");
    }
    long atoms = atomCount(in.context);
    if (rows != atoms) {
      throw frame.error(FrameBuilder.wrongCount(atoms, rows));
    }
    long firstLine = Math.max(1, in.firstLine - headerLines);
    byte[] lines = poscar.toString().getBytes(UTF_8);
    FrameLines.body(new PoscarParser(), in.source, lines, firstLine, "").parse(frame);
  }
}
