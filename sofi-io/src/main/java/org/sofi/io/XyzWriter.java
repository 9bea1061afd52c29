package org.sofi.io;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.extras.Ghost;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.Masses;
import org.sofi.io.internal.frame.OutputFrame;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.xyz.OutputColumn;
import org.sofi.io.internal.xyz.XyzRows;
import org.sofi.io.internal.xyz.XyzUnits;

/**
 * Writes one frame of XYZ; a trajectory is one frame after another.
 *
 * <pre>{@code
 * XyzWriter.of(structure).title("water").key("group", "C2v").column("site", sites).writeTo(out);
 * }</pre>
 *
 * <p>The frame is extended XYZ, as ASE and OVITO read it, if it has a cell, per-atom values, keys
 * or columns. Coordinates have 12 decimals, and more if the structure is smaller than 1. No text
 * given here can break the file: what would is replaced. A {@link StructureWriter} writes the frame
 * in other formats.
 */
public final class XyzWriter {
  private static final int DECIMALS = 12;
  private static final String VALUE = "(\"[^\"]*\"|\\[.*?](?!\\S)|[^\\s\"]+)\\s*";
  private static final Pattern KEY = Pattern.compile("(?<!\\S)[\\w.-]+=" + VALUE);
  private static final Pattern LAYOUT_KEYS =
      Pattern.compile("(?i)(?<!\\S)(lattice|properties|pbc|length_unit)\\s*=\\s*" + VALUE);

  private final Structure structure;
  private final Map<String, String> keys = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private String title = "";
  private Original original = Original.NONE;

  /** The index of each atom in the frame that was read, if that is known. */
  private int[] sources = {};

  private boolean isWhole;
  private boolean isCommentLine;
  private boolean hasEveryDigit;

  private record Column(String type, IntFunction<String> text) {}

  private XyzWriter(Structure structure) {
    this.structure = structure;
    for (Map.Entry<String, List<Vector3>> named : structure.vectors().entrySet()) {
      List<Vector3> values = named.getValue();
      add(named.getKey(), values.size(), "R:3", atom -> exact(values.get(atom)));
    }
    for (OutputColumn column : OutputColumn.allOf(structure)) {
      if (column.name().equals(Structure.ORIGINAL_SPECIES)) {
        continue;
      }
      String name = name(column.name());
      // A vector, a number and a text may have one name, and a file's columns may not.
      while (columns.containsKey(name)) {
        name += "_";
      }
      add(
          name,
          structure.size(),
          column.type() + ":" + column.components().size(),
          atom -> words(column, atom));
    }
  }

  private static String words(OutputColumn column, int atom) {
    StringJoiner words = new StringJoiner(" ");
    for (int component = 0; component < column.components().size(); component++) {
      words.add(word(column.text(component, atom)));
    }
    return words.toString();
  }

  /** Starts a frame with the structure's atoms, cell and per-atom vectors, numbers and texts. */
  public static XyzWriter of(Structure structure) {
    return new XyzWriter(structure);
  }

  /** Puts back what the frame held besides these atoms, which are all of its own, in order. */
  public XyzWriter from(Original frame) {
    return from(frame, IntStream.range(0, structure.size()).toArray(), true);
  }

  /**
   * As {@link #from(Original)}, for any atoms of the frame in any order.
   *
   * @param atoms the index of each in the frame
   * @param withGhosts whether to write the ghosts too, after the atoms if those are not in order
   */
  public XyzWriter from(Original frame, int[] atoms, boolean withGhosts) {
    if (atoms.length != structure.size()) {
      throw new IllegalArgumentException(
          atoms.length + " indices for " + structure.size() + " atoms");
    }
    original = frame;
    sources = atoms.clone();
    isWhole = withGhosts;
    if (withGhosts && !columns.isEmpty()) {
      frame.ghosts().forEach(ghost -> new XyzWriter(ghost.point()).columns.forEach(this::widen));
    }
    return this;
  }

  /** A column of whole numbers is real if a ghost's value is. */
  private void widen(String name, Column ofGhost) {
    if (ofGhost.type.startsWith("R")) {
      columns.computeIfPresent(name, (any, own) -> new Column(ofGhost.type, own.text));
    }
  }

  /** Returns the species of each row that is written, ghosts too. */
  public List<String> species() {
    return rows(Optional.empty()).stream().map(OutputFrame.Row::species).toList();
  }

  /** Returns the position of each row that is written, ghosts too. */
  public List<Vector3> positions() {
    return rows(Optional.empty()).stream().map(OutputFrame.Row::position).toList();
  }

