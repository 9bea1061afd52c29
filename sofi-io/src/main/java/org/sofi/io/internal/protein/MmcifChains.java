package org.sofi.io.internal.protein;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Chain.Polymer;
import org.sofi.io.ReadException;
import org.sofi.io.internal.cif.CifBlock;
import org.sofi.io.internal.cif.CifReader;
import org.sofi.io.internal.cif.CifTable;
import org.sofi.io.internal.cif.CifTable.Column;
import org.sofi.io.internal.text.LineSource;

/** Reads the chains of the first data block of an mmCIF file that has atoms. */
public final class MmcifChains {
  private MmcifChains() {}

  public static Entry read(LineSource in) {
    for (CifReader blocks = new CifReader(in); blocks.hasNext(); ) {
      CifBlock block = blocks.next();
      if (block.has("atom_site_cartn_x")) {
        List<Entry.Member> members = members(MmcifModels.atomsOf(block, in));
        MmcifAssemblies assemblies = new MmcifAssemblies(in.source, block);
        return new Entry(
            in.source,
            MmcifModels.titleOf(block),
            members,
            assemblies.recipes(),
            assemblies::unlistedCopies);
      }
    }
    throw new ReadException(in.source, 0, "found no chain of a protein or a nucleic acid");
  }

  private static List<Entry.Member> members(CifTable atoms) {
    List<Column> position = atoms.axes("atom_site_cartn_@");
    Column name = atoms.column("atom_site_label_atom_id", "atom_site_auth_atom_id");
    Column residue = atoms.column("atom_site_label_comp_id", "atom_site_auth_comp_id");
    Column id = atoms.column("atom_site_label_asym_id", "atom_site_auth_asym_id");
    Column author = atoms.column("atom_site_auth_asym_id", "atom_site_label_asym_id");
    Column place = atoms.column("atom_site_label_seq_id");
    Column record = atoms.column("atom_site_group_pdb");
    Column number = atoms.column("atom_site_auth_seq_id");
    Column insertion = atoms.column("atom_site_pdbx_pdb_ins_code");
    Column model = atoms.column("atom_site_pdbx_pdb_model_num");
    Column location = atoms.column("atom_site_label_alt_id");
    // Some programs tell chains apart by only one of these.
    List<Column> labels = List.of(id, author, atoms.column("atom_site_label_entity_id"));
    ChainBuilder chains = new ChainBuilder();
    int last = -1;
    int models = 0;
    for (int row = 0; row < atoms.rows(); row++) {
      Optional<Polymer> polymer = Polymer.tracedBy(name.text(row), residue.text(row));
      // Only the residues of a polymer have a place in a sequence.
      if (polymer.isEmpty() || (place.text(row).isEmpty() && record.text(row).equals("HETATM"))) {
        continue;
      }
      boolean nextModel = last >= 0 && !model.text(row).equals(model.text(last));
      if (last < 0 || nextModel || differ(labels, row, last)) {
        models += nextModel ? 1 : 0;
        chains.start(id.text(row), author.text(row), models);
      }
      String key = place.text(row) + " " + number.text(row) + insertion.text(row);
      chains.add(
          polymer.get(),
          residue.text(row),
          key,
          location.text(row),
          atoms.position(position, row),
          false);
      last = row;
    }
    return chains.finish();
  }

  private static boolean differ(List<Column> columns, int row, int other) {
    return columns.stream().anyMatch(column -> !column.text(row).equals(column.text(other)));
  }
}
