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
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;
import org.sofi.io.internal.text.SpeciesNames;

/** Gaussian input, Cartesian or as a Z-matrix. A frame is a job step that lists atoms. */
public final class GaussianParser implements LineParser {
  private static final Pattern CHECKPOINT =
      Pattern.compile(
          "\\bgeom(etry)?\\s*+[=(][\\s(]*+([\\w=]{1,30}+\\s*+,\\s*+){0,9}(all)?(check|chk)");
  private static final Pattern BOHR =
      Pattern.compile("\\bunits?\\s*+[=(][\\s(]*+(\\w++[\\s,]++)?(au|bohrs?)\\b");
  private static final Pattern RADIANS =
      Pattern.compile("\\bunits?\\s*+[=(][\\s(]*+(\\w++[\\s,]++)?rad(ians?)?\\b");
  private static final Pattern CHARGES = Pattern.compile("[-+]?\\d++[\\s,]++-?\\d[-+\\d\\s,]*+");
  private static final Pattern ISOTOPE = Pattern.compile("(?i)\\biso\\s*=\\s*(\\d{1,3}(\\.\\d*)?)");

  /** The layer of an ONIOM job follows an atom's place, and a link atom may follow the layer. */
  private static final Pattern LAYER = Pattern.compile("(?i)([^\\s,])[\\s,]++[hml]([\\s,].*)?$");