  private List<OutputFrame.Row> rows(Optional<Original.Text> text) {
    return original.rows(structure, sources, isWhole, text);
  }

  /** Returns the frame for the writer of another format. */
  OutputFrame in(Format format) {
    return in(format, original);
  }

  Original original() {
    return original;
  }

  /** As {@link #in(Format)}, with the bonds and charges of another frame of the same atoms. */
  OutputFrame in(Format format, Original bonded) {
    Optional<Original.Text> text = original.textIn(format);
    Map<String, String> plainKeys = new LinkedHashMap<>(keys);
    plainKeys.replaceAll((name, value) -> oneLine(value));
    List<OutputFrame.Row> rows = rows(text);
    List<String> isotopes = Masses.uniformIsotopes(structure);
    return new OutputFrame(
        title,
        plainKeys,
        rows.stream()
            .map(row -> row.isGhost() || row.isAsRead() ? row : row.as(isotopes.get(row.atom())))
            .toList(),
        text.isPresent() ? BondTable.NONE : bonded.bonds(rows, sources),
        original.lacksHydrogens(),
        structure.texts(),
        structure.cell(),
        text.map(kept -> kept.lines().fromStart()),
        isWhole && text.filter(kept -> kept.atoms().size() == structure.size()).isPresent(),
        point -> original.motion.apply(Structure.of(List.of("X"), List.of(point))).position(0));
  }

  /** Sets the comment line, or in extended XYZ its key {@code comment}. */
  public XyzWriter title(String title) {
    this.title = oneLine(title).strip();
    return this;
  }

  /**
   * Sets a comment line that was read, for programs that take its values back. Only what describes
   * the cell, the columns and the unit is written afresh.
   */
  public XyzWriter commentLine(String line) {
    isCommentLine = true;
    return title(LAYOUT_KEYS.matcher(line).replaceAll(""));
  }

  /**
   * Adds {@code name=value} to the comment line.
   *
   * @throws IllegalArgumentException if the name is Lattice, Properties or pbc
   */
  public XyzWriter key(String name, String value) {
    if (name.matches("(?i)lattice|properties|pbc")) {
      throw new IllegalArgumentException("the key " + name + " is written from the structure");
    }
    keys.put(name(name), value);
    return this;
  }

  /** Writes the coordinates so that they are read back exactly, in place of aligning them. */
  public XyzWriter everyDigit() {
    hasEveryDigit = true;
    return this;
  }

  /** Adds a column with a word for each atom. */
  public XyzWriter column(String name, List<String> values) {
    List<String> copy = List.copyOf(values);
    return add(name, copy.size(), "S:1", atom -> word(copy.get(atom)));
  }

  /** Adds a column with a whole number for each atom. */
  public XyzWriter column(String name, int[] values) {
    int[] copy = values.clone();
    return add(name, copy.length, "I:1", atom -> Integer.toString(copy[atom]));
  }

  /** Adds a column with a real number for each atom. */
  public XyzWriter column(String name, double[] values) {
    double[] copy = values.clone();
    return add(name, copy.length, "R:1", atom -> Double.toString(copy[atom]));
  }

  private XyzWriter add(String name, int size, String type, IntFunction<String> text) {
    if (size != structure.size()) {
      throw new IllegalArgumentException(
          name + " has " + size + " values for " + structure.size() + " atoms");
    }
    boolean taken = name.equalsIgnoreCase("species") || name.equalsIgnoreCase("pos");
    columns.put(taken ? name + "_" : name(name), new Column(type, text));
    return this;
  }

  /** Appends the frame, whose lines end in a line feed. */
  public void writeTo(Appendable out) throws IOException {
    List<Ghost> ghosts = isWhole ? original.ghosts() : List.of();
    List<OutputFrame.Row> rows = rows(Optional.empty());
    out.append(rows.size() + "\n" + comment() + "\n");
    int decimals = decimals();
    StringBuilder row = new StringBuilder();
    for (OutputFrame.Row atom : rows) {
      row.setLength(0);
      String species = word(atom.species());
      row.append(species).append(species.length() == 1 ? " " : "");
      for (double coordinate : atom.position().toArray()) {
        String number =
            hasEveryDigit ? Double.toString(coordinate) : OutputFrame.fixed(coordinate, decimals);
        row.append(" ".repeat(Math.max(1, decimals + 6 - number.length()))).append(number);
      }
      if (atom.isGhost()) {
        appendValues(ghosts.get(-1 - atom.atom()).point(), row);
      } else {
        columns
            .values()
            .forEach(column -> row.append(' ').append(column.text().apply(atom.atom())));
      }
      out.append(row.append('\n'));
    }
  }

