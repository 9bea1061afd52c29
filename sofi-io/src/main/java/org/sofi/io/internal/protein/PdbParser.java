package org.sofi.io.internal.protein;

import java.util.List;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/**
 * The PDB format, version 3.3, with its dialects PQR and PDBQT. A frame is a model, or what comes
 * before an END record.
 */
public final class PdbParser implements LineParser {
  private static final List<String> FIRST_RECORDS =
      List.of("ATOM  ", "HETATM", "HEADER  ", "CRYST1 ", "COMPND  ", "MODEL  ", "REMARK ");

  /** The context has these three lines, each of which may be empty. */
  private static final int CRYSTAL = 0;

  private static final int TITLE = 1;

  /** Not empty once the file has shown that it closes its frames, so that it must close all. */
  private static final int CLOSES = 2;

  public static Evidence detect(FileHead head) {
    boolean startsWithRecord = FIRST_RECORDS.stream().anyMatch(head.line(0)::startsWith);
    // These are common words, so the layout of another format on any line comes first.
    Evidence layout =
        startsWithRecord ? new Evidence(Evidence.Strength.LAYOUT, head.size()) : Evidence.NONE;
    return head.find(Evidence.Strength.MARKER, PdbParser::isWholeAtomRecord).or(layout);
  }

  private static boolean isWholeAtomRecord(String line) {
    return (line.startsWith("ATOM  ") || line.startsWith("HETATM"))
        && line.length() >= 54
        && line.substring(6, 54).chars().filter(Fields::isDigit).count() >= 6;
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean inModel = false;
    PdbEnding ending = new PdbEnding();
    while (in.nextNonBlank()) {
      ending.take(in);
      if (isAtom(in)) {
        frame.keepAtom();
      } else if (in.startsWith("MODEL")) {
        if (!frame.isEmpty()) {
          in.pushBack();
          break;
        }
        inModel = true;
        frame.keep();
      } else if (isEnd(in) && !frame.isEmpty()) {
        remember(frame, CLOSES, "END");
        keepBondsAfter(in, frame);
        return;
      } else if ((in.startsWith("CONECT") || in.startsWith("TER")) && !frame.isEmpty()) {
        frame.keep();
      } else if (PdbAtoms.looksLikeOne(in)) {
        frame.fail(
            in.number,
            in.expected("ATOM or HETATM before the coordinates", in.columns(1, 6)).reason());
      } else {
        readHeader(in, frame);
      }
    }
    if (inModel
        || (ending.isOnAtom() && !frame.isEmpty() && !recall(frame.context, CLOSES).isEmpty())) {
      frame.fail(
          in.linesPassed(),
          "the frame that starts on line "
              + frame.firstLine()
              + " is cut off: expected "
              + (inModel ? "ENDMDL" : "END"));
    }
    ending.fault().ifPresent(reason -> frame.fail(in.linesPassed(), reason));
  }

  /** The bonds of a file with models follow the last one. */
  private static void keepBondsAfter(LineSource in, FrameSplitter frame) {
    for (boolean isModel = in.startsWith("ENDMDL"); isModel && in.nextNonBlank(); frame.keep()) {
      if (!in.startsWith("CONECT")) {
        in.pushBack();
        return;
      }
    }
  }

  static String crystalRecord(FrameLines in) {
    return recall(in.context, CRYSTAL);
  }

  static boolean isAtom(Line in) {
    return in.startsWith("HETATM") || (in.startsWith("ATOM") && !in.startsWith("ATOMS"));
  }

  static boolean isEnd(Line in) {
    return in.startsWith("ENDMDL") || (in.startsWith("END") && in.fields().length(0) == 3);
  }

  private static void readHeader(LineSource in, FrameSplitter frame) {
    if (in.startsWith("CRYST1")) {
      remember(frame, CRYSTAL, in.text().strip());
    } else if (in.startsWith("SEQRES")) {
      remember(frame, CLOSES, "END");
    } else if (in.startsWith("TITLE")) {
      boolean continues = in.columns(6, 10).matches("\\d+");
      String text =
          (continues
                  ? recall(frame.context, TITLE) + " " + in.columns(11, 80)
                  : in.text().strip().substring(5))
              .strip();
      remember(frame, TITLE, text.substring(0, Math.min(text.length(), 1000)));
    }
  }

  private static String recall(String context, int part) {
    return context.isEmpty() ? "" : context.split("\n", -1)[part];
  }

  private static void remember(FrameSplitter frame, int part, String text) {
    String[] parts =
        frame.context.isEmpty() ? new String[] {"", "", ""} : frame.context.split("\n", -1);
    parts[part] = text;
    frame.context = String.join("\n", parts);
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    frame.text = in;
    frame.bonds = () -> PdbBonds.read(in.fromStart());
    frame.title = recall(in.context, TITLE);
    PdbAtoms atoms = new PdbAtoms(frame);
    while (in.nextNonBlank()) {
      if (isAtom(in)) {
        atoms.read(in);
      }
    }
    readCell(Fields.of(recall(in.context, CRYSTAL)), in.firstLine, frame);
    atoms.finish();
  }

  /**
   * After the cell come the space group and a number of chains, which "P 1 1" has and "P 1" not.
   */
  private static void readCell(Fields crystal, long line, FrameBuilder frame) {
    if (crystal.count == 0) {
      return;
    }
    if (!crystal.areReal(1, 6)) {
      frame.warn("the CRYST1 record does not hold six numbers, so there is no cell");
      return;
    }
    double[] shape = crystal.reals(1, 6);
    if (CellShape.isFilledByAtoms(
        shape, crystal.from(7).replaceFirst("(?i)^(P ?1)\\s+\\d+(\\s{2,}.*)?$", "$1"))) {
      frame.periodicCell(line, CellShape.edges(shape));
    }
  }
}