  public static Evidence detect(FileHead head) {
    Evidence route = head.find(Evidence.Strength.LAYOUT, line -> line.startsWith("#"));
    // The charge and multiplicity come after a blank line, some way below the route.
    for (int k = route.line() + 2; k < head.size(); k++) {
      if (head.line(k - 1).isBlank() && CHARGES.matcher(head.line(k).strip()).matches()) {
        return route;
      }
    }
    return Evidence.NONE;
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean isLater = !frame.context.isEmpty();
    StringBuilder route = new StringBuilder();
    long routeEnd = 0;
    while (in.nextNonBlank()) {
      String line = Keywords.line(in);
      if (line.startsWith("--link1--")) {
        frame.context = "a later step";
        if (!frame.isEmpty()) {
          break;
        }
      } else if (!frame.isEmpty() || !(line.startsWith("%") || line.startsWith("!"))) {
        if (frame.isEmpty() || in.number == routeEnd + 1) {
          route.append(line).append(' ');
          routeEnd = in.number;
        }
        frame.keep();
      }
    }
    if (isLater && CHECKPOINT.matcher(route).find()) {
      frame.discard();
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    in.skipComments('!');
    in.next();
    String route = in.first() == '#' ? section(in, " ").toLowerCase(Locale.ROOT) : "";
    if (CHECKPOINT.matcher(route).find()) {
      throw frame.error("the geometry is in a checkpoint file, not in this one");
    }
    findFirstAtom(in, frame);
    MoleculeRows rows = new MoleculeRows();
    rows.anglesAreRadians = RADIANS.matcher(route).find();
    rows.isBohr = BOHR.matcher(route).find();
    boolean isLayered = route.contains("oniom");
    do {
      readRow(in, frame, rows, isLayered);
    } while (in.next() && !in.isBlank() && !Variables.isHeading(in));
    if (rows.variables.areAllDefined() && in.isBlank()) {
      refuseAtomAfterBlankLine(in.ahead(), rows);
    }
    while (!rows.variables.areAllDefined() && in.next()) {
      rows.variables.define(in.text());
    }
    rows.addTo(frame);
    if (frame.usesMasses && route.contains("readiso")) {
      readIsotopes(in, new StatedMasses(frame));
    }
    if (route.contains("qst2") || route.contains("qst3")) {
      frame.note("read the first of the structures of a QST job");
    }
  }

  /** Returns the lines from the current one to the next blank one, on which it stops. */
  private static String section(FrameLines in, String lineEnd) {
    StringBuilder text = new StringBuilder();
    do {
      text.append(in.text().strip()).append(lineEnd);
    } while (in.next() && !in.isBlank());
    return text.toString().strip();
  }

  /** The atoms follow a line of charges and multiplicities, with no blank line between. */
  private static void findFirstAtom(FrameLines in, FrameBuilder frame) {
    boolean startsSection = true;
    boolean afterCharges = false;
    StringBuilder title = new StringBuilder();
    do {
      String line = in.text().strip();
      if (afterCharges && !line.isEmpty()) {
        frame.title = title.toString().strip();
        return;
      }
      afterCharges = startsSection && CHARGES.matcher(line).matches();
      startsSection = line.isEmpty();
      title.append(afterCharges || line.isEmpty() ? "" : line + " ");
    } while (in.next());
    throw in.error("expected a line with the charge and multiplicity, and atoms right after it");
  }

  private static void readRow(
      FrameLines in, FrameBuilder frame, MoleculeRows rows, boolean isLayered) {
    int massNumber = takeParameters(in);
    if (isLayered) {
      in.replace(LAYER.matcher(in.text()).replaceFirst("$1"));
    }
    boolean isEdge = in.fields().word(0).equalsIgnoreCase(ZMatrix.EDGE);
    rows.add(in, isEdge ? ZMatrix.EDGE : species(in, massNumber, frame));
  }

  /** Takes the parenthesis, as in C(Iso=13, Fragment=1), off the line, and returns Iso or 0. */
  private static int takeParameters(Line in) {
    String line = in.text();
    int open = line.indexOf('(');
    int close = line.indexOf(')', open + 1);
    if (open < 0 || close < 0) {
      return 0;
    }
    in.replace(line.substring(0, open) + line.substring(close + 1));
    Matcher isotope = ISOTOPE.matcher(line.substring(open, close));
    return isotope.find() ? (int) Math.round(Double.parseDouble(isotope.group(1))) : 0;
  }

  /** The label is a symbol, then any letters and digits, then a force field's type and charge. */
  private static String species(Line in, int massNumber, FrameBuilder frame) {
    String[] parts = in.fields().word(0).split("-", 3);
    if (parts[0].isEmpty() || parts[0].contains(".")) {
      throw in.expected("an element and 3 coordinates");
    }
    if (parts.length > 1 && parts[1].equalsIgnoreCase("Bq")) {
      return AtomLabels.DUMMY;
    }
    String element = SpeciesNames.ofLabel(parts[0], false);
    element =
        SpeciesNames.isExactSymbol(element) ? element : SpeciesNames.ofAtomName(element, true);
    String isotope = AtomLabels.withMass(element, massNumber);
    return Fields.isDigit(parts[0].charAt(0))
        ? isotope
        : isotope + frame.species(element, parts[0]).substring(element.length());
  }

  /** Gaussian would stop at the blank line, but whoever typed the atoms after it meant them. */
  private static void refuseAtomAfterBlankLine(FrameLines in, MoleculeRows rows) {
    if (in.nextNonBlank()) {
      takeParameters(in);
      Fields row = in.fields();
      boolean element = AtomLabels.isElement(row.word(0));
      boolean isCartesian = row.count == 4 && row.areReal(1, 3) && row.natural(1) <= 0;
      // A line of connectivity starts with a number, and one of ModRedundant has no decimals here.
      boolean isInternal =
          row.count >= 5 && !row.isReal(0) && rows.isInternal(row) && row.word(2).contains(".");
      if (element && (isCartesian || isInternal)) {
        throw in.error("an atom follows the blank line that ends the molecule; remove one of them");
      }
    }
  }

  /**
   * Finds the section with a line for the temperature and pressure and then a mass for each atom.
   * Which other sections come before it depends on the route, but none has that shape.
   */
  private static void readIsotopes(FrameLines in, StatedMasses masses) {
    while (in.nextNonBlank()) {
      boolean fits = in.fields().areReal(0, in.fields().count);
      String rest = !in.next() || in.isBlank() ? "" : section(in, "\n");
      Fields numbers = Fields.of(rest.replace('\n', ' '));
      long lines = rest.lines().count();
      if (fits
          && numbers.count == masses.atoms.length
          && numbers.areReal(0, numbers.count)
          && (lines == 1 || lines == numbers.count)) {
        for (int atom = 0; atom < numbers.count; atom++) {
          masses.set(atom + 1, numbers.real(atom), in);
        }
        masses.apply();
        return;
      }
    }
    throw in.error(
        "expected the section of ReadIsotopes: the temperature and pressure, and then a mass for each of the "
            + masses.atoms.length
            + " atoms");
  }
}
