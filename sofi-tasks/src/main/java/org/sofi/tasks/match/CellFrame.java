package org.sofi.tasks.match;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.analysis.MoleculeSet;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.input.Input;

/** A frame of a solid, with the bonds and the fixed atoms that guide its match. Immutable. */
final class CellFrame {
  /**
   * ASE's column, with F for a fixed atom, or its three for the directions. A POSCAR gives it too.
   */
  private static final String MOVE_MASK = "move_mask(\\[[123]])?";

  final Input input;
  final Structure atoms;
  final Optional<Vector3> origin;

  /** The bonds whose changes are counted. */
  final Optional<Bonds> covalent;

  /** The bonds to keep: those of finite molecules, or all if the options insist. */
  final Optional<Bonds> kept;

  CellFrame(Input input, Optional<Vector3> origin, boolean keepsAllBonds) {
    this.input = input;
    this.origin = origin;
    atoms = input.structure();
    covalent = keepsAllBonds ? Optional.empty() : BondChoice.covalentInCell(input);
    kept = keepsAllBonds ? Optional.of(Bonds.of(atoms)) : covalent.map(CellFrame::ofMolecules);
  }

  /** Leaves out frameworks. To keep their bonds, the hop of a vacancy would move every atom. */
  private static Bonds ofMolecules(Bonds bonds) {
    boolean[] inFramework = new boolean[bonds.structure().size()];
    for (List<Integer> framework : MoleculeSet.of(bonds).frameworks()) {
      framework.forEach(atom -> inFramework[atom] = true);
    }
    return bonds.where((one, other) -> !inFramework[one]);
  }

  /** Returns the atoms that the file holds in place. */
  int[] fixedAtoms() {
    List<List<String>> masks =
        atoms.texts().entrySet().stream()
            .filter(column -> column.getKey().matches(MOVE_MASK))
            .map(Map.Entry::getValue)
            .toList();
    return IntStream.range(0, masks.isEmpty() ? 0 : atoms.size())
        .filter(atom -> masks.stream().allMatch(mask -> mask.get(atom).matches("[F ]+")))
        .toArray();
  }
}
