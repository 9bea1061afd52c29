package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sofi.api.Cell;
import org.sofi.api.SofiException;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.frame.OutputFrame.Row;

/**
 * Writes a molfile, or a record of an SD file. One that was read keeps its version, header, table
 * and data items. Any other has the bonds and charges that its source states, if any.
 */
public final class MolfileWriter {
  static final String FORMAT = "a molfile";

  /** Marks the data items that hold a result, which the next result replaces. */
  private static final String OWN = "sofi_";

  /** The most atoms, and the most bonds. */
  private static final int MAX_V2000 = 999;

  private static final int MAX_VALENCE = 14;

  private MolfileWriter() {}

  public static String text(OutputFrame frame, boolean isRecord) {
    if (frame.cell().filter(Cell::isPeriodic).isPresent()) {
      throw OutputFrame.cannotHold(FORMAT, "a periodic cell");
    }
    List<String> header = List.of("", "  SOFI              3D", "");
    List<String> table = new ArrayList<>();
    StringBuilder items = new StringBuilder();
    if (frame.text().isPresent()) {
      FrameLines in = frame.text().get();
      header = MolfileParser.readHeader(in);
      do {
        table.add(in.text().stripTrailing());
      } while (in.next() && !MolfileParser.isEnd(in));
      items.append(dataItems(in));
    }
    if (!isRecord && !items.isEmpty()) {
      throw new SofiException("a molfile cannot hold the data items; write a file named .sdf");
    }
    frame
        .keys()
        .forEach((name, value) -> items.append("> <" + OWN + name + ">\n" + value + "\n\n"));
    boolean isV3000 =
        table.isEmpty()
            ? Math.max(frame.rows().size(), frame.table().bonds().size()) > MAX_V2000
            : table.get(0).contains("V3000");
    return "%.80s\n%s\n%s\n%sM  END\n%s"
        .formatted(
            frame.title().replaceFirst("^\\$+", ""),
            header.get(1).stripTrailing(),
            header.get(2).stripTrailing(),
            isV3000 ? V3000Writer.table(frame, table) : V2000Writer.table(frame, table),
            isRecord ? items + "$$$$\n" : "");
  }

  private static String dataItems(FrameLines in) {
    StringBuilder items = new StringBuilder();
    while (in.nextNonBlank()) {
      boolean isKept = in.first() == '>' && !in.text().contains("<" + OWN);
      do {
        items.append(isKept ? in.text().stripTrailing() + "\n" : "");
      } while (in.next() && !in.isBlank());
      items.append(isKept ? "\n" : "");
    }
    return items.toString();
  }

  static String symbol(Row row) {
    return row.isGhost() ? "*" : row.element(FORMAT);
  }

  /**
   * Returns the valence to state for each row, so that no reader adds hydrogens: the sum of its
   * bond orders, or -1 to state none. A source that implies hydrogens goes on implying them.
   */
  static int[] valences(OutputFrame frame) {
    int[] sums = frame.table().valences(frame.rows().size());
    Arrays.setAll(sums, row -> frame.lacksHydrogens() || sums[row] > MAX_VALENCE ? -1 : sums[row]);
    return sums;
  }
}
