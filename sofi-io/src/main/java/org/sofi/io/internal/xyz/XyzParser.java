package org.sofi.io.internal.xyz;

import org.sofi.api.Structure;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.simulation.GroParser;
import org.sofi.io.internal.simulation.PoscarParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** XYZ, extended XYZ and Tinker XYZ, which all go by the same file name. */
public final class XyzParser implements LineParser {
  private static final String COUNTED = "counted";

  /** Whether each row is known to start with a serial number. Detection leaves that to the name. */
  private final boolean tinker;

  public XyzParser(boolean tinker) {
    this.tinker = tinker;
  }

  public static Evidence detect(FileHead head, boolean tinker) {
    if (hasCountAndAtom(head)) {
      return Evidence.of(Evidence.Strength.CERTAIN);
    }
    return !tinker && (startsWithCount(head) || BareAtoms.areIn(head))
        ? Evidence.of(Evidence.Strength.FALLBACK)
        : Evidence.NONE;
  }

  private static boolean hasCountAndAtom(FileHead head) {
    return XyzRows.isCount(head.fields(0))
        && !PoscarParser.hasScaleAndEdges(head)
        && (XyzRows.isAtom(head.fields(1)) || XyzRows.isAtom(head.fields(2)))
        && !GroParser.hasCountAndAtom(head);
  }

  private static boolean startsWithCount(FileHead head) {
    int first = 0;
    while (first < head.size()
        && (head.fields(first).count == 0 || head.fields(first).word(0).startsWith("#"))) {
      first++;
    }
    return head.fields(first).count == 1 && head.fields(first).natural(0) >= 0;
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    do {
      if (!in.nextRow()) {
        return;
      }
    } while (XyzRows.isSeparator(in));
    if (XyzRows.isCount(in.fields())) {
      frame.context = COUNTED;
      splitCounted(in, frame);
    } else if (frame.context.isEmpty()) {
      splitBare(in, frame);
    } else {
      frame.keep();
      frame.fail(in.number, in.expected("the atom count of a frame").reason());
      if (in.moveTo(XyzRows::isPlainCount)) {
        in.pushBack();
      }
    }
  }

  private static void splitCounted(LineSource in, FrameSplitter frame) {
    long count = in.fields().natural(0);
    frame.keep();
    if (count > Structure.MAX_ATOMS) {
      frame.fail(
          in.number, "the count " + Line.quote(in.fields().word(0)) + " is " + Line.TOO_MANY_ATOMS);
    }
    if (!in.next()) {
      return;
    }
    frame.keep();

    long rows = Fields.isDigit(in.first()) && XyzRows.isNumbered(in.fields()) ? 1 : 0;
    rows += frame.keepWordLines(count - rows);
    while (rows < count && in.nextRow()) {
      if (XyzRows.isPlainCount(in) || XyzRows.isSeparator(in)) {
        in.pushBack();
        return;
      }
      frame.keep();
      rows += 1 + frame.keepWordLines(count - rows - 1);
    }
    splitSurplus(in, frame, count);
  }

  /** Rows past the count are only counted, so that a wrong count costs no memory. */
  private static void splitSurplus(LineSource in, FrameSplitter frame, long count) {
    long surplus = 0;
    int edges = 0;
    boolean hasFrequencies = false;
    while (in.nextRow()) {
      if (XyzRows.isEdge(in) && edges++ < 3) {
        frame.keep();
      } else if (edges > 0 && XyzRows.isOffset(in)) {
        break;
      } else if (in.startsWith("InChI=")) {
        break;
      } else if (surplus == 1 && hasFrequencies && XyzRows.areSmiles(in.fields())) {
        // In the QM9 data set the atoms are followed by frequencies, two SMILES and two InChI.
        surplus = 0;
        hasFrequencies = false;
      } else if (XyzRows.isCount(in.fields())
          || !(XyzRows.hasNumbers(in.fields()) || XyzRows.areFrequencies(in.fields()))) {
        in.pushBack();
        break;
      } else {
        hasFrequencies = surplus++ == 0 && XyzRows.areFrequencies(in.fields());
      }
    }
    if (surplus > 0) {
      frame.fail(frame.firstLine(), FrameBuilder.wrongCount(count, count + surplus));
    }
  }

  /** Without a count nothing marks the end of a frame, so the file is one frame. */
  private static void splitBare(LineSource in, FrameSplitter frame) {
    if (XyzRows.isAtom(in.fields())) {
      frame.keepAtom();
    } else {
      frame.keep();
    }
    while (in.next()) {
      if (XyzRows.isPlainCount(in)) {
        frame.fail(frame.firstLine(), "expected an atom count here, as on line " + in.number);
        in.pushBack();
        return;
      }
      if (!in.isBlank()) {
        frame.keepAtom();
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    new XyzFrameParser(in, frame, tinker).parse();
  }
}