  /** A ghost has its own values, and zeros in the columns that were added for the atoms. */
  private void appendValues(Structure ghost, StringBuilder row) {
    Map<String, Column> own = new XyzWriter(ghost).columns;
    columns.forEach(
        (name, column) -> {
          String blank =
              column.type.startsWith("S") ? " _" : column.type.startsWith("L") ? " F" : " 0";
          row.append(
              own.containsKey(name)
                  ? " " + own.get(name).text.apply(0)
                  : blank.repeat(Integer.parseInt(column.type.substring(2))));
        });
  }

  /** Returns the frame as {@link #writeTo} writes it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    try {
      writeTo(text);
    } catch (IOException e) {
      throw new AssertionError("a StringBuilder cannot fail", e);
    }
    return text.toString();
  }

  private String comment() {
    Cell cell = structure.cell().orElse(null);
    if (cell == null
        && keys.isEmpty()
        && columns.isEmpty()
        && (isCommentLine || title.indexOf('=') < 0)
        && !XyzUnits.wouldConvert(title)
        && !XyzRows.isNumbered(Fields.of(title))) {
      return title;
    }
    StringBuilder line = new StringBuilder();
    if (cell != null) {
      line.append(
          "Lattice=\"" + exact(cell.a()) + " " + exact(cell.b()) + " " + exact(cell.c()) + "\" ");
    }
    line.append("Properties=species:S:1:pos:R:3");
    columns.forEach((name, column) -> line.append(":" + name + ":" + column.type()));
    if (cell != null) {
      line.append(
          " pbc=\""
              + flag(cell.periodicA())
              + " "
              + flag(cell.periodicB())
              + " "
              + flag(cell.periodicC())
              + "\"");
    }
    keys.forEach((name, value) -> line.append(" " + name + "=" + quoted(value)));
    if (isCommentLine && isKeys(title)) {
      line.append(" " + title);
    } else if (!title.isEmpty() && !keys.containsKey("comment")) {
      line.append(" comment=" + quoted(title));
    }
    // The title may be that of a file in bohr, and a reader must not convert again.
    return line + (XyzUnits.wouldConvert(line.toString()) ? " length_unit=angstrom" : "");
  }

  private static boolean isKeys(String text) {
    return !text.isEmpty() && KEY.matcher(text).replaceAll("").isEmpty();
  }

  private int decimals() {
    double largest = 0;
    for (int atom = 0; atom < structure.size(); atom++) {
      largest = Math.max(largest, structure.position(atom).norm());
    }
    return largest > 0 && largest < 1 ? DECIMALS - (int) Math.log10(largest) : DECIMALS;
  }

  private static String exact(Vector3 vector) {
    return vector.x() + " " + vector.y() + " " + vector.z();
  }

  private static String flag(boolean value) {
    return value ? "T" : "F";
  }

  private static String name(String text) {
    return text.isEmpty() ? "_" : text.replaceAll("[^A-Za-z0-9_.-]", "_");
  }

  /** OVITO finds Lattice= even inside quotes, so no value holds that text. */
  private static String quoted(String value) {
    String text = oneLine(value).replaceAll("(?i)(lattice|properties|pbc)\\s*=", "$1:");
    return text.matches("[A-Za-z0-9_.+-]+")
        ? text
        : '"' + text.replace('\\', '/').replace('"', '\'') + '"';
  }

  private static String word(String text) {
    char[] chars = oneLine(text).toCharArray();
    for (int k = 0; k < chars.length; k++) {
      boolean breaks = Character.isSpaceChar(chars[k]) || ",;\"#".indexOf(chars[k]) >= 0;
      chars[k] = breaks ? '_' : chars[k];
    }
    return chars.length == 0 ? "_" : new String(chars);
  }

  /** Also shortens the text, to stay far within the limit on a line. */
  private static String oneLine(String text) {
    char[] chars = text.substring(0, Math.min(text.length(), 1 << 16)).toCharArray();
    for (int k = 0; k < chars.length; k++) {
      boolean breaks = Character.isISOControl(chars[k]) || chars[k] == 0x2028 || chars[k] == 0x2029;
      chars[k] = breaks ? ' ' : chars[k];
    }
    return new String(chars);
  }
}
