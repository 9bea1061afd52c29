package org.sofi.tasks.match;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Bonds;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.match.Matcher;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.input.Input;

/** An input with what any number of matches need of it, each worked out once when it is needed. */
final class MatchInput {
  final Input input;
  final Structure atoms;
  private final Matcher matcher;
  private final BondChoice choice;
  private final Optional<Vector3> origin;
  private Optional<Bonds> bonds = Optional.empty();
  private boolean knowsBonds;
  private @Nullable PreparedStructure free;
  private @Nullable PreparedStructure bonded;

  MatchInput(Input input, Matcher matcher, BondChoice choice, boolean hasOrigin) {
    this.input = input;
    this.matcher = matcher;
    this.choice = choice;
    atoms = input.structure();
    origin = hasOrigin ? Optional.of(input.origin().orElseGet(atoms::centroid)) : Optional.empty();
  }

  /** Returns the bonds, if they are covalent or must be kept. */
  synchronized Optional<Bonds> bonds() {
    if (!knowsBonds) {
      bonds = choice.bonds(input);
      knowsBonds = true;
    }
    return bonds;
  }

  synchronized PreparedStructure free() {
    if (free == null) {
      free = matcher.prepare(atoms, origin, Optional.empty());
    }
    return free;
  }

  synchronized PreparedStructure bonded() {
    if (bonded == null) {
      bonded = matcher.prepare(atoms, origin, bonds());
    }
    return bonded;
  }

  /** Returns a frame of a solid. Its bonds, which cross the faces, are kept only on demand. */
  PreparedStructure inCell() {
    return choice.isForced()
        ? matcher.prepare(atoms, origin, Optional.of(Bonds.of(atoms)))
        : free();
  }
}
