package org.sofi.io.internal.protein;

import static org.sofi.io.internal.protein.MmcifModel.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Category;
import org.rcsb.cif.model.Column;
import org.sofi.api.Chain.Polymer;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.internal.crystal.CifItems;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** Reads the chains of the first data block of an mmCIF file that has atoms. */
public final class MmcifChains {
  private final String source;
  private final CifBlockText block;
  private final Category atoms;
  private final List<Column<?>> position;
  private final int rows;

  private MmcifChains(String source, CifBlockText block, Category atoms) {
    this.source = source;
    this.block = block;
    this.atoms = atoms;
    this.position =
        Stream.of("Cartn_x", "Cartn_y", "Cartn_z").<Column<?>>map(atoms::getColumn).toList();
    this.rows = position.get(0).getRowCount();
  }

  public static Entry read(LineSource in) {
    while (in.nextNonBlank()) {
      in.pushBack();
      CifBlockText text = new CifBlockText(in);
      if (text.seemsCutOff) {
        throw in.error(CifBlockText.CUT_OFF);
      }
      if (text.hasCartesian) {
        Block block = parse(text, in.source);
        return new Entry(
            in.source,
            MmcifModel.titleOf(block),
            new MmcifChains(in.source, text, block.getCategory("atom_site")).members(),
            new MmcifAssemblies(in.source, block).recipes());
      }
    }
    throw new ReadException(in.source, 0, "found no chain of a protein or a nucleic acid");
  }

  private static Block parse(CifBlockText text, String source) {
    try {
      return text.blocks().get(0);
    } catch (RuntimeException e) {
      throw new ReadException(source, text.firstLine, CifBlockText.describe(e), e);
    }
  }

  private List<Entry.Member> members() {
    if (atoms.getColumns().values().stream()
        .anyMatch(c -> c.isDefined() && c.getRowCount() != rows)) {
      throw new ReadException(source, block.atomsLine, MmcifModel.RAGGED);
    }
    Column<?> name = either("label_atom_id", "auth_atom_id");
    Column<?> residue = either("label_comp_id", "auth_comp_id");
    Column<?> id = either("label_asym_id", "auth_asym_id");
    Column<?> author = either("auth_asym_id", "label_asym_id");
    Column<?> place = atoms.getColumn("label_seq_id");
    Column<?> record = atoms.getColumn("group_PDB");
    Column<?> number = atoms.getColumn("auth_seq_id");
    Column<?> insertion = atoms.getColumn("pdbx_PDB_ins_code");
    Column<?> model = atoms.getColumn("pdbx_PDB_model_num");
    Column<?> location = atoms.getColumn("label_alt_id");
    // Some programs tell chains apart by only one of these.
    List<Column<?>> labels = List.of(id, author, atoms.getColumn("label_entity_id"));
    ChainBuilder chains = new ChainBuilder();
    int last = -1;
    int models = 0;
    for (int row = 0; row < rows; row++) {
      Optional<Polymer> polymer = ChainBuilder.tracedBy(text(name, row), text(residue, row));
      // Only the residues of a polymer have a place in a sequence.
      if (polymer.isEmpty() || (text(place, row).isEmpty() && text(record, row).equals("HETATM"))) {
        continue;
      }
      boolean nextModel = last >= 0 && !text(model, row).equals(text(model, last));
      if (last < 0 || nextModel || differ(labels, row, last)) {
        models += nextModel ? 1 : 0;
        chains.start(text(id, row), text(author, row), models);
      }
      String key = text(place, row) + " " + text(number, row) + text(insertion, row);
      chains.add(polymer.get(), text(residue, row), key, text(location, row), position(row), false);
      last = row;
    }
    return chains.finish();
  }

  private static boolean differ(List<Column<?>> columns, int row, int other) {
    return columns.stream().anyMatch(column -> !text(column, row).equals(text(column, other)));
  }

  private Column<?> either(String first, String second) {
    Column<?> column = atoms.getColumn(first);
    return text(column, 0).isEmpty() ? atoms.getColumn(second) : column;
  }

  private Vector3 position(int row) {
    return new Vector3(coordinate(row, 0), coordinate(row, 1), coordinate(row, 2));
  }

  private double coordinate(int row, int axis) {
    String text = text(position.get(axis), row);
    double value = CifItems.number(text);
    if (!Double.isFinite(value)) {
      throw new ReadException(
          source,
          block.rowLines.size() == rows ? block.rowLines.get(row) : block.atomsLine,
          "expected a finite number for " + "xyz".charAt(axis) + ", found " + Line.quote(text));
    }
    return value;
  }
}
