package org.sofi.tasks.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.Bonds;
import org.sofi.analysis.Neighbour;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.tasks.input.Input;

/** A frame of a solid, with the bonds and the fixed atoms that guide its match. Immutable. */
final class CellFrame {
  /** The column in which ASE writes F for a fixed atom, or for each fixed direction. */
  private static final String MOVE_MASK = "move_mask";

  /** In ångström. Two paths to an atom end at one place, or a whole edge of the cell apart. */
  private static final double SAME_IMAGE = 0.1;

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
    int size = bonds.structure().size();
    Vector3[] shifts = new Vector3[size];
    boolean[] isFinite = new boolean[size];
    for (int start = 0; start < size; start++) {
      if (shifts[start] != null) {
        continue;
      }
      shifts[start] = Vector3.ZERO;
      List<Integer> joined = new ArrayList<>(List.of(start));
      boolean closes = true;
      for (int k = 0; k < joined.size(); k++) {
        for (Neighbour next : bonds.neighbours(joined.get(k))) {
          Vector3 shift = shifts[joined.get(k)].plus(next.shift());
          if (shifts[next.atom()] == null) {
            shifts[next.atom()] = shift;
            joined.add(next.atom());
          }
          closes &= shift.distanceTo(shifts[next.atom()]) < SAME_IMAGE;
        }
      }
      for (int atom : joined) {
        isFinite[atom] = closes;
      }
    }
    return bonds.where((one, other) -> isFinite[one]);
  }

  /** Returns the atoms that the file holds in place. */
  int[] fixedAtoms() {
    List<String> mask = atoms.texts().get(MOVE_MASK);
    boolean[] isFlagged = new boolean[input.whole().size()];
    IntStream.of(input.original().fixedAtoms()).forEach(atom -> isFlagged[atom] = true);
    return IntStream.range(0, atoms.size())
        .filter(
            atom ->
                isFlagged[input.indexInFrame(atom)]
                    || (mask != null && mask.get(atom).matches("[F ]+")))
        .toArray();
  }
}
