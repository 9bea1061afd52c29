package org.sofi.io.internal.protein;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifTable;
import org.sofi.io.internal.cif.CifTable.Column;
import org.sofi.io.internal.element.NameReading;
import org.sofi.io.internal.element.ResidueAtoms;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;
import org.sofi.io.internal.text.SpeciesNames;

/** The models in an mmCIF block, or the atoms of a chemical component's definition. */
final class MmcifModels {

  /** Programs print the coordinates of an mmCIF file with at least this many decimals. */
  private static final int PRINTED_DECIMALS = 3;

  /** How the coordinate columns are named; a component's ideal geometry before its example's. */
  private static final List<String> COORDINATES =
      List.of(
          "atom_site_cartn_@",
          "chem_comp_atom_pdbx_model_cartn_@_ideal",
          "chem_comp_atom_model_cartn_@",
          "chem_comp_atom_@");

  private final CifTable atoms;
  private final String title;
  private final double[] shape;
  private final String spaceGroup;
  private final List<Column> position;
  private final Column element;
  private final Column name;
  private final Column residueName;
  private final Column location;
  private final Column model;
  private final List<Column> residue;

  private MmcifModels(CifBlock block, CifTable atoms) {
    this.atoms = atoms;
    title = titleOf(block);
    shape =
        CifBlock.CELL_SHAPE.stream()
            .mapToDouble(key -> CifTable.number(block.value("cell_" + key)))
            .toArray();
    spaceGroup = block.value("symmetry_space_group_name_h-m", "space_group_name_h-m_alt");
    position =
        COORDINATES.stream()
            .map(atoms::axes)
            .filter(axes -> !axes.get(0).text(0).isEmpty())
            .findFirst()
            .orElse(atoms.axes(COORDINATES.get(0)));
    element = atoms.column("atom_site_type_symbol", "chem_comp_atom_type_symbol");
    name = atoms.column("atom_site_label_atom_id", "chem_comp_atom_atom_id");
    residueName = atoms.column("atom_site_label_comp_id");
    location = atoms.column("atom_site_label_alt_id");
    model = atoms.column("atom_site_pdbx_pdb_model_num");
    residue =
        Stream.of("label_asym_id", "label_seq_id", "auth_seq_id", "pdbx_pdb_ins_code")
            .map(item -> atoms.column("atom_site_" + item))
            .toList();
  }

  static String titleOf(CifBlock block) {
    String named = block.value("struct_title").replace('\n', ' ');
    return named.isEmpty() ? block.name() : named;
  }

  /** Returns the table of atoms, which may be empty, and refuses one that is cut off. */
  static CifTable atomsOf(CifBlock block, LineSource in) {
    CifTable atoms =
        block.table(
            "atom_site_cartn_x",
            "atom_site_type_symbol",
            "chem_comp_atom_pdbx_model_cartn_x_ideal",
            "chem_comp_atom_model_cartn_x",
            "chem_comp_atom_x");
    if (block.endsWith(atoms) && block.isRuled() && block.has("audit_conform_dict_location")) {
      throw in.error(
          "the file is cut off: an entry of the archive has a line \"#\" after its atoms");
    }
    for (String coordinates : COORDINATES) {
      if (block.decimalsOfCutCoordinate(atoms, coordinates) >= PRINTED_DECIMALS) {
        throw in.error(
            "the file seems cut off inside its last coordinate; if it is whole, end the line");
      }
    }
    return atoms;
  }

  /** Supplies a frame for each model. */
  static void supply(CifBlock block, LineSource in, FrameSplitter frames) {
    CifTable atoms = atomsOf(block, in);
    if (atoms.rows() == 0) {
      return;
    }
    MmcifModels all = new MmcifModels(block, atoms);
    Map<String, List<Integer>> models = new LinkedHashMap<>();
    String last = "1";
    for (int row = 0; row < atoms.rows(); row++) {
      String number = all.model.text(row);
      // A damaged number must fail the model that the row is in, and not make a model of its own.
      number = isModelNumber(number) ? number : last;
      last = number;
      models.computeIfAbsent(number, key -> new ArrayList<>()).add(row);
    }
    for (List<Integer> rows : models.values()) {
      frames.supply(atoms.line(rows.get(0)), 100L * rows.size(), frame -> all.parse(rows, frame));
    }
  }

  private static boolean isModelNumber(String text) {
    return text.chars().allMatch(Fields::isDigit);
  }

  private void parse(List<Integer> rows, FrameBuilder frame) {
    frame.title = title;
    AlternateLocations locations = new AlternateLocations();
    HydrogenCheck hydrogens = new HydrogenCheck();
    ResidueAtoms places = new ResidueAtoms();
    for (int row : rows) {
      if (!isModelNumber(model.text(row))) {
        throw frame.error(
            atoms.line(row), "expected a model number, found " + Line.quote(model.text(row)));
      }
      String place = location.text(row);
      if (place.isEmpty() || locations.offer(residue(row), place)) {
        String symbol = element(row, frame);
        hydrogens.add(symbol, residueName.text(row));
        frame.add(frame.species(symbol, name.text(row)), atoms.position(position, row));
        places.add(
            residue.get(0).text(row),
            residue.get(1).text(row) + " " + residue.get(2).text(row) + residue.get(3).text(row),
            residueName.text(row),
            name.text(row));
      }
    }
    places.finish(frame);
    locations.report(frame);
    hydrogens.report(frame);
    if (!spaceGroup.isEmpty() && CellShape.isFilledByAtoms(shape, spaceGroup)) {
      frame.periodicCell(frame.line(), CellShape.edges(shape));
    }
  }

  private String residue(int row) {
    return residue.stream().map(column -> column.text(row)).toList().toString();
  }

  private String element(int row, FrameBuilder frame) {
    String stated = element.text(row);
    String label = name.text(row);
    if (stated.isEmpty() && label.isEmpty()) {
      throw frame.error(atoms.line(row), "the atom has no type_symbol");
    }
    if (!stated.isEmpty()) {
      return SpeciesNames.ofLabel(stated, false);
    }
    NameReading reading = NameReading.of(label, residueName.text(row), false);
    if (!reading.isCertain()) {
      frame.warn("some atoms have no type_symbol, so their elements are guessed from their names");
    }
    return reading.usual();
  }
}
