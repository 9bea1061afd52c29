package org.sofi.io.internal.quantum;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** ORCA input, with its atoms between stars or in a %coords block. A frame is one such list. */
public final class OrcaInputParser implements LineParser {
  private static final Pattern STAR =
      Pattern.compile(
          "(?i)\\s*+\\*\\s*+(xyz|internal|int|gzmt|pdb)(file)?\\s++[-+]?\\d++\\s++\\d.*");
  private static final Pattern BLOCK = Pattern.compile("(?i)\\s*+%\\s*+coords\\b.*");
  private static final Pattern BOHR =
      Pattern.compile("^\\s*+!.*\\bbohrs\\b|\\bunits[\\s=]++bohrs?\\b");
  private static final Pattern TYPE = Pattern.compile("\\bctyp[\\s=]++(\\w++)");
  private static final Pattern MASS = Pattern.compile("(?i)\\sM[\\s=]++(\\d{1,3}(\\.\\d*+)?)");
  private static final Pattern BASIS = Pattern.compile("(?i)\\b(new|add)\\w{0,9}(gto|ecp)\\b");
  private static final Pattern END = Pattern.compile("(?i)\\bend\\b");

  /** A comment ends at the next # or with its line. A run of marks counts as one. */
  private static final Pattern COMMENT = Pattern.compile("#++[^#]*+#*+");

  /** Returns the label of an atom, or a dummy's for a ghost, a point charge or a bare potential. */
  public static String label(String word) {
    return word.matches("(?i).*[:>].*|da|q|-") ? AtomLabels.DUMMY : word.replaceFirst("\\(.*", "");
  }

  public static Evidence detect(FileHead head) {
    return head.find(Evidence.Strength.MARKER, line -> opensAtoms(withoutComments(line)));
  }

  private static String withoutComments(String line) {
    return (line.indexOf('#') < 0 ? line : COMMENT.matcher(line).replaceAll(" ")).strip();
  }

  private static boolean opensAtoms(String line) {
    return line.startsWith("*")
        ? STAR.matcher(line).matches()
        : line.startsWith("%") && BLOCK.matcher(line).matches();
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean hasAtoms = false;
    boolean needsFile = false;
    while (in.nextNonBlank()) {
      String line = withoutComments(in.text());
      if (line.regionMatches(true, 0, "$new_job", 0, 8)) {
        break;
      }
      if (opensAtoms(line)) {
        if (hasAtoms) {
          in.pushBack();
          break;
        }
        hasAtoms = true;
        needsFile = line.toLowerCase(Locale.ROOT).contains("file");
      }
      if (!line.isEmpty()) {
        in.replace(line);
        frame.keep();
      }
    }
    // A later job that names a file goes on from the result of the one before.
    if (!frame.isEmpty() && (!hasAtoms || (needsFile && !frame.context.isEmpty()))) {
      frame.discard();
    }
    frame.context = "a later job";
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    MoleculeRows rows = new MoleculeRows();
    rows.isBohr = in.mentions(BOHR);
    String type = "xyz";
    while (in.nextNonBlank()) {
      String line = Keywords.line(in);
      Matcher star = STAR.matcher(line);
      Matcher stated = TYPE.matcher(line);

      type = stated.find() ? stated.group(1) : type;
      if (star.matches()) {
        if (star.group(2) != null) {
          throw in.error(Keywords.ELSEWHERE);
        }
        readRows(in, frame, rows, star.group(1));
      } else if (line.equals("coords")) {
        readRows(in, frame, rows, type);
      }
    }
    defineParameters(in.fromStart(), rows.variables);
    rows.addTo(frame);
  }

  private static void readRows(FrameLines in, FrameBuilder frame, MoleculeRows rows, String type) {
    while (in.nextNonBlank()) {
      if (in.first() == '*' || in.fields().word(0).equalsIgnoreCase("end")) {
        return;
      }
      Matcher basis = BASIS.matcher(in.text());
      String whole = in.text();
      boolean hasBasis = basis.find();
      in.replace(hasBasis ? whole.substring(0, basis.start()) : whole);
      if (!in.isBlank()) {
        readRow(in, frame, rows, type);
      }
      // An atom's own basis set may run over several lines.
      if (hasBasis && !END.matcher(whole).find()) {
        in.moveTo(line -> END.matcher(line.text()).find());
      }
    }
    throw in.error("the file is cut off: expected * or end after the atoms");
  }

  private static void readRow(Line in, FrameBuilder frame, MoleculeRows rows, String type) {
    Matcher mass = MASS.matcher(in.text());
    boolean hasMass = mass.find();
    String row = hasMass ? in.text().substring(0, mass.start()) : in.text();
    // A $ freezes the coordinate before it, and a ghost's colon may stand apart.
    in.replace(row.replace("$", " ").replaceFirst("(?<=\\S)\\s++(?=[:>(])", ""));
    String word = in.fields().word(0);
    String label = label(word);
    String species =
        frame.species(
            hasMass ? AtomLabels.withMass(label, Double.parseDouble(mass.group(1))) : label);
    if (type.startsWith("int")) {
      rows.addReferencesFirst(in, species);
    } else if (type.equals("gzmt")) {
      rows.add(in, species);
    } else {
      boolean hasCharge = word.matches("(?i)q|.*>.*") && in.fields().isReal(4);
      rows.addCartesian(in, species, hasCharge ? 2 : 1);
    }
  }

  private static void defineParameters(FrameLines in, Variables variables) {
    boolean isInside = false;
    while (!variables.areAllDefined() && in.nextNonBlank()) {
      String line = Keywords.line(in);
      isInside |= line.matches("(%\\s*+paras|pardef)\\b.*");
      if (isInside) {
        variables.define(line);
        isInside = !END.matcher(line).find();
      }
    }
  }
}
