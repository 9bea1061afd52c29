package org.sofi.io.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.frame.OutputFrame.Row;

/**
 * Writes a POSCAR of VASP 5. Atoms keep their order, so a species is named once for each run of its
 * atoms. Those read from a POSCAR keep the names of their species and their flags.
 */
public final class PoscarWriter {
  private static final String FORMAT = "a POSCAR";

  /** Two kinds may have one name, as for two potentials or spins. */
  private record Kind(int index, String name) {}

  private final List<Kind> kinds = new ArrayList<>();
  private final List<String> flags = new ArrayList<>();

  private List<String> namesRead = List.of();

  private PoscarWriter() {}

  public static String text(OutputFrame frame) {
    PoscarWriter writer = new PoscarWriter();
    frame.text().ifPresent(writer::read);
    return writer.write(frame);
  }

  private void read(FrameLines in) {
    in.nextNonBlank();
    for (int edges = PoscarParser.hasTitle(in) ? 4 : 3; edges > 0; edges--) {
      in.nextNonBlank();
    }
    List<String> names = PoscarParser.names(in);
    namesRead = names;
    List<Integer> counts = PoscarParser.counts(in);
    boolean isSelective = (in.first() | 0x20) == 's' && in.nextNonBlank();
    for (int kind = 0; kind < counts.size(); kind++) {
      for (int atom = 0; atom < counts.get(kind) && in.nextNonBlank(); atom++) {
        kinds.add(new Kind(kind, names.isEmpty() ? "" : names.get(kind)));
        if (isSelective) {
          flags.add(MoveMask.flags(in.fields()));
        }
      }
    }
  }

  private String write(OutputFrame frame) {
    Cell cell =
        frame
            .cell()
            .filter(box -> box.a().cross(box.b()).dot(box.c()) != 0)
            .orElseThrow(() -> OutputFrame.cannotHold(FORMAT, "a structure with no cell"));
    Matrix3 edges = Matrix3.ofRows(cell.a(), cell.b(), cell.c());
    Matrix3 toFractions = edges.transpose().inverse();
    String species = species(frame.rows());
    StringBuilder text = new StringBuilder(title(frame.title(), species));
    text.append("\n1.0\n");
    for (int edge = 0; edge < 3; edge++) {
      text.append(numbers(edges.row(edge))).append('\n');
    }
    text.append(species);
    List<String> mask = MoveMask.in(frame.texts());
    boolean isSelective = !flags.isEmpty() || !mask.isEmpty();
    text.append(isSelective ? "Selective dynamics\nDirect\n" : "Direct\n");
    for (Row row : frame.rows()) {
      text.append(numbers(toFractions.apply(row.position())));
      text.append(isSelective ? flags(row, mask).replaceAll("[TF]", " $0") : "");
      text.append('\n');
    }
    return text.toString();
  }

  private String flags(Row row, List<String> mask) {
    if (!flags.isEmpty() && row.source() >= 0) {
      return flags.get(row.source());
    }
    return mask.isEmpty() || row.isGhost() ? "TTT" : mask.get(row.atom());
  }

  /** A title that lists the blocks of species, as ASE's does, follows them. */
  private String title(String old, String species) {
    List<String> names = List.of(species.substring(0, species.indexOf('\n')).strip().split(" +"));
    if (List.of(old.split("\\s+")).equals(namesRead) && !names.equals(namesRead)) {
      return String.join(" ", names);
    }
    return old.isEmpty() ? "SOFI" : old;
  }

  private static String numbers(Vector3 vector) {
    return OutputFrame.columns(vector, 23, 15, FORMAT);
  }

  /** Species that are only numbered have no line of names, as before VASP 5. */
  private String species(List<Row> rows) {
    boolean isNamed = !rows.stream().allMatch(row -> row.species().matches("\\d+"));
    // Once the atoms have left their blocks, only the names tell kinds apart.
    boolean isMixed =
        IntStream.range(1, rows.size())
            .anyMatch(
                k ->
                    kind(rows.get(k)).index < kind(rows.get(k - 1)).index
                        && kind(rows.get(k)).index >= 0);
    StringBuilder names = new StringBuilder();
    StringBuilder counts = new StringBuilder();
    for (int first = 0, end = 0; first < rows.size(); first = end) {
      Row row = rows.get(first);
      Kind kind = kind(row);
      while (end < rows.size()
          && (isMixed
              ? kind(rows.get(end)).name.equals(kind.name)
              : kind(rows.get(end)).equals(kind))) {
        end++;
      }
      if (isNamed) {
        boolean isKept = kind.index >= 0;
        names.append("  ").append(isKept ? kind.name : row.plainElement(FORMAT));
      }
      counts.append("  ").append(end - first);
    }
    return (isNamed ? names + "\n" : "") + counts + "\n";
  }

  private Kind kind(Row row) {
    return row.isAsRead() && !kinds.get(row.source()).name.isEmpty()
        ? kinds.get(row.source())
        : new Kind(-1, row.species());
  }
}
