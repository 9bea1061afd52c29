package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.io.Original;
import org.sofi.io.extras.Energy;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;

/**
 * The atoms that a task works on: a frame, or a molecule or site of it.
 *
 * @param statedEnergy as in the frame
 * @param original what a writer puts back: ghost atoms, bonds, residues and flags
 * @param listed every atom of the frame where the source has it, with the cell
 * @param whole the same atoms, which is how the user counts them, with a cluster in one piece
 * @param structure the atoms that the options leave
 * @param selection the index in {@code whole} of each atom of {@code structure}, if any were
 *     chosen. The periodic images of an atom all have its index.
 * @param origin the point that operations keep, if it is not the centroid of {@code structure}
 * @param isPart whether this is a molecule or a periodic site, whose atoms may have left their
 *     places in {@code whole}
 * @param isSolid whether this is a solid, slab or box of molecules that the task {@linkplain
 *     InputPipeline.Extent#FINITE_OR_SOLID takes whole}. A cluster in vacuum has its cell too.
 * @param scale what default lengths are multiplied by: 1, unless the atoms are too close for their
 *     unit to be ångström
 * @param warnings those of the reader and of the input options, with their notes
 */
public record Input(
    Place place,
    String title,
    Energy statedEnergy,
    Original original,
    Structure listed,
    Structure whole,
    Structure structure,
    Optional<List<Integer>> selection,
    Optional<Vector3> origin,
    boolean isPart,
    boolean isSolid,
    double scale,
    List<Message> warnings) {
  /** Takes all atoms of a structure as they are. */
  public static Input of(Place place, String title, Structure structure) {
    return of(place, title, Energy.NONE, Original.NONE, structure);
  }

  static Input of(
      Place place, String title, Energy statedEnergy, Original original, Structure structure) {
    return new Input(
        place,
        title,
        statedEnergy,
        original,
        structure,
        structure,
        structure,
        Optional.empty(),
        Optional.empty(),
        false,
        false,
        1,
        List.of());
  }

  /** Returns the total energy of the frame in kcal/mol, if its source gives one. */
  public OptionalDouble energy() {
    return statedEnergy.orInTitle(title).kcal();
  }

  /** Tells whether this is a periodic site, and not a molecule. */
  public boolean isSite() {
    return isPart && place.molecule().isEmpty();
  }

  /** Returns the index in the frame of an atom of {@link #structure}. */
  public int indexInFrame(int atom) {
    return selection.isEmpty() ? atom : selection.get().get(atom);
  }

  /** Returns the index in {@link #structure} of an atom of the frame, or -1 if it is left out. */
  public int indexOf(int inFrame) {
    return selection.isEmpty() ? inFrame : selection.get().indexOf(inFrame);
  }

  /** Returns the index in the frame of an atom that the user chose with an option. */
  public int checkAtom(String option, long index) {
    if (index >= whole.size()) {
      throw new TaskException(
          option + " names %s, but there are only %s atoms",
          new Message.Chosen("atom", index),
          whole.size());
    }
    return (int) index;
  }

  /** Returns a result on {@link #structure} that tells which atoms of the frame it is about. */
  public Symmetry inFrame(Symmetry symmetry) {
    return selection.map(symmetry::withSelectedAtoms).orElse(symmetry);
  }

  /**
   * Returns every atom of the frame, with those of {@link #structure} moved as in {@code moved}. A
   * molecule or a site stands alone.
   */
  public Structure wholeWith(Structure moved) {
    if (isPart || (selection.isEmpty() && structure.equals(whole))) {
      return moved;
    }
    return whole.withPositions(positionsWith(moved));
  }

  /** Returns the positions of the frame, with those of {@link #structure} as in {@code moved}. */
  List<Vector3> positionsWith(Structure moved) {
    Vector3[] positions = new Vector3[whole.size()];
    Arrays.setAll(positions, whole::position);
    for (int atom = 0; atom < moved.size(); atom++) {
      positions[indexInFrame(atom)] = moved.position(atom);
    }
    return Arrays.asList(positions);
  }

  /** Takes the atoms as a finite cluster. The frame keeps its cell. */
  Input withoutCell() {
    return withStructure(structure.withoutCell());
  }

  /** Refuses coordinates in an unknown unit, since bonds are told by lengths in ångström. */
  public void requireAngstrom() {
    if (scale != 1) {
      Message error =
          Message.of(
              Message.Kind.BAD_INPUT,
              "the atoms are too close for ångström, so their bonds are not known; give --unit NAME, which is nm, bohr, pm or angstrom");
      throw new TaskException(error.at(place), null);
    }
  }

  /** Replaces a frame of which nothing is chosen yet. */
  Input withFrame(Structure atoms) {
    Copy copy = new Copy();
    copy.listed = atoms;
    copy.whole = atoms;
    copy.structure = atoms;
    return copy.toInput();
  }

  /** Multiplies the lengths of a frame of which nothing is chosen yet. */
  Input scaled(double factor) {
    Structure atoms = whole.scaled(factor);
    Copy copy = new Copy();
    copy.original = original.moved(points -> points.scaled(factor));
    return copy.toInput().withFrame(atoms);
  }

  Input withScale(double factor) {
    Copy copy = new Copy();
    copy.scale = factor;
    return copy.toInput();
  }

  Input asSolid() {
    Copy copy = new Copy();
    copy.isSolid = true;
    return copy.toInput();
  }

  /** Puts every atom of the frame at one of its periodic images. */
  Input joined(List<Vector3> images) {
    Copy copy = new Copy();
    copy.whole = whole.withPositions(images);
    copy.structure =
        structure.withPositions(
            IntStream.range(0, structure.size())
                .mapToObj(atom -> images.get(indexInFrame(atom)))
                .toList());
    return copy.toInput();
  }

  Input withStructure(Structure renamed) {
    Copy copy = new Copy();
    copy.structure = renamed;
    return copy.toInput();
  }

  /** Keeps some atoms of {@link #structure} where they are. */
  public Input select(int[] atoms) {
    Copy copy = new Copy();
    copy.selection = Optional.of(Arrays.stream(atoms).mapToObj(this::indexInFrame).toList());
    copy.structure = structure.select(atoms);
    return copy.toInput();
  }

  /** Returns a molecule or a site, given the index in {@link #structure} of each of its atoms. */
  Input part(Place at, Structure part, List<Integer> atoms) {
    Copy copy = new Copy();
    copy.place = at;
    copy.structure = part;
    copy.selection = Optional.of(atoms.stream().map(this::indexInFrame).toList());
    copy.isPart = true;
    copy.isSolid = false;
    return copy.toInput();
  }

  Input about(Vector3 point) {
    Copy copy = new Copy();
    copy.origin = Optional.of(point);
    return copy.toInput();
  }

  Input warned(Message warning) {
    Copy copy = new Copy();
    copy.warnings = new ArrayList<>(warnings);
    copy.warnings.add(warning.at(place));
    return copy.toInput();
  }

  /** The components of this input, of which a method changes some to make the next. */
  private final class Copy {
    Place place = place();
    Original original = original();
    Structure listed = listed();
    Structure whole = whole();
    Structure structure = structure();
    Optional<List<Integer>> selection = selection();
    Optional<Vector3> origin = origin();
    boolean isPart = isPart();
    boolean isSolid = isSolid();
    double scale = scale();
    List<Message> warnings = warnings();

    Input toInput() {
      return new Input(
          place,
          title,
          statedEnergy,
          original,
          listed,
          whole,
          structure,
          selection,
          origin,
          isPart,
          isSolid,
          scale,
          warnings);
    }
  }
}
