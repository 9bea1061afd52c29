package org.sofi.tasks.match;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Bonds;
import org.sofi.api.Elements;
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
  private @Nullable CellFrame inCell;
  private @Nullable MatchInput skeleton;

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

  /** Returns this as a frame of a solid. */
  synchronized CellFrame inCell() {
    if (inCell == null) {
      inCell = new CellFrame(input, origin, choice.isForced());
    }
    return inCell;
  }

  /** Returns this without its hydrogens. */
  synchronized MatchInput skeleton() {
    if (skeleton == null) {
      Input heavy = input.select(heavyAtoms().toArray());
      skeleton = new MatchInput(heavy, matcher, choice, origin.isPresent());
    }
    return skeleton;
  }

  boolean isHeavy(int atom) {
    return isHeavy(atoms, atom);
  }

  static boolean isHeavy(Structure atoms, int atom) {
    return Elements.atomicNumber(atoms.species(atom)).orElse(0) != 1;
  }

  IntStream heavyAtoms() {
    return IntStream.range(0, atoms.size()).filter(this::isHeavy);
  }

  /**
   * Tells whether molecules of two sizes have as many heavy atoms, and as many bonds among them.
   */
  boolean hasSkeletonLike(MatchInput other) {
    return atoms.size() != other.atoms.size()
        && heavyAtoms().count() == other.heavyAtoms().count()
        && bonds().isPresent()
        && other.bonds().isPresent()
        && heavyBonds() == other.heavyBonds();
  }

  private int heavyBonds() {
    return bonds().orElseThrow().where((one, other) -> isHeavy(one) && isHeavy(other)).count();
  }
}
