package org.sofi.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Structure;
import org.sofi.io.extras.Ghost;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.frame.OutputFrame;

/**
 * What a frame held besides its structure, for a {@linkplain XyzWriter#from writer} to put back:
 * ghost and dummy atoms, and the bonds, residues and flags of a molfile, PDB or POSCAR. Nothing is
 * worked out until it is written. Immutable.
 */
public final class Original {
  /** That of a structure which comes from no file. */
  public static final Original NONE = new Original(List::of, null, null, UnaryOperator.identity());

  /** The lines of a frame, and the atoms that were read from them. */
  record Text(Format format, FrameLines lines, Structure atoms) {}

  /** The bonds and charges of a frame, and the atoms that they were stated for. */
  record Stated(Supplier<BondTable> table, Structure atoms) {}

  private final Supplier<List<Ghost>> ghosts;
  private final @Nullable Stated stated;
  private final @Nullable Text text;
  final UnaryOperator<Structure> motion;

  Original(
      Supplier<List<Ghost>> ghosts,
      @Nullable Stated stated,
      @Nullable Text text,
      UnaryOperator<Structure> motion) {
    this.stated = stated;
    this.ghosts = ghosts;
    this.text = text;
    this.motion = motion;
  }

  /** Returns the ghost and dummy atoms, in the order of the file. */
  public List<Ghost> ghosts() {
    return ghosts.get().stream()
        .map(ghost -> new Ghost(ghost.row(), motion.apply(ghost.point())))
        .toList();
  }

  /** Returns this after a motion of the whole frame, which what was not read has to follow. */
  public Original moved(UnaryOperator<Structure> next) {
    return new Original(ghosts, stated, text, points -> next.apply(motion.apply(points)));
  }

  /**
   * Returns a structure's atoms with the ghosts: among them if they are in the frame's order, and
   * else after them.
   *
   * @param sources the index in the frame of each atom, or none
   */
  List<OutputFrame.Row> rows(
      Structure atoms, int[] sources, boolean withGhosts, Optional<Text> read) {
    List<Ghost> all = ghosts();
    int[] before = IntStream.range(0, all.size()).map(k -> all.get(k).row() - k).toArray();
    List<OutputFrame.Row> rows = new ArrayList<>(atoms.size());
    boolean isInOrder = true;
    for (int atom = 0; atom < atoms.size(); atom++) {
      int source = sources.length == 0 ? -1 : sources[atom];
      String species = atoms.originalSpecies(atom);
      boolean isAsRead =
          source >= 0 && read.isPresent() && read.get().atoms.species(source).equals(species);
      int row = source + countUpTo(before, source);
      rows.add(new OutputFrame.Row(atom, species, atoms.position(atom), row, isAsRead));
      isInOrder &= source == atom;
    }
    for (int k = 0; withGhosts && k < all.size(); k++) {
      Structure point = all.get(k).point();
      rows.add(
          new OutputFrame.Row(
              -1 - k, point.species(0), point.position(0), all.get(k).row(), read.isPresent()));
    }
    if (isInOrder && !all.isEmpty()) {
      rows.sort(Comparator.comparingInt(OutputFrame.Row::source));
    }
    return rows;
  }

  private static int countUpTo(int[] ascending, int most) {
    int low = 0;
    for (int high = ascending.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] <= most) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the stated bonds and charges of some {@link #rows}. */
  BondTable bonds(List<OutputFrame.Row> rows, int[] sources) {
    Stated read = stated;
    if (read == null) {
      return BondTable.NONE;
    }
    return read.table
        .get()
        .of(
            rows,
            row -> row.isGhost() || read.atoms.species(sources[row.atom()]).equals(row.species()));
  }

  /** Tells whether this is a model of a PDB file that has no bonds of its own. */
  boolean awaitsBonds() {
    return textIn(Format.PDB)
        .filter(read -> read.lines.fromStart().moveTo(line -> line.startsWith("MODEL")))
        .filter(read -> !read.lines.fromStart().moveTo(line -> line.startsWith("CONECT")))
        .isPresent();
  }

  /** Tells whether another frame has the same atoms, and is from the same file. */
  boolean isModelBeside(Original other) {
    Text own = text;
    Text next = other.text;
    return own != null
        && next != null
        && own.lines.source.equals(next.lines.source)
        && own.atoms.size() == next.atoms.size()
        && IntStream.range(0, own.atoms.size())
            .allMatch(atom -> own.atoms.species(atom).equals(next.atoms.species(atom)));
  }

  /** Tells whether the source's bonds imply hydrogens that it does not list. */
  boolean lacksHydrogens() {
    return stated != null && stated.atoms.texts().containsKey(Structure.UNLISTED_HYDROGENS);
  }

  Optional<Text> textIn(Format format) {
    return Optional.ofNullable(text).filter(kept -> kept.format == format);
  }

  /** The text does not count, so that frames are equal whatever their files' spacing. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Original that && ghosts().equals(that.ghosts());
  }

  @Override
  public int hashCode() {
    return ghosts().hashCode();
  }
}
