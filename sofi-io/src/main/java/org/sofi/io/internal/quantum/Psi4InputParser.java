package org.sofi.io.internal.quantum;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LengthUnit;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** Psi4 input. A frame is a molecule block, or the string that a script gives psi4.geometry. */
public final class Psi4InputParser implements LineParser {
  /** The brace may be on the next line. A quote after it shows a dictionary of Python's. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)\\s*+molecule(?:[=\\s]++(?<name>[^\\s{]*+)\\s*+)?\\{(?!\\s*+[\"'])|\\s*+molecule(\\s++(?<bare>\\w++))?\\s*+$");

  /** The string may be on the next line. One in single quotes has to be the whole argument. */
  private static final Pattern CALL =
      Pattern.compile(
          "[^#\"']{0,99}\\b(geometry|from_string)\\(\\s*+(?=$|[rRuUfF]?(\"\"\"|'''|[\"'][^\"']*+[\"']\\s*+[,)]))");

  private static final Pattern OPENER = Pattern.compile("\\s*+[rRuUfF]?(\\{|\"\"\"|'''|\"|')\\\\?");
  private static final Pattern RESET = Pattern.compile("(\\w++)\\.(\\w++)\\s*+=(?!=)(.*)");
  private static final Pattern JOB =
      Pattern.compile(
          "\\b(energy|gradient|hessian|opt|optimize|freq|frequency|frequencies|prop|properties)\\s*+\\(");

  private static final Set<String> DIRECTIVES =
      Set.of("symmetry", "no_reorient", "noreorient", "no_com", "nocom", "--");

  /** Psi4 knows the tetrahedral angle by name. */
  private static final String CONSTANTS = "tda = 109.47122063449069";

  /** Returns the label of an atom, or a dummy's for a ghost. A mass may follow an at sign. */
  public static String label(String word) {
    if (word.startsWith("@") || word.regionMatches(true, 0, "Gh(", 0, 3)) {
      return AtomLabels.DUMMY;
    }
    int at = word.indexOf('@');
    return at < 0
        ? word
        : AtomLabels.withMass(word.substring(0, at), Fields.of(word.substring(at + 1)).real(0));
  }

  public static Evidence detect(FileHead head) {
    for (int k = 0; k < head.size(); k++) {
      String line =
          head.line(k).indexOf('#') < 0 ? head.line(k) : head.line(k).replaceFirst("#.*", "");
      int end = openingEnd(line);
      if (end >= 0 && OPENER.matcher(line.substring(end) + head.line(k + 1)).lookingAt()) {
        return new Evidence(Evidence.Strength.MARKER, k);
      }
    }
    return Evidence.NONE;
  }

  /** Returns where the brace or the quotes of a molecule are due on a line, or else -1. */
  private static int openingEnd(String line) {
    boolean isCall = line.contains("geometry(") || line.contains("from_string(");
    Matcher opening = (isCall ? CALL : BLOCK).matcher(line);
    return opening.lookingAt() ? opening.end() - (opening.group().endsWith("{") ? 1 : 0) : -1;
  }

  /** The lines after a block are kept with it, since they may set its variables. */
  @Override
  public void split(LineSource in, FrameSplitter frame) {
    // A line of quotes alone would pass for a blank one.
    while (in.next()) {
      boolean opens = openingEnd(in.text().replaceFirst("#.*", "")) >= 0;
      if (opens && !frame.isEmpty()) {
        in.pushBack();
        return;
      }
      if (opens || !frame.isEmpty()) {
        frame.keep();
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    in.skipComments('#');
    in.next();
    Matcher block = BLOCK.matcher(in.text());
    if (block.lookingAt()) {
      frame.title =
          Objects.toString(block.group("name"), Objects.toString(block.group("bare"), ""));
    }
    MoleculeRows rows = new MoleculeRows();
    readMolecule(in, frame, rows);

    for (FrameLines all = in.fromStart(); !rows.variables.areAllDefined() && all.next(); ) {
      rows.variables.define(all.text().contains("=") ? all.text().replace('}', ' ') : "");
    }
    rows.variables.define(CONSTANTS);
    applyResets(in, frame, rows.variables);
    rows.addTo(frame);
  }

  /** Reads from the line that announces a molecule to the brace or quotes that close it. */
  private static void readMolecule(FrameLines in, FrameBuilder frame, MoleculeRows rows) {
    in.replace(in.text().substring(Math.max(0, openingEnd(in.text()))));
    while (in.text().isBlank()) {
      if (!in.next()) {
        throw in.error("the file is cut off: expected the molecule after this line");
      }
    }
    Matcher opener = OPENER.matcher(in.text());
    if (!opener.lookingAt()) {
      throw in.expected("the molecule in braces or quotes");
    }
    String closer = opener.group(1).equals("{") ? "}" : opener.group(1);
    in.replace(in.text().substring(opener.end()));
    while (true) {
      String line = in.text();
      int end = line.indexOf(closer);
      for (String row : line.substring(0, end < 0 ? line.length() : end).split("\\\\n", -1)) {
        in.replace(row);
        readRow(in, frame, rows);
      }
      if (end >= 0) {
        return;
      } else if (!in.next()) {
        throw in.error("the file is cut off: expected " + closer + " after the atoms");
      }
    }
  }

  /** A line such as {@code water.R = 1.1} changes the molecule for the jobs after it. */
  private static void applyResets(FrameLines in, FrameBuilder frame, Variables variables) {
    boolean hadJob = false;
    while (in.next()) {
      for (String statement : Keywords.line(in).split(";", -1)) {
        hadJob |= JOB.matcher(statement).find();
        Matcher reset = RESET.matcher(statement.strip());
        if (!reset.matches()
            || !variables.has(reset.group(2))
            || !(frame.title.isEmpty() || frame.title.equalsIgnoreCase(reset.group(1)))) {
          continue;
        }
        Fields value = Fields.of(reset.group(3));
        if (!hadJob && value.count == 1 && Double.isFinite(value.real(0))) {
          variables.set(reset.group(2), value.real(0));
        } else {
          frame.warn(
              "the script changes "
                  + Line.quote(reset.group(2))
                  + " as it runs, which is not followed; its output has each geometry");
        }
      }
    }
  }

  private static void readRow(Line in, FrameBuilder frame, MoleculeRows rows) {
    String word = Keywords.first(in);
    if (word.startsWith("pubchem") || word.equals("efp") || in.text().contains("{")) {
      throw in.error(
          "Psi4 looks these atoms up or fills them in, so they are not in the file; give its output");
    } else if (word.matches("units?\\b.*")) {
      String unit = Fields.of(in.text().replace('=', ' ')).word(1);
      rows.isBohr = LengthUnit.named(unit).equals(Optional.of(LengthUnit.BOHR));
    } else if (!in.isBlank()
        && !in.text().contains("=")
        && !DIRECTIVES.contains(word)
        && !MoleculeRows.isChargeAndMultiplicity(in)) {
      rows.add(in, frame.species(label(in.fields().word(0))));
    }
  }
}
