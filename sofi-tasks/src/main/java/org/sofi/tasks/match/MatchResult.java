package org.sofi.tasks.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.match.Match;
import org.sofi.match.ProteinMatch;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * How a structure B is laid on a reference A.
 *
 * @param rmsd over the atoms of A
 * @param maxDeviation the largest distance between partners
 * @param lowerBound no match has a lower RMSD; where B stays on its sites in a cell, none that
 *     leaves it there
 * @param mirrored whether B is reflected
 * @param mirrorRmsd that of B's mirror image, if it is not allowed and would fit much better
 * @param shiftedRmsd that at the best translation, if a frame of a solid was left on its sites
 *     because that would take its atoms to others
 * @param keptBonds whether atoms were paired only so that bonds go to bonds
 * @param bondChanges for molecules whose bonds were not kept, and between the nonmetals of a solid
 * @param proteins for chains that were paired by sequence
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
    Supplier<Optional<Double>> mirrorRmsd,
    Optional<Double> shiftedRmsd,
    boolean keptBonds,
    Optional<BondChanges> bondChanges,
    Optional<Proteins> proteins,
    Matrix3 matrix,
    Vector3 translation,
    List<Integer> permutation,
    Optional<List<Integer>> referenceAtoms,
    Input reference,
    Match match)
    implements Result {
  /** A mirror image fits much better at this share of the RMSD. */
  static final double MUCH_BETTER = 0.5;

  /** Below this share of the radius, an RMSD is the rounding of a file. */
  private static final double ROUNDING = 1e-3;

  /** A gap to the lower bound below this share of the radius is the rounding of the fit. */
  private static final double EXACT = 2e-6;

  /**
   * How two proteins were paired.
   *
   * @param alphaRmsd of the Cα atoms, fitted alone; of the C4′ atoms if there is no protein
   * @param residues the number of those atoms that are paired
   * @param unpairedInA the number of atoms of A that have no partner, and are left out
   * @param unpairedInB the same for B
   */
  public record Proteins(double alphaRmsd, int residues, int unpairedInA, int unpairedInB)
      implements Data.Inline {}

  MatchResult(
      Match match,
      boolean keptBonds,
      Supplier<Optional<Double>> mirrorRmsd,
      Optional<Double> shiftedRmsd,
      Optional<BondChanges> bondChanges,
      Optional<Proteins> proteins,
      Input a) {
    this(
        match.rmsd(),
        match.maxDeviation(),
        match.lowerBound(),
        match.mirrored(),
        mirrorRmsd,
        shiftedRmsd,
        keptBonds,
        bondChanges,
        proteins,
        match.matrix(),
        match.translation(),
        boxed(match.permutation()),
        a.selection(),
        a,
        match);
  }

  private static List<Integer> boxed(int[] atoms) {
    return Lazy.view(atoms.length, k -> atoms[k]);
  }

  static MatchResult ofProteins(ProteinMatch fit, Input a, Input b) {
    int[] atoms = fit.atoms().stream().mapToInt(Integer::intValue).toArray();
    Proteins proteins =
        new Proteins(
            fit.alphaRmsd(),
            fit.residues(),
            a.structure().size() - atoms.length,
            b.structure().size() - atoms.length);
    return new MatchResult(
        fit.match(),
        true,
        Optional::empty,
        Optional.empty(),
        Optional.empty(),
        Optional.of(proteins),
        proteins.unpairedInA == 0 ? a : a.select(atoms));
  }

  /** Tells whether a match is off by more than the rounding of a file. */
  static boolean isInexact(Match match, Structure a) {
    return match.rmsd() > ROUNDING * radius(a);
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
    Structure moved = match.move(b.isPart() ? b.structure() : b.whole());
    if (reference.isSolid()) {
      // A band between the two must not cross the cell, so each partner takes its nearest image.
      List<Vector3> images = new ArrayList<>(Lazy.positions(moved));
      for (int atom = 0; atom < permutation.size(); atom++) {
        images.set(b.indexInFrame(permutation.get(atom)), match.partnerPosition(atom));
      }
      moved = moved.withPositions(images);
    }
    return moved.select(order(b));
  }

  /** Returns the index that each atom of {@link #aligned} has in B's frame, molecule or site. */
  public int[] order(Input b) {
    return order(b, b.isPart());
  }

  private int[] order(Input b, boolean isAlone) {
    int size = (isAlone ? b.structure() : b.whole()).size();
    if (proteins.filter(paired -> paired.unpairedInA + paired.unpairedInB > 0).isPresent()) {
      // Atoms without a partner must stay in their residues.
      return IntStream.range(0, size).toArray();
    }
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
