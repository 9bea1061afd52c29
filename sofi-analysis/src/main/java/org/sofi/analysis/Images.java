package org.sofi.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.analysis.internal.symmetrize.Projection;
import org.sofi.api.Operation;
import org.sofi.api.Permutation;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.api.internal.support.ComputedList;

/**
 * The distinct symmetry-equivalent copies of a displacement. Immutable.
 *
 * <p>Each operation rotates an atom's move and applies it to that atom's image. The matrices are
 * the exactly closed ones of {@link Symmetrization#operations}, so every copy has the same size.
 */
public final class Images {
  /** Copies that differ by less than this share of the largest move are by default one. */
  private static final double SAME_SHARE = 0.02;

  /** Moves below this share of the search's tolerance are the rounding of a file. */
  private static final double ROUNDING = 1e-4;

  private final Structure reference;
  private final List<Integer> selected;
  private final List<Vector3> moves;
  private final List<Operation> operations;
  private final List<String> warnings;
  private final boolean holdsLargestMove;

  private Images(Symmetry symmetry, Structure reference, Structure displaced, OptionalDouble same) {
    this.reference = reference;
    this.selected = Selection.in(reference, symmetry);
    List<Vector3> all = movesBetween(reference, displaced);
    this.moves = selected.stream().map(all::get).toList();
    this.operations =
        distinct(
            Projection.nearest(symmetry, symmetry.group()),
            same.orElseGet(() -> defaultSameWithin(symmetry)));
    this.warnings = warningsFor(symmetry, all);
    this.holdsLargestMove =
        largest(moves) >= largest(all) || largest(all) <= ROUNDING * symmetry.tolerance();
    checkPeriodicImages(symmetry.tolerance());
  }

  /**
   * Finds the copies of the move from a reference to a displaced structure. Two copies are one when
   * no atom differs by more than 2% of the largest move, nor by more than the search's tolerance.
   *
   * @param symmetry the result of a search of the reference, perhaps with a cutoff, or of a {@link
   *     Site} of it whose atoms are {@linkplain Symmetry#withSelectedAtoms selected}
   * @throws SofiException if the two structures have different atoms
   */
  public static Images of(Symmetry symmetry, Structure reference, Structure displaced) {
    return new Images(symmetry, reference, displaced, OptionalDouble.empty());
  }

  /** As the method above, with the distance within which two copies are one. */
  public static Images of(
      Symmetry symmetry, Structure reference, Structure displaced, double sameWithin) {
    if (!(sameWithin >= 0)) {
      throw new IllegalArgumentException("the distance must not be negative, found " + sameWithin);
    }
    return new Images(symmetry, reference, displaced, OptionalDouble.of(sameWithin));
  }

  /** Applies an operation to one polar vector for each atom, such as a move or a force. */
  public static List<Vector3> apply(Operation operation, List<Vector3> vectors) {
    Permutation permutation = operation.permutation();
    if (vectors.size() != permutation.size()) {
      throw new IllegalArgumentException(
          "expected " + permutation.size() + " vectors, one an atom, found " + vectors.size());
    }
    Vector3[] images = new Vector3[vectors.size()];
    for (int atom = 0; atom < images.length; atom++) {
      images[permutation.image(atom)] = operation.matrix().apply(vectors.get(atom));
    }
    return List.of(images);
  }

  /** Applies an operation to one axial vector for each atom, such as a magnetic moment. */
  public static List<Vector3> applyAxial(Operation operation, List<Vector3> vectors) {
    double sign = operation.matrix().isProper() ? 1 : -1;
    return apply(operation, vectors).stream().map(vector -> vector.times(sign)).toList();
  }

  private static List<Vector3> movesBetween(Structure reference, Structure displaced) {
    if (displaced.size() != reference.size()) {
      throw new SofiException(
          "the displaced structure has %s atoms, and the reference has %s"
              .formatted(displaced.size(), reference.size()));
    }
    Lattice lattice = Lattice.of(reference);
    List<Vector3> moves = new ArrayList<>();
    for (int atom = 0; atom < reference.size(); atom++) {
      if (!displaced.species(atom).equals(reference.species(atom))) {
        throw new SofiException(
            "atom %s is %s in the displaced structure, and %s in the reference"
                .formatted(atom + 1, displaced.species(atom), reference.species(atom)));
      }
      moves.add(lattice.wrap(displaced.position(atom).minus(reference.position(atom))));
    }
    return moves;
  }

  private static double largest(List<Vector3> vectors) {
    return vectors.stream().mapToDouble(Vector3::norm).max().orElseThrow();
  }

