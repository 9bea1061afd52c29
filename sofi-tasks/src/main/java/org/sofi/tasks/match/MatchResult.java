package org.sofi.tasks.match;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.match.Match;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * How a structure B is laid on a reference A.
 *
 * @param rmsd over the atoms of A
 * @param maxDeviation the largest distance between partners
 * @param lowerBound no match has a lower RMSD
 * @param mirrored whether B is reflected
 * @param mirrorRmsd that of B's mirror image, if it is not allowed and would fit much better
 * @param keptBonds whether atoms were paired only so that bonds go to bonds
 * @param matrix three rows, with {@code matrix · b[permutation[i]] + translation ≈ a[i]}
 * @param translation applied after the matrix
 * @param permutation the partner in B of each atom of A
 * @param referenceAtoms the index in its frame of each atom of A, if some were chosen
 */
public record MatchResult(
    double rmsd,
    double maxDeviation,
    double lowerBound,
    boolean mirrored,
    Optional<Double> mirrorRmsd,
    boolean keptBonds,
    Matrix3 matrix,
    Vector3 translation,
    List<Integer> permutation,
    Optional<List<Integer>> referenceAtoms,
    Input reference,
    Match match)
    implements Result {
  /** A mirror image fits much better at this share of the RMSD. */
  private static final double MUCH_BETTER = 0.5;

  /** Below this share of the radius, an RMSD is the rounding of a file. */
  private static final double ROUNDING = 1e-3;

  /** A gap to the lower bound below this share of the radius is the rounding of the fit. */
  private static final double EXACT = 2e-6;

  static MatchResult of(
      Match match, boolean keptBonds, Input a, DoubleFunction<Optional<Match>> mirrorWithin) {
    Optional<Double> mirrorRmsd =
        match.rmsd() > ROUNDING * radius(a.structure())
            ? mirrorWithin.apply(MUCH_BETTER * match.rmsd()).map(Match::rmsd)
            : Optional.empty();
    return new MatchResult(
        match.rmsd(),
        match.maxDeviation(),
        match.lowerBound(),
        match.mirrored(),
        mirrorRmsd,
        keptBonds,
        match.matrix(),
        match.translation(),
        IntStream.of(match.permutation()).boxed().toList(),
        a.selection(),
        a,
        match);
  }

  private static double radius(Structure structure) {
    Vector3 centre = structure.centroid();
    double radius = 0;
    for (int atom = 0; atom < structure.size(); atom++) {
      radius = Math.max(radius, structure.position(atom).distanceTo(centre));
    }
    return radius;
  }

  /** Tells whether the lower bound shows that no match is better. */
  public boolean isProved() {
    return rmsd - lowerBound <= Math.max(1e-4 * rmsd, EXACT * radius(reference.structure()));
  }

  /**
   * Returns B moved and reordered. Atoms that the input options left out move along, and fill the
   * places that remain. If the two frames have as many atoms, each partner takes its atom's number.
   */
  public Structure aligned(Input b) {
    return match.move(b.isPart() ? b.structure() : b.whole()).select(order(b));
  }

  /** Returns the index that each atom of {@link #aligned} has in B's frame, molecule or site. */
  public int[] order(Input b) {
    return order(b, b.isPart());
  }

  private int[] order(Input b, boolean isAlone) {
    int size = (isAlone ? b.structure() : b.whole()).size();
    boolean inPlace =
        !isAlone && (!reference.isPart() || reference.isSite()) && reference.whole().size() == size;
    int[] order = new int[size];
    Arrays.fill(order, -1);
    boolean[] taken = new boolean[size];
    for (int atom = 0; atom < permutation.size(); atom++) {
      int partner = isAlone ? permutation.get(atom) : b.indexInFrame(permutation.get(atom));
      int place = inPlace ? reference.indexInFrame(atom) : atom;
      // A site may hold several images of one atom.
      if (place < size && order[place] < 0 && !taken[partner]) {
        order[place] = partner;
        taken[partner] = true;
      }
    }
    PrimitiveIterator.OfInt rest = IntStream.range(0, size).filter(k -> !taken[k]).iterator();
    Arrays.setAll(order, place -> order[place] < 0 ? rest.nextInt() : order[place]);
    return order;
  }

  @Override
  public List<XyzWriter> structures(Input input) {
    int[] order = input.isSite() ? order(input, false) : order(input);
    Structure moved = input.isSite() ? movedCell(input).select(order) : aligned(input);
    return List.of(
        XyzFrames.moved(moved, input, order, match::move).key("rmsd", Double.toString(rmsd)));
  }

  /** The cell about a site turns with it. */
  private Structure movedCell(Input b) {
    Structure moved = match.move(b.whole());
    return b.whole()
        .cell()
        .map(
            cell ->
                moved.withCell(
                    new Cell(
                        matrix.apply(cell.a()),
                        matrix.apply(cell.b()),
                        matrix.apply(cell.c()),
                        cell.periodicA(),
                        cell.periodicB(),
                        cell.periodicC())))
        .orElse(moved);
  }
}
