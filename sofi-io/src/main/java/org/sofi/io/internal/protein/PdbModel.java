package org.sofi.io.internal.protein;

import static org.sofi.io.internal.frame.OutputFrame.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.api.Cell;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.frame.OutputFrame.Row;
import org.sofi.io.internal.text.Fields;

/** The records of one frame of PDB. Atoms that were read from PDB keep theirs. */
final class PdbModel {
  private static final String FORMAT = "a PDB file";
  private static final int MAX_SERIAL = 99_999;

  /** An atom's record, and the TER and the other locations that follow it. */
  private record Listed(String record, List<String> following) {}

  private final OutputFrame frame;
  private final boolean isInOrder;
  private final List<Listed> listed = new ArrayList<>();
  private final List<String> connections = new ArrayList<>();
  private final Map<String, String> newSerials = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final StringBuilder atoms = new StringBuilder();
  private final Optional<Cell> cell;

  /** CRYST1 implies that a lies along x and b in the xy plane, so the atoms are turned to that. */
  private final Matrix3 turn;

  private int serial;

  PdbModel(OutputFrame frame) {
    this.frame = frame;
    isInOrder = frame.isInOrder();
    cell = frame.cell().filter(Cell::isPeriodic);
    turn = cell.map(PdbModel::standardAxes).orElse(Matrix3.IDENTITY);
    frame.text().ifPresent(this::read);
    for (int k = 0; k < frame.rows().size(); k++) {
      write(frame.rows().get(k), frame.table().charge(k));
    }
  }

  private static Matrix3 standardAxes(Cell cell) {
    Vector3 normal = cell.a().cross(cell.b());
    if (normal.dot(cell.c()) == 0) {
      throw OutputFrame.cannotHold(FORMAT, "a cell with fewer than three edges");
    }
    return Matrix3.ofRows(cell.a().unit(), normal.cross(cell.a()).unit(), normal.unit());
  }

  private void read(FrameLines in) {
    FrameBuilder read = new FrameBuilder(in.source, in.firstLine, false);
    PdbAtoms reader = new PdbAtoms(read);
    while (in.nextNonBlank()) {
      String record = padded(in.text());
      boolean isAtom = PdbParser.isAtom(in);
      if (isAtom) {
        record = PdbAtoms.isInColumns(in) ? record : inColumns(in.fields());
        reader.read(in);
      }
      if (read.size() > listed.size()) {
        listed.add(new Listed(record, new ArrayList<>(0)));
      } else if (in.startsWith("CONECT")) {
        connections.add(record);
      } else if (isAtom && frame.isWhole()) {
        Vector3 position = frame.motion().apply(PdbAtoms.position(in));
        listed.get(listed.size() - 1).following.add(placed(record, position));
      } else if (in.startsWith("TER") && isInOrder && !listed.isEmpty()) {
        listed.get(listed.size() - 1).following.add(record);
      }
    }
  }

  private static String padded(String record) {
    return record + " ".repeat(Math.max(0, 80 - record.length()));
  }

  /** Takes the names from a record whose spacing is free, as in PQR. */
  private static String inColumns(Fields row) {
    boolean hasChain = row.word(4).matches("[A-Za-z]");
    String chain = hasChain ? row.word(4) : row.word(4).replaceFirst("-?\\d.*", "");
    String number = hasChain ? row.word(5) : row.word(4).substring(chain.length());
    String name = row.word(2).length() < 4 ? " " + row.word(2) : row.word(2);
    String start = "%-6.6s%5.5s %-4.4s %3.3s %1.1s%4.4s";
    return padded(start.formatted(row.word(0), row.word(1), name, row.word(3), chain, number));
  }

  private void write(Row row, int statedCharge) {
    Optional<Listed> source =
        frame.text().filter(any -> row.source() >= 0).map(any -> listed.get(row.source()));
    String record = source.map(Listed::record).orElse(padded("HETATM           UNL A   1"));
    boolean isElement = Elements.atomicNumber(row.species()).isPresent();
    String element =
        row.isAsRead() && !isElement
            ? ""
            : (row.species().matches("[DT]") ? row.species() : row.plainElement(FORMAT))
                .toUpperCase(Locale.ROOT);
    String name =
        row.isAsRead()
            ? record.substring(12, 16)
            : "%2s%-2s".formatted(element, source.isEmpty() ? numbered(element) : "");
    // PQR and PDBQT have other things in these columns.
    String factors = record.substring(54, 66);
    String charge = record.substring(78, 80);
    String segment = record.substring(66, 72).isBlank() ? record.substring(72, 76) : "";
    String tail =
        "%s      %-4s%2s%-2s"
            .formatted(
                factors.matches("[ \\d-]{3}\\.\\d\\d[ \\d-]{3}\\.\\d\\d")
                    ? factors
                    : "  1.00  0.00",
                segment,
                element,
                row.isAsRead() && charge.matches("\\d[+-]")
                    ? charge
                    : PdbBonds.charge(statedCharge));
    add(placed(record.substring(0, 12) + name + record.substring(16, 54) + tail, row.position()));
    source.ifPresent(own -> own.following.forEach(this::add));
  }

