package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sofi.io.extras.Energies;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** MOL and SD files. A frame is a record, of whose data items only energies are read. */
public final class MolfileParser implements LineParser {
  private static final int HEADER_LINES = 3;

  public static Evidence detect(FileHead head) {
    for (int k = 0; k <= HEADER_LINES; k++) {
      String line = head.line(k).strip();
      if ((line.endsWith(" V2000") || line.endsWith(" V3000"))
          && head.fields(k).natural(0) >= 0
          && head.fields(k).natural(1) >= 0) {
        return Evidence.of(Evidence.Strength.HEADER);
      }
    }
    return head.find(Evidence.Strength.LAYOUT, line -> line.startsWith("M  END"));
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean ended = false;

    while (in.nextNonBlank()) {
      if (in.startsWith("$$$$")) {
        if (!frame.isEmpty()) {
          return;
        }
      } else if (!ended) {
        frame.keep();
        ended = isEnd(in);
      } else if (isEnd(in)) {
        frame.fail(in.number, "a second molecule ends here; put a line $$$$ between the two");
      } else if (in.terminated) {
        frame.keep();
      }
    }
  }

  /** Returns the name on a line such as {@code > <energy> (1)}, or nothing. */
  private static String itemName(Line in) {
    String text = in.first() == '>' ? in.text() : "";
    int start = text.indexOf('<') + 1;
    return text.substring(start, Math.max(start, text.indexOf('>', Math.max(1, start))));
  }

  static boolean isEnd(Line in) {
    return in.first() == 'M'
        && in.fields().word(0).equals("M")
        && in.fields().word(1).equals("END");
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    frame.text = in;
    List<String> header = readHeader(in);
    frame.title = header.get(0).strip();
    if (in.text().contains("V3000")) {
      MolfileV3000.read(in, frame);
    } else {
      MolfileV2000.read(in, frame);
    }
    Map<String, String> items = new HashMap<>();
    while (in.nextNonBlank()) {
      String name = itemName(in);
      if (!name.isEmpty()) {
        items.putIfAbsent(name, in.peek().from(0));
      }
    }
    frame.energy = Energies.inItems(items);
    String program = header.get(1);
    // Some programs write 2D above any coordinates.
    if ((program.startsWith("2D", 20) || program.matches(".*(\\d|\\s)2D(\\s.*)?"))
        && IntStream.range(0, frame.size()).allMatch(atom -> frame.position(atom).z() == 0)) {
      frame.warnOfGeometry(
          "the header says that the coordinates are 2D: a drawing, not a geometry");
    }
  }

  /**
   * Returns the three lines before the counts line, and stops on that. They may be blank, so the
   * counts line is known by its content and not by its place.
   */
  static List<String> readHeader(FrameLines in) {
    List<String> lines = new ArrayList<>(List.of("", "", ""));

    for (in.next(); ; in.next()) {
      FrameLines ahead = in.ahead();
      boolean atomFollows = ahead.next() && MolfileV2000.isAtom(ahead);
      if (isCounts(in, atomFollows)) {
        return lines.subList(lines.size() - HEADER_LINES, lines.size());
      }
      if (lines.size() == 2 * HEADER_LINES || in.number >= ahead.number) {
        throw in.expected("a counts line, such as \"  3  2  0  0  0  0  0  0  0  0999 V2000\"");
      }
      lines.add(in.text());
    }
  }

  /** Old files state no version, and then an atom has to follow. */
  private static boolean isCounts(Line in, boolean atomFollows) {
    String line = in.text().strip();
    boolean versioned = line.endsWith("V2000") || line.endsWith("V3000");
    return in.fields().natural(0) >= 0 && in.fields().count > 1 && (versioned || atomFollows);
  }
}
