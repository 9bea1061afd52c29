package org.sofi.io.internal.quantum;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** The group $DATA of GAMESS and Firefly input. */
public final class GamessInputParser implements LineParser {
  private static final Pattern GROUP = Pattern.compile("\\$(contrl|data|mass)\\b");
  private static final Pattern MASSES =
      Pattern.compile("amass(?:\\((\\d{1,8})\\))?\\s*+=([\\d.,\\s]*+)");

  /**
   * Keeps $CONTRL, $DATA, $MASS and the line $EFRAG, and so leaves out the bulk of any orbitals.
   */
  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean isWanted = false;
    while (in.nextNonBlank()) {
      String line = in.first() == '!' ? "" : in.text().toLowerCase(Locale.ROOT);
      int opening = GROUP.matcher(line).results().mapToInt(found -> found.start()).max().orElse(-1);
      isWanted |= opening >= 0;
      if (isWanted || line.contains("$efrag")) {
        frame.keep();
      }
      isWanted &= line.indexOf("$end", opening) < 0;
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    in.expect("$DATA", Keywords.starting("$data"));
    frame.title = in.next() ? in.text().strip() : "";
    in.skipComments('!');
    String control = contents(in, "$contrl");
    String coordinates = setting(control, "coord", "unique");
    GamessGroup group = readGroup(in, coordinates.equals("unique"));
    in.expectNonBlank("the atoms");
    switch (coordinates) {
      case "unique", "cart", "prinaxis" -> readCartesian(in, group, frame);
      case "zmt" -> ZMatrixParser.read(in, frame);
      case "zmtmpc" -> MopacRows.read(in, frame).addTo(frame);
      default ->
          throw frame.error(
              "COORD=" + Line.quote(coordinates) + " is not read; give the job's output");
    }
    if (in.first() != '$') {
      in.expect("$END", line -> line.first() == '$');
    }
    if (in.fromStart().moveTo(Keywords.starting("$efrag"))) {
      frame.warn("the fragments of $EFRAG are not read; the result is for $DATA alone");
    }
    frame.scale(setting(control, "units", "angs").startsWith("bohr") ? FrameBuilder.BOHR : 1);
    if (frame.usesMasses) {
      readMasses(in, group, frame);
    }
  }

  /** Returns the text of a group such as $CONTRL, in small letters and on one line. */
  private static String contents(FrameLines lines, String name) {
    StringBuilder text = new StringBuilder();
    for (FrameLines in = lines.fromStart(); in.next(); ) {
      text.append(Keywords.line(in).replace('\t', ' ')).append(' ');
    }
    int start = text.indexOf(name + " ");
    int end = text.indexOf("$", start + 1);
    return start < 0 ? "" : text.substring(start, end < 0 ? text.length() : end);
  }

  private static String setting(String contents, String name, String otherwise) {
    Matcher found = Pattern.compile("\\b" + name + "\\s*+=\\s*+(\\w++)").matcher(contents);
    return found.find() ? found.group(1) : otherwise;
  }

  /** Any group but C1 is followed by a blank line, or else by two lines that set its axes. */
  private static GamessGroup readGroup(FrameLines in, boolean listsUniqueAtoms) {
    in.expectNonBlank("the point group");
    GamessGroup group = listsUniqueAtoms ? new GamessGroup(in) : new GamessGroup();
    FrameLines axes = in.ahead();
    if (!Keywords.first(in).equals("c1") && axes.next() && axes.fields().isReal(0)) {
      if (listsUniqueAtoms) {
        throw axes.error("unique atoms in axes of their own are not read; give the job's output");
      }
      in.next();
      in.next();
    }
    return group;
  }

  /** An atom is any name, its nuclear charge and its place. Its own basis set may follow it. */
  private static void readCartesian(FrameLines in, GamessGroup group, FrameBuilder frame) {
    for (boolean startsBlock = true; in.first() != '$'; ) {
      Fields row = in.fields();
      if (startsBlock || row.count >= 5 || (!row.isReal(0) && row.word(1).contains("."))) {
        double charge = in.real(1, "a name, a nuclear charge and 3 coordinates");
        String species = frame.species(AtomLabels.byCharge(row.word(0), charge));
        // GAMESS takes coordinates that are left out as zero.
        group
            .orbit(row.count == 2 && charge == Math.rint(charge) ? Vector3.ZERO : in.vector(2))
            .forEach(place -> frame.add(species, place));
      }
      startsBlock = !in.next() || in.isBlank();
      if (startsBlock) {
        in.expectNonBlank("$END");
      }
    }
  }

  /** AMASS(3)=2.014, 2.014 gives the masses of the atoms from the third on. */
  private static void readMasses(FrameLines in, GamessGroup group, FrameBuilder frame) {
    StatedMasses masses = new StatedMasses(frame);
    for (Matcher list = MASSES.matcher(contents(in, "$mass")); list.find(); ) {
      if (!group.isTrivial()) {
        throw frame.error("$MASS numbers atoms that the file does not list; give the job's output");
      }
      int first = list.group(1) == null ? 1 : Integer.parseInt(list.group(1));
      Fields values = Fields.of(list.group(2).replace(',', ' '));
      for (int k = 0; k < values.count; k++) {
        masses.set((long) first + k, values.real(k), in);
      }
    }
    masses.apply();
  }
}
