package org.sofi.io.internal.quantum;

import java.util.Locale;
import java.util.regex.Pattern;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.LineParser;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** MOPAC input: keywords, two titles and the atoms. Its archive (.arc) ends in the same. */
public final class MopacInputParser implements LineParser {
  private static final String ARCHIVED = "FINAL GEOMETRY OBTAINED";
  private static final Pattern METHOD =
      Pattern.compile("(?i)(?<!\\S)(am1|rm1|pm[367]|mndod?|mindo/?3|1scf)\\b");

  public static Evidence detect(FileHead head) {
    int keywords = 0;
    while (head.line(keywords).startsWith("*")) {
      keywords++;
    }
    boolean hasMethod = METHOD.matcher(head.line(keywords)).find();
    for (int k = keywords; k <= keywords + 5; k++) {
      Fields row = Fields.of(MopacRows.withoutLabel(head.line(k)));
      boolean isPlaced = isAtom(row) || startsZMatrix(row, head.fields(k + 1));
      if (isPlaced) {
        // Without keywords, whole numbers in these columns could be those of any table.
        boolean isSure =
            hasMethod
                ? k >= keywords + 3
                : MopacRows.isFlagged(row) && row.word(1).contains(".") && !row.isReal(0);
        return isSure ? Evidence.of(Evidence.Strength.LAYOUT) : Evidence.NONE;
      }
    }
    return head.phrase(Evidence.Strength.MARKER, "\n" + ARCHIVED);
  }

  /** Tells whether an atom stands alone, and the next has a distance in either notation. */
  private static boolean startsZMatrix(Fields first, Fields second) {
    return first.count == 1
        && AtomLabels.isAtom(first.word(0))
        && AtomLabels.isAtom(second.word(0))
        && (second.isReal(1) || ZMatrixParser.starts(first, second));
  }

  private static boolean isAtom(Fields row) {
    return AtomLabels.isAtom(row.word(0))
        && (MopacRows.isFlagged(row) || (row.count == 4 && row.areReal(1, 3)));
  }

  /** A frame is the whole input, or one of the geometries of an archive. */
  @Override
  public void split(LineSource in, FrameSplitter frame) {
    boolean isArchived = false;
    while (in.nextNonBlank()) {
      if (in.startsWith(ARCHIVED)) {
        frame.discard();

        isArchived = true;
      } else if (isArchived && in.startsWith("SUMMARY OF")) {
        return;
      } else if (!frame.isEmpty() || in.first() != '*') {
        frame.keep();
      }
    }
  }

  @Override
  public void parse(FrameLines in, FrameBuilder frame) {
    String keywords = readHeader(in, frame);
    if (ZMatrixParser.starts(in.fields(), in.peek())) {
      ZMatrixParser.read(in, frame);
    } else {
      MopacRows rows = MopacRows.read(in, frame);
      if (keywords.matches(".* sym(m|metry)? .*")) {
        while (in.next() && in.fields().natural(0) > 0) {
          rows.relate(in);
        }
      }
      rows.addTo(frame);
    }
    frame.scale(keywords.contains(" a0 ") ? FrameBuilder.BOHR : 1);
    if (in.moveTo(line -> isAtom(line.fields()) && !line.fields().isReal(0))) {
      frame.warn("read the atoms up to the first blank line; more follow on line " + in.number);
    }
  }

  /** Moves to the first atom, and returns the keywords in lower case and between blanks. */
  private static String readHeader(FrameLines in, FrameBuilder frame) {
    StringBuilder keywords = new StringBuilder(" ");
    int titles = 2;
    boolean isKeywords = true;
    while (in.next()) {
      String line = in.text().strip();
      // A line that is left blank, of keywords or a title, is easily lost.
      if (isAtom(Fields.of(MopacRows.withoutLabel(line)))
          && line.contains(".")
          && !line.startsWith("*")) {
        return keywords.toString();
      }
      if (line.startsWith("*")) {
        continue;
      }
      if (isKeywords) {
        String words = " " + line.toLowerCase(Locale.ROOT).replace('\t', ' ') + " ";
        if (words.contains(" geo_dat") || words.contains(" oldgeo ")) {
          throw in.error(Keywords.ELSEWHERE);
        }
        keywords.append(words);
        // A line of keywords after & takes the place of a title, and one after + does not.
        titles -= words.contains(" & ") ? 1 : 0;
        isKeywords = words.contains(" & ") || words.contains(" + ") || words.contains(" ++ ");
      } else if (titles-- > 0) {
        frame.title = frame.title.isEmpty() ? line : frame.title;
      } else if (!line.isEmpty()) {
        return keywords.toString();
      }
    }
    throw in.error("expected a line of keywords, two of titles, and then the atoms");
  }
}
