package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Cell;
import org.sofi.api.SofiException;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.frame.OutputFrame.Row;

/**
 * Writes a molfile, or a record of an SD file. One that was read keeps its version, header, table
 * and data items. Any other has no bonds, and states each valence as zero, so that no reader adds
 * hydrogens.
 */
public final class MolfileWriter {
  static final String FORMAT = "a molfile";

  /** Marks the data items that hold a result, which the next result replaces. */
  private static final String OWN = "sofi_";

  private static final int MAX_V2000_ATOMS = 999;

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
        table.isEmpty() ? frame.rows().size() > MAX_V2000_ATOMS : table.get(0).contains("V3000");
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

  /** Returns the mass number that a species such as D or 13C states, or 0. */
  static int massNumber(Row row) {
    String digits = row.species().replaceFirst("\\D.*", "");
    int ofHydrogen = List.of("D", "T").indexOf(row.species());
    return ofHydrogen >= 0 ? ofHydrogen + 2 : digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
