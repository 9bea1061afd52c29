package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifTable;
import org.sofi.io.internal.cif.CifTable.Column;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;

/** Reads the sites of a crystal. Its rows may be in several loops, and so may its columns. */
final class SiteTable {
  private static final String LABEL = "atom_site_label";

  /** People type short numbers; this many decimals throughout is the mark of a program. */
  private static final int PRINTED_DECIMALS = 4;

  /** The share of a formula's heavy atoms that solvent with no sites can plausibly be. */
  private static final double MOST_SOLVENT = 0.25;

  final List<CrystalSite> sites = new ArrayList<>();
  final SiteElements elements;

  private final CifBlock block;
  private final String coordinates;
  private final FrameBuilder frame;
  private final Set<String> labels = new HashSet<>();

  /** The coordinates are named with an @ for x, y and z. */
  SiteTable(CifBlock block, String coordinates, FrameBuilder frame) {
    this.block = block;
    this.coordinates = coordinates;
    this.frame = frame;
    elements = new SiteElements(StatedFormula.counts(block).keySet());
    block.tables(coordinates.replace('@', 'x')).forEach(this::read);
  }

  private void read(CifTable table) {
    List<Column> axes = table.axes(coordinates);
    IntFunction<String> names = column(table, "label");
    IntFunction<String> types = column(table, "type_symbol");
    IntFunction<String> occupancies = column(table, "occupancy");
    IntFunction<String> flags = column(table, "calc_flag");
    IntFunction<String> hydrogens = column(table, "attached_hydrogens");
    IntFunction<String> assemblies = column(table, "disorder_assembly");
    IntFunction<String> groups = column(table, "disorder_group");
    for (int row = 0; row < table.rows(); row++) {
      String label = names.apply(row);
      String type = types.apply(row);
      if (label.isEmpty() && type.isEmpty()) {
        throw frame.error(table.line(row), "the site has neither a label nor a type_symbol");
      }
      boolean isNew = labels.add(label) && !label.isEmpty();
      double occupancy = CifTable.number(occupancies.apply(row));
      if (flags.apply(row).equalsIgnoreCase("dum") || occupancy <= 0) {
        frame.note("left out the sites that are dummies or have an occupancy of 0");
      } else if (type.equals("Q") || label.matches("Q\\d+")) {
        frame.note("left out the Q peaks, which are residual density and no atoms");
      } else {
        elements.addAttachedHydrogens(CifTable.number(hydrogens.apply(row)));
        sites.add(
            new CrystalSite(
                isNew ? label : label + "_" + (sites.size() + 1),
                elements.of(type, label),
                table.position(axes, row),
                Double.isNaN(occupancy) ? 1 : Math.min(1, occupancy),
                assemblies.apply(row),
                groups.apply(row).equals("0") ? "" : groups.apply(row)));
      }
    }
  }

  /** An item in a loop of its own is joined by the labels, or by the rows if it has none. */
  private IntFunction<String> column(CifTable table, String name) {
    String item = "atom_site_" + name;
    CifTable other = table.has(item) ? table : block.table(item);
    Column values = other.column(item);
    if (other.equals(table) || !values.hasValues()) {
      return values::text;
    }
    if (!other.has(LABEL) || !table.has(LABEL)) {
      if (other.rows() != table.rows()) {
        throw frame.error(other.line(0), "_" + item + " does not have one value for each site");
      }
      return values::text;
    }
    Map<String, String> byLabel = new HashMap<>();
    Column keys = other.column(LABEL);
    IntStream.range(0, other.rows()).forEach(row -> byLabel.put(keys.text(row), values.text(row)));
    Column own = table.column(LABEL);
    return row -> byLabel.getOrDefault(own.text(row), "");
  }

  /**
   * Refuses a file that ends among its sites and shows that more should follow. Whole files often
   * lack hydrogens or solvent, so a lack counts only if it is large or the last number is short.
   */
  void requireWhole(StatedFormula formula) {
    for (CifTable table : block.tables(coordinates.replace('@', 'x'))) {
      if (!block.endsWith(table) || sites.isEmpty()) {
        continue;
      }
      long line = table.line(table.rows() - 1);
      for (String label : block.values("atom_site_aniso_label", "geom_bond_atom_site_label_1")) {
        if (table.has(LABEL)
            && labels.stream().noneMatch(label::equalsIgnoreCase)
            && !formula.isMet()) {
          throw frame.error(
              line, "the file is cut off: it ends before the site " + Line.quote(label));
        }
      }
      int printed = block.decimalsOfCutCoordinate(table, coordinates);
      boolean isShort = printed > 0;
      boolean endsOnHydrogen = sites.get(sites.size() - 1).kind().equals("H");
      boolean isMasked = block.hasCategory("platon_squeeze") || block.hasCategory("smtbx_masks");
      if ((formula.lackingShare(false) > MOST_SOLVENT && !isMasked)
          || (endsOnHydrogen && formula.lackingShare(true) > 0.5 && hasCarbon())
          || (isShort && (printed >= PRINTED_DECIMALS || !formula.lackingElements().isEmpty()))) {
        throw frame.error(
            line,
            "the file seems cut off among its sites"
                + (formula.lackingElements().isEmpty()
                    ? ", inside a number"
                    : ", which lack atoms of "
                        + String.join(", ", formula.lackingElements())
                        + " that _chemical_formula_sum has")
                + "; if it is whole, end it with a line \"#END\"");
      }
    }
  }

  private boolean hasCarbon() {
    return sites.stream().anyMatch(site -> site.element().equals("C"));
  }
}