  /** In a small cell several images of one atom are searched, and they can only move together. */
  private void checkPeriodicImages(double tolerance) {
    if (reference.cell().isEmpty() || Set.copyOf(selected).size() == selected.size()) {
      return;
    }
    for (Operation operation : operations) {
      List<Vector3> copy = apply(operation, moves);
      Map<Integer, Vector3> first = new HashMap<>();
      for (int k = 0; k < copy.size(); k++) {
        Vector3 earlier = first.putIfAbsent(selected.get(k), copy.get(k));
        if (earlier != null
            && earlier.distanceTo(copy.get(k))
                > Math.max(SAME_SHARE * largest(moves), ROUNDING * tolerance)) {
          throw new SofiException(
              "a copy would move the periodic images of atom %s apart; take a smaller cutoff, or a supercell"
                  .formatted(selected.get(k) + 1));
        }
      }
    }
  }

  private double defaultSameWithin(Symmetry symmetry) {
    double largest = largest(moves);
    // One step about an axis of high order changes a move by less than the usual share.
    double share = Math.min(SAME_SHARE, 1.0 / Math.max(symmetry.group().n(), 1));
    double tolerance = symmetry.tolerance();
    return Math.min(tolerance, Math.max(share * largest, ROUNDING * tolerance));
  }

  /** Two operations give one copy when they differ by an operation that keeps the displacement. */
  private List<Operation> distinct(Projection projection, double sameWithin) {
    List<Operation> all = projection.operations();
    // The atom that moves most rules out most operations at once.
    double most = largest(moves);
    IntStream leader =
        IntStream.range(0, moves.size()).filter(k -> moves.get(k).norm() == most).limit(1);
    int[] atoms = IntStream.concat(leader, IntStream.range(0, moves.size())).toArray();
    int[] keeping =
        IntStream.range(0, all.size()).filter(g -> keeps(all.get(g), atoms, sameWithin)).toArray();
    List<Operation> distinct = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int g = 0; g < all.size(); g = covered.nextClearBit(g + 1)) {
      distinct.add(all.get(g));
      for (int keeper : keeping) {
        covered.set(projection.action().group().product(g, keeper));
      }
    }
    return List.copyOf(distinct);
  }

  private boolean keeps(Operation operation, int[] largestFirst, double within) {
    for (int atom : largestFirst) {
      Vector3 target = moves.get(operation.permutation().image(atom));
      if (operation.matrix().apply(moves.get(atom)).distanceTo(target)
          > within + 1e-12 * target.norm()) {
        return false;
      }
    }
    return true;
  }

  private List<String> warningsFor(Symmetry symmetry, List<Vector3> all) {
    List<String> texts = new ArrayList<>();
    Set<Integer> inside = new HashSet<>(selected);
    List<Integer> outside =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).norm() > ROUNDING * symmetry.tolerance() && !inside.contains(i))
            .boxed()
            .toList();
    if (!outside.isEmpty()) {
      int farthest = Collections.max(outside, Comparator.comparingDouble(i -> all.get(i).norm()));
      texts.add(
          String.format(
              Locale.ROOT,
              "%d %s displaced outside the cutoff (atom %d by %.3g); the images leave out such moves",
              outside.size(),
              outside.size() == 1 ? "atom is" : "atoms are",
              farthest + 1,
              all.get(farthest).norm()));
    }
    // A displacement along the line has two copies at most, and any other fills a circle.
    if (!symmetry.group().isFinite() && operations.size() > 2) {
      texts.add(
          "%s gives this displacement infinitely many images; these are the ones under %s"
              .formatted(symmetry.group(), StandardGroup.of(symmetry.group()).name()));
    }
    return List.copyOf(texts);
  }

  /** Returns one operation for each distinct copy, the identity first. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns the move of each atom that was searched. */
  public List<Vector3> moves() {
    return moves;
  }

  /** Tells whether the atom that moves most was searched. If not, the copies miss the event. */
  public boolean holdsLargestMove() {
    return holdsLargestMove;
  }

  /** Returns the reference displaced by each copy in turn. Each is computed when it is read. */
  public List<Structure> structures() {
    return new ComputedList<>(operations.size(), k -> displacedBy(apply(operations.get(k), moves)));
  }

  private Structure displacedBy(List<Vector3> copy) {
    List<Vector3> positions = Selection.positions(reference);
    for (int k = 0; k < selected.size(); k++) {
      positions.set(selected.get(k), reference.position(selected.get(k)).plus(copy.get(k)));
    }
    return reference.withPositions(positions);
  }

  /** Returns what the user should know, such as a displacement outside the cutoff. */
  public List<String> warnings() {
    return warnings;
  }
}
