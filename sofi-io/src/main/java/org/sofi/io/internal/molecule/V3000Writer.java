package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.frame.OutputFrame.Row;
import org.sofi.io.internal.text.Fields;

/**
 * Writes a V3000 table. An atom's index is only its name, so atoms keep theirs in any order, and
 * whatever refers to them stays as it is.
 */
final class V3000Writer {
  private static final String START = "M  V30 ";

  /** What fits in 80 columns, with the hyphen that continues a line. */
  private static final int WIDTH = 72;

  private V3000Writer() {}

  /** Takes the lines of the table that was read, from the counts line on, or none. */
  static String table(OutputFrame frame, List<String> read) {
    List<String> all =
        String.join("\n", read)
            .replaceAll("(?m)^ *M +V30 ", "")
            .replace("-\n", "")
            .lines()
            .skip(1)
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList();
    List<String> atoms = atoms(frame, block(all, "ATOM"), !block(all, "BOND").isEmpty());
    Set<String> indices =
        atoms.stream().map(atom -> Fields.of(atom).word(0)).collect(Collectors.toSet());
    List<String> bonds = new ArrayList<>(block(all, "BOND"));
    bonds.removeIf(
        bond -> !indices.containsAll(List.of(Fields.of(bond).word(2), Fields.of(bond).word(3))));
    for (BondTable.Bond bond : frame.table().bonds()) {
      bonds.add(
          (bonds.size() + 1) + " " + bond.type() + " " + (bond.from() + 1) + " " + (bond.to() + 1));
    }
    Fields counts =
        Fields.of(all.stream().filter(text -> text.startsWith("COUNTS")).findFirst().orElse(""));
    boolean keepsRest = frame.isWhole() && counts.count > 3;

    List<String> lines = new ArrayList<>(List.of("BEGIN CTAB"));
    lines.add(
        "COUNTS "
            + atoms.size()
            + " "
            + bonds.size()
            + " "
            + (keepsRest ? counts.from(3) : "0 0 0"));
    addBlock(lines, "ATOM", atoms);
    addBlock(lines, "BOND", bonds);
    int last = Math.max(all.indexOf("END ATOM"), all.indexOf("END BOND"));
    lines.addAll(keepsRest ? all.subList(last + 1, all.size()) : List.of("END CTAB"));
    return "  0  0  0  0  0  0  0  0  0  0999 V3000\n"
        + lines.stream().map(V3000Writer::wrapped).collect(Collectors.joining());
  }

  private static List<String> atoms(OutputFrame frame, List<String> listed, boolean hasOwnBonds) {
    int[] valences = MolfileWriter.valences(frame);
    boolean isInOrder = frame.isInOrder();
    List<String> atoms = new ArrayList<>();
    for (Row row : frame.rows()) {
      boolean isListed = !listed.isEmpty() && row.source() >= 0;
      Fields old = Fields.of(isListed ? listed.get(row.source()) : "");
      String position =
          Arrays.stream(row.position().toArray())
              .mapToObj(coordinate -> OutputFrame.fixed(coordinate, 10))
              .collect(Collectors.joining(" "));
      int mass = row.massNumber();
      int charge = frame.table().charge(atoms.size());
      int valence = valences[atoms.size()];
      String rest =
          row.isAsRead() && old.count > 5
              ? old.from(5)
              : "0" + (mass == 0 ? "" : " MASS=" + mass) + (charge == 0 ? "" : " CHG=" + charge);
      if (!hasOwnBonds && valence >= 0 && !rest.contains("VAL=")) {
        rest += " VAL=" + (valence == 0 ? -1 : valence);
      }
      atoms.add(
          String.join(
              " ",
              isListed ? old.word(0) : Integer.toString(atoms.size() + 1),
              row.isAsRead() ? old.word(1) : MolfileWriter.symbol(row),
              position,
              // The parity refers to the atoms' order, and the coordinates tell it anyway.
              isInOrder ? rest : rest.replaceFirst(" CFG=\\d", "")));
    }
    return atoms;
  }

  private static List<String> block(List<String> all, String name) {
    int begin = all.indexOf("BEGIN " + name);
    return all.subList(begin + 1, Math.max(begin + 1, all.indexOf("END " + name)));
  }

  private static void addBlock(List<String> lines, String name, List<String> entries) {
    if (!entries.isEmpty()) {
      lines.add("BEGIN " + name);
      lines.addAll(entries);
      lines.add("END " + name);
    }
  }

  /** A line is broken after a space if it has one, since not every reader joins a word. */
  private static String wrapped(String text) {
    StringBuilder lines = new StringBuilder();
    int from = 0;
    while (text.length() - from > WIDTH) {
      int space = text.lastIndexOf(' ', from + WIDTH - 1);
      int end = space > from ? space + 1 : from + WIDTH;
      lines.append(START).append(text, from, end).append("-\n");
      from = end;
    }
    return lines + START + text.substring(from) + "\n";
  }
}
