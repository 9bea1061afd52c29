package org.sofi.io.internal.cif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sofi.io.internal.text.Fields;

/** A data block. Items are named as in {@link CifTable}, and may be in any table or in several. */
public final class CifBlock {
  /** The items of a cell's lengths and angles, each after {@code cell_}. */
  public static final List<String> CELL_SHAPE =
      List.of("length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma");

  final List<CifTable> tables = new ArrayList<>();
  final String source;
  String name = "";
  long line;

  /** Whether the Cartesian coordinates are named with a dot, as mmCIF names them. */
  boolean hasDottedAtoms;

  /** Whether lines of a lone # part the tables. */
  boolean isRuled;

  /** The table of the file's last value, if not even a comment follows. It is one or none. */
  List<CifTable> last = List.of();

  boolean endsInValue;

  CifBlock(String source, long line) {
    this.source = source;
    this.line = line;
  }

  public String name() {
    return name;
  }

  public long line() {
    return line;
  }

  /** Returns the bytes of all values. */
  public long size() {
    return tables.stream().mapToLong(table -> table.values.length()).sum();
  }

  /** Tells whether the atoms are in the terms of mmCIF, and not in those of the core dictionary. */
  public boolean isMacromolecular() {
    if (has("atom_site_fract_x")) {
      return has("atom_site_cartn_x")
          && (has("atom_site_label_comp_id") || has("atom_site_auth_comp_id"));
    }
    return !has("atom_site_cartn_x") || (hasDottedAtoms && !has("atom_site_label"));
  }

  public boolean has(String item) {
    return tables.stream().anyMatch(table -> table.has(item));
  }

  /** Tells whether the name of any item starts so. */
  public boolean hasCategory(String start) {
    return tables.stream()
        .flatMap(table -> table.names.stream())
        .anyMatch(n -> n.startsWith(start));
  }

  /** Returns the tables that have an item, and refuses any whose rows are not whole. */
  public List<CifTable> tables(String item) {
    return tables.stream().filter(table -> table.has(item)).map(CifTable::whole).toList();
  }

  /** Returns the first table that has any of these items, or else an empty one. */
  public CifTable table(String... items) {
    return Stream.of(items)
        .flatMap(item -> tables(item).stream())
        .findFirst()
        .orElseGet(() -> new CifTable(source, line));
  }

  /** Returns the values of the first of these items that has any, from all tables. */
  public List<String> values(String... items) {
    List<String> values = new ArrayList<>();
    for (int k = 0; k < items.length && values.isEmpty(); k++) {
      for (CifTable table : tables(items[k])) {
        CifTable.Column column = table.column(items[k]);
        if (column.hasValues()) {
          IntStream.range(0, table.rows()).mapToObj(column::text).forEach(values::add);
        }
      }
    }
    return values;
  }

  /** Returns the first value of the first of these items that has any, or else empty text. */
  public String value(String... items) {
    return values(items).stream().findFirst().orElse("");
  }

  /** Tells whether the file ends with this table, so that rows of it may be lost. */
  public boolean endsWith(CifTable table) {
    return last.contains(table);
  }

  /**
   * If the file stops right after a z coordinate that has fewer decimals than the five coordinates
   * before it, returns how many those have. Otherwise returns 0.
   */
  public int decimalsOfCutCoordinate(CifTable table, String coordinates) {
    List<CifTable.Column> axes = table.axes(coordinates);
    if (!endsInValue || !endsWith(table) || !axes.get(2).isLast()) {
      return 0;
    }
    int row = table.rows() - 1;
    int printed =
        IntStream.range(Math.max(0, 3 * row - 3), 3 * row + 2)
            .map(k -> decimals(axes.get(k % 3).text(k / 3)))
            .min()
            .orElseThrow();
    return decimals(axes.get(2).text(row)) < printed ? printed : 0;
  }

  /** A number with its uncertainty is whole. */
  private static int decimals(String number) {
    return number.endsWith(")") ? Integer.MAX_VALUE : Fields.decimals(number);
  }

  public boolean isRuled() {
    return isRuled;
  }
}
