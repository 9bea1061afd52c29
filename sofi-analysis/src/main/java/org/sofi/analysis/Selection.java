package org.sofi.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;

/** Relates the atoms that a search took to the whole structure that it was given. */
final class Selection {
  private Selection() {}

  /**
   * Returns the index in the whole of each atom searched, which may be a periodic image of it.
   *
   * @throws IllegalArgumentException if the search was of another structure
   */
  static List<Integer> in(Structure whole, Symmetry symmetry) {
    Lattice lattice = Lattice.of(whole);
    List<Integer> selected = symmetry.selectedAtoms();
    for (int k = 0; k < selected.size(); k++) {
      int atom = selected.get(k);
      if (atom >= whole.size()
          || !isImage(lattice, whole.position(atom), symmetry.structure().position(k))) {
        throw new IllegalArgumentException(
            "the symmetry is of another structure: atom " + (atom + 1) + " differs");
      }
    }
    return selected;
  }

  private static boolean isImage(Lattice lattice, Vector3 listed, Vector3 searched) {
    return listed.equals(searched)
        || (!lattice.edges().isEmpty()
            && lattice.minimumImage(searched.minus(listed)).norm() < 1e-9);
  }

  /** Returns the positions in a new list that may be changed. */
  static List<Vector3> positions(Structure structure) {
    return IntStream.range(0, structure.size())
        .mapToObj(structure::position)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
