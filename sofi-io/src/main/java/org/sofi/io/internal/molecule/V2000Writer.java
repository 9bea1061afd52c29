package org.sofi.io.internal.molecule;

import static org.sofi.io.internal.frame.OutputFrame.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.frame.OutputFrame.Row;
import org.sofi.io.internal.text.Fields;

/** Writes a V2000 table. Each line that names an atom gets that atom's new number. */
final class V2000Writer {
  /** Properties that list pairs of an atom and a value. */
  private static final Pattern PAIRS = Pattern.compile("M +(CHG|RAD|ISO|RBC|SUB|UNS|RGP|APO) .*");

  /** Properties of an Sgroup that list its atoms. */
  private static final Pattern MEMBERS = Pattern.compile("M +(SAL|SPA) .*");

  /** The code of a valence of zero. */
  private static final int NO_BONDS = 15;

  private final OutputFrame frame;
  private final boolean isInOrder;
  private final Map<Integer, Integer> newNumbers = new HashMap<>();
  private final StringBuilder bonds = new StringBuilder();
  private final StringBuilder properties = new StringBuilder();

  private V2000Writer(OutputFrame frame) {
    this.frame = frame;
    isInOrder = frame.isInOrder();
    for (int k = 0; k < frame.rows().size(); k++) {
      newNumbers.put(frame.rows().get(k).source() + 1, k + 1);
    }
  }

  /** Takes the lines of the table that was read, from the counts line on, or none. */
  static String table(OutputFrame frame, List<String> read) {
    return new V2000Writer(frame).write(read);
  }

  private String write(List<String> read) {
    int[] counts = numbers(read.isEmpty() ? "0" : read.get(0).replace("V2000", ""));
    List<String> rest = new ArrayList<>(read.subList(Math.min(1, read.size()), read.size()));
    List<String> listed = new ArrayList<>();
    Iterator<String> lines = rest.iterator();
    while (listed.size() < counts[0] && lines.hasNext()) {
      Optional.of(lines.next()).filter(text -> !text.isEmpty()).ifPresent(listed::add);
    }
    while (lines.hasNext()) {
      renumber(lines.next(), lines);
    }
    for (BondTable.Bond bond : frame.table().bonds()) {
      bonds.append(line("%3d%3d%3d  0", bond.from() + 1, bond.to() + 1, bond.type()));
    }
    int[] valences = MolfileWriter.valences(frame);
    boolean hasOwnBonds = counts.length > 1 && counts[1] > 0;
    StringBuilder atoms = new StringBuilder();
    for (int k = 0; k < frame.rows().size(); k++) {
      Row row = frame.rows().get(k);
      atoms.append(OutputFrame.columns(row.position(), 10, 4, MolfileWriter.FORMAT));
      int valence = hasOwnBonds || valences[k] < 0 ? 0 : valences[k] == 0 ? NO_BONDS : valences[k];
      if (row.isAsRead()) {
        atoms.append(withValence(afterPosition(listed.get(row.source())), valence));
      } else {
        atoms.append(line(" %-3s 0  0  0  0  0%3d", MolfileWriter.symbol(row), valence));
        int mass = row.massNumber();
        int charge = frame.table().charge(k);
        properties.append(charge == 0 ? "" : line("M  CHG  1%4d%4d", k + 1, charge));
        properties.append(mass == 0 ? "" : line("M  ISO  1%4d%4d", k + 1, mass));
      }
    }
    int chiral = counts.length > 4 && counts[4] == 1 ? 1 : 0;
    String template = "%3d%3d  0  0%3d  0  0  0  0  0999 V2000";
    return line(template, frame.rows().size(), bonds.toString().lines().count(), chiral)
        + atoms
        + bonds
        + properties;
  }

  /** Fills columns 49 to 51, given those from 31 on, unless they state a valence. */
  private static String withValence(String rest, int valence) {
    if (valence == 0) {
      return rest;
    }
    String own = rest.stripTrailing();
    String full = own + "     0  0  0  0  0  0".substring(Math.min(21, own.length()));
    return full.substring(18, 21).matches("[ 0]*")
        ? line("%s%3d%s", full.substring(0, 18), valence, full.substring(21))
        : rest;
  }

  /** The parity refers to the atoms' numbers, and the coordinates tell it anyway. */
  private String afterPosition(String text) {
    Fields row = Fields.of(text);
    String rest =
        text.matches("(.{5}\\..{4}){3} .*")
            ? text.substring(30)
            : " %-3s%2s".formatted(row.word(3), row.count > 4 ? row.word(4) : "0")
                + IntStream.range(5, row.count)
                    .mapToObj(field -> "%3s".formatted(row.word(field)))
                    .collect(Collectors.joining());
    return (isInOrder ? rest : rest.replaceFirst("^(.{9}).{3}", "$1  0")) + "\n";
  }

  private void renumber(String text, Iterator<String> lines) {
    Fields row = Fields.of(text);
    if (row.natural(0) >= 0) {
      bond(numbers(text));
    } else if (PAIRS.matcher(text).matches()) {
      pairs(row);
    } else if (row.word(0).matches("[AV]")) {
      String after =
          row.word(0).equals("V")
              ? " " + row.from(2)
              : "\n" + (lines.hasNext() ? lines.next() : "");
      int atom = number(row.natural(1));
      properties.append(atom == 0 ? "" : line("%s  %3d%s", row.word(0), atom, after));
    } else if (frame.isWhole() && MEMBERS.matcher(text).matches()) {
      properties.append("M  %s %3s%3s".formatted(row.word(1), row.word(2), row.word(3)));
      for (int field = 4; field < row.count; field++) {
        properties.append("%4s".formatted(number(row.natural(field))));
      }
      properties.append('\n');
    } else if (!text.isEmpty() && (isInOrder || (frame.isWhole() && text.startsWith("M  S")))) {
      // The other lines of an Sgroup name bonds, which keep their numbers.
      properties.append(text).append('\n');
    }
  }

  private void bond(int[] values) {
    if (values.length > 2 && number(values[0]) > 0 && number(values[1]) > 0) {
      for (int k = 0; k < values.length; k++) {
        bonds.append("%3s".formatted(k < 2 ? number(values[k]) : values[k]));
      }
      bonds.append('\n');
    }
  }

  /** An atom that has become another element loses the old one's charge and mass. */
  private void pairs(Fields row) {
    List<String> pairs = new ArrayList<>();
    for (int field = 3; field + 1 < row.count; field += 2) {
      int atom = number(row.natural(field));
      if (atom > 0 && frame.rows().get(atom - 1).isAsRead()) {
        pairs.add("%4s%4s".formatted(atom, row.word(field + 1)));
      }
    }
    if (!pairs.isEmpty()) {
      properties.append(line("M  %s%3d%s", row.word(1), pairs.size(), String.join("", pairs)));
    }
  }

  /** Returns an atom's new number, or 0 if it is not written. */
  private int number(long old) {
    return newNumbers.getOrDefault((int) old, 0);
  }

  /** Numbers have three columns each, and may touch, unless an editor has changed the spacing. */
  private static int[] numbers(String text) {
    String line = text.stripTrailing();
    boolean inColumns = line.matches("(   |  \\d| \\d\\d|\\d{3})+");
    return Arrays.stream(inColumns ? line.split("(?<=\\G...)", 0) : line.strip().split("\\s+", 0))
        .mapToInt(word -> (int) Math.max(0, Fields.of(word).natural(0)))
        .toArray();
  }
}
