package org.sofi.io.internal.simulation;

import java.util.Map;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** The text dump of LAMMPS, in the styles atom and custom. The context is the unit style. */
public final class LammpsParser implements LineParser {
  private static final String ITEM = "ITEM:";

  /** The ångströms in the length of each unit style that has another unit. */
  private static final Map<String, Double> UNITS =
      Map.of("electron", FrameBuilder.BOHR, "nano", 10.0, "micro", 1e4, "cgs", 1e8, "si", 1e10);

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean hasStep = false;
    boolean inAtoms = false;
    boolean unitsNext = false;
    while (in.nextNonBlank()) {
      if (in.first() == 'I' && in.startsWith(ITEM)) {
        String item = in.fields().word(1);
        if (inAtoms || (hasStep && item.startsWith("TIME"))) {
          in.pushBack();
          return;
        }
        hasStep |= item.equals("TIMESTEP");
        inAtoms = item.equals("ATOMS");
        unitsNext = item.equals("UNITS");
        frame.keep();
      } else if (inAtoms) {
        frame.keepAtom();
      } else if (in.first() != '#') {
        frame.context = unitsNext ? in.fields().word(0) : frame.context;
        frame.keep();
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    long count = -1;
    long countLine = 0;
    LammpsBox box = null;
    in.next();
    while (!item(in).equals("ATOMS")) {
      switch (item(in)) {
        case "TIMESTEP" -> {
          in.expectNonBlank("the timestep");
          frame.title = "timestep " + in.fields().word(0);
        }
        case "NUMBER" -> {
          in.expectNonBlank("the number of atoms");
          count = in.count(0);
          countLine = in.number;
        }
        case "BOX" -> box = new LammpsBox(in, frame);
        default -> {}
      }
      in.expect("ITEM: ATOMS", line -> line.startsWith(ITEM));
    }
    if (count < 0 || box == null) {
      throw in.error("expected ITEM: NUMBER OF ATOMS and ITEM: BOX BOUNDS before the atoms");
    }
    new LammpsAtoms(in, frame, box).read();
    frame.requireCount(count, countLine);
    convert(in.context, frame);
  }

  private static String item(Line in) {
    if (!in.startsWith(ITEM)) {
      throw in.expected("ITEM: TIMESTEP");
    }
    return in.fields().word(1);
  }

  /** Converts the frame from the length unit of a unit style. */
  static void convert(String style, FrameBuilder frame) {
    double unit = UNITS.getOrDefault(style, 1.0);
    if (unit != 1) {
      frame.scale(unit);
      frame.note("converted to ångström from the length unit of the style " + style);
    }
  }
}