  /** Names in a residue should differ, and have room for two digits. */
  private String numbered(String element) {
    int count = counts.merge(element, 1, Integer::sum);
    return count < 100 ? Integer.toString(count) : "";
  }

  private String placed(String record, Vector3 position) {
    return record.substring(0, 30)
        + OutputFrame.columns(turn.apply(position), 8, 3, FORMAT)
        + record.substring(54);
  }

  private void add(String record) {
    String old = record.substring(6, 11);
    boolean isKept = isInOrder && frame.text().isPresent();
    if (!isKept && ++serial > MAX_SERIAL) {
      throw OutputFrame.cannotHold(FORMAT, "more than 99,999 atoms");
    }
    String own = isKept ? old : "%5s".formatted(serial);
    newSerials.putIfAbsent(old.strip(), own);
    atoms.append(record, 0, 6).append(own).append(record, 11, record.length()).append('\n');
  }

  String atoms() {
    return atoms.toString();
  }

  /** Returns the CONECT records. A bond that is listed twice, to mark it as double, stays so. */
  String bonds() {
    StringBuilder text = new StringBuilder(PdbBonds.records(frame.table()));
    for (String record : connections) {
      List<String> serials =
          IntStream.range(0, 5)
              .mapToObj(k -> record.substring(6 + 5 * k, 11 + 5 * k).strip())
              .map(old -> old.isEmpty() ? "" : newSerials.getOrDefault(old, ""))
              .toList();
      String all = String.join("", serials);
      if (!serials.get(0).isEmpty() && !all.equals(serials.get(0))) {
        text.append("CONECT").append(all).append('\n');
      }
    }
    return text.toString();
  }

  /** Returns the title, the keys as remarks, and the cell. */
  String heading() {
    StringBuilder text = new StringBuilder();
    String rest = frame.title();
    for (int part = 1; !rest.isEmpty() && part < 100; part++) {
      int space = rest.lastIndexOf(' ', 69);
      int end = rest.length() <= 69 ? rest.length() : space > 0 ? space : 69;
      text.append(
          line("TITLE   %s%s", part == 1 ? "  " : "%2s ".formatted(part), rest.substring(0, end)));
      rest = rest.substring(end).strip();
    }
    frame
        .keys()
        .forEach((name, value) -> text.append(line("REMARK  99 %.69s", name + "=" + value)));
    return text + cell.map(PdbModel::crystal).orElseGet(this::crystalAsRead);
  }

  /** The cell of an asymmetric unit is not read. It still holds unless the frame has moved. */
  private String crystalAsRead() {
    boolean isUnmoved =
        Stream.of(Vector3.ZERO, Vector3.X, Vector3.Y)
            .allMatch(point -> frame.motion().apply(point).equals(point));
    String record = frame.text().map(PdbParser::crystalRecord).orElse("");
    return frame.isWhole() && isUnmoved && !record.isEmpty() ? record + "\n" : "";
  }

  private static String crystal(Cell cell) {
    Vector3 a = cell.a();
    Vector3 b = cell.b();
    // The opposite edge gives the same lattice, and makes a left-handed cell right-handed.
    Vector3 c = cell.c().times(Math.signum(a.cross(b).dot(cell.c())));
    return "CRYST1"
        + OutputFrame.columns(new Vector3(a.norm(), b.norm(), c.norm()), 9, 3, FORMAT)
        + OutputFrame.columns(new Vector3(angle(b, c), angle(a, c), angle(a, b)), 7, 2, FORMAT)
        + " P 1           1\n";
  }

  private static double angle(Vector3 one, Vector3 other) {
    return Math.toDegrees(Math.atan2(one.cross(other).norm(), one.dot(other)));
  }
}
