package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.SofiException;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.neighbours.PointGrid;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Covariance;

/**
 * Finds the rotations that carry every chain to another like chain within an RMSD.
 *
 * <p>A chain has an orientation, so its fit to each of its like chains seeds one rotation. Chains
 * are then assigned and the rotation refitted, on three landmarks for each, until the assignment is
 * one to one. Only then is it fitted on all residues. That costs O(order · residues).
 *
 * <p>Among many chains, a seed is first tried on a few, so that one that fails costs the same for
 * any number. They lie ever farther from the first chain, and each improves the fit for the next.
 */
public final class ChainRotations {
  /** One chain may be off by this many times the RMSD that all of them together may have. */
  private static final double GATE = 3;

  private static final int MAX_ROUNDS = 4;

  /** Up to this many chains, trying all costs little more than trying a few. */
  private static final int UNSCREENED = 256;

  private static final int SCATTERED_PROBES = 96;

  /** Probes past this many times the limit, but for a few strays, are no accident of the sample. */
  private static final double PROBE_LIMIT = 1.5;

  private static final int STRAY_PROBES = 2;

  /** The limit of the other searches, for 800 MB of permutations. */
  private static final long MAX_ENTRIES = 200_000_000;

  /** A rotation, the unit to which it carries each unit, and the RMSD that is left. */
  public record Rotation(Matrix3 matrix, Permutation permutation, double rmsd) {}

  private final Subunits units;
  private final int first;
  private final double limit;
  private final double gate;
  private final PointGrid centres;

  private ChainRotations(Subunits units, int first, double limit) {
    this.units = units;
    this.first = first;
    this.limit = limit;
    this.gate = GATE * limit;
    this.centres = new PointGrid(units.size(), 2 * gate);
    for (int unit = 0; unit < units.size(); unit++) {
      centres.add(units.get(unit).centre());
    }
  }

  /**
   * Returns the identity, and then at most one rotation for each image of a first unit.
   *
   * @throws SofiException if their permutations would not fit in memory
   */
  public static List<Rotation> find(Subunits units, int first, double limit) {
    ChainRotations search = new ChainRotations(units, first, limit);
    List<Rotation> found = new ArrayList<>(List.of(identity(units)));
    search.seeds().forEach((image, seed) -> search.from(image, seed).ifPresent(found::add));
    return found;
  }

  /** Returns the rotation to start from, for each image of the first unit that may have one. */
  private Map<Integer, Matrix3> seeds() {
    int[] probes = units.size() > UNSCREENED ? probes() : new int[0];
    Map<Integer, Matrix3> seeds = new LinkedHashMap<>();
    for (int image = 0; image < units.size(); image++) {
      Workers.checkInterrupt();
      if (image != first && units.get(image).entity == units.get(first).entity) {
        int key = image;
        screened(image, probes).ifPresent(seed -> seeds.put(key, seed));
      }
      if ((long) seeds.size() * units.size() > MAX_ENTRIES) {
        throw new SofiException(
            "at least %d rotations of %d chains are past the limit of 200 million permutation entries in a result"
                .formatted(seeds.size(), units.size()));
      }
    }
    return seeds;
  }

  /** Returns units at doubling ranks of distance from the first, and then some from all over. */
  private int[] probes() {
    double[] distances = new double[units.size()];
    Arrays.setAll(distances, k -> centres.position(k).distanceTo(centres.position(first)));
    List<Integer> ranked =
        IntStream.range(0, units.size())
            .filter(unit -> unit != first)
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> distances[unit]))
            .toList();
    return IntStream.concat(
            IntStream.iterate(0, rank -> rank < ranked.size(), rank -> 2 * rank + 1),
            new Random(0).ints(SCATTERED_PROBES, 0, ranked.size()))
        .map(ranked::get)
        .toArray();
  }

  private Optional<Matrix3> screened(int image, int[] probes) {
    Covariance fit = new Covariance();
    fit.addShared(units.get(first).residues, units.get(image).residues);
    Matrix3 matrix = Procrustes.best(fit.matrix(false), Matrix3.IDENTITY);
    if (probes.length > 0 && units.get(first).misfit(matrix, units.get(image)) > gate * gate) {
      return Optional.empty();
    }
    double most = PROBE_LIMIT * limit;
    double allowance = STRAY_PROBES * gate * gate * fit.count();
    for (int probe : probes) {
      int target = nearest(matrix, probe);
      if (target < 0) {
        return Optional.empty();
      }
      fit.addShared(units.get(probe).residues, units.get(target).residues);
      matrix = Procrustes.best(fit.matrix(false), matrix);
      if (fit.deviation(matrix, false) > most * most * fit.count() + allowance) {
        return Optional.empty();
      }
    }
    // The fit may have drifted to the rotation of a neighbouring image.
    return probes.length == 0 || nearest(matrix, first) == image
        ? Optional.of(matrix)
        : Optional.empty();
  }

  /**
   * Returns the like unit whose landmarks are nearest to the images of a unit's, or -1 if none has
   * them within the gate as a root mean square. Their centres are then within the gate too.
   */
  private int nearest(Matrix3 matrix, int number) {
    Subunit unit = units.get(number);
    int[] found = {-1};
    double[] least = {gate * gate};
    centres.within(
        matrix.apply(centres.position(number)),
        gate,
        (other, x, y, z) -> {
          if (x * x + y * y + z * z < least[0] && units.get(other).entity == unit.entity) {
            double misfit = unit.misfit(matrix, units.get(other));
            found[0] = misfit < least[0] ? other : found[0];
            least[0] = Math.min(least[0], misfit);
          }
        });
    return found[0];
  }

  private static Rotation identity(Subunits units) {
    return new Rotation(Matrix3.IDENTITY, Permutation.identity(units.size()), 0);
  }

  private Optional<Rotation> from(int image, Matrix3 seed) {
    Workers.checkInterrupt();
    Matrix3 matrix = seed;
    int[] targets = new int[units.size()];
    boolean moved = true;
    for (int round = 0; moved && round < MAX_ROUNDS; round++) {
      int[] before = targets.clone();
      Covariance landmarks = new Covariance();
      for (int unit = 0; unit < targets.length; unit++) {
        targets[unit] = unit == first ? image : nearest(matrix, unit);
        if (targets[unit] < 0) {
          return Optional.empty();
        }
        landmarks.addShared(units.get(unit).landmarks, units.get(targets[unit]).landmarks);
      }
      moved = !movesEachOnce(targets) && !Arrays.equals(before, targets);
      matrix = moved ? Procrustes.best(landmarks.matrix(false), matrix) : matrix;
    }
    return movesEachOnce(targets) ? fitted(targets, matrix) : Optional.empty();
  }

  /** No chain has a symmetry of its own, so a rotation leaves none in its place. */
  private static boolean movesEachOnce(int[] targets) {
    boolean[] taken = new boolean[targets.length];
    for (int unit = 0; unit < targets.length; unit++) {
      if (targets[unit] == unit || taken[targets[unit]]) {
        return false;
      }
      taken[targets[unit]] = true;
    }
    return true;
  }

  private Optional<Rotation> fitted(int[] targets, Matrix3 guess) {
    Covariance all = new Covariance();
    for (int unit = 0; unit < targets.length; unit++) {
      all.addShared(units.get(unit).residues, units.get(targets[unit]).residues);
    }
    Matrix3 matrix = Procrustes.best(all.matrix(false), guess);
    double rmsd = Math.sqrt(Math.max(0, all.deviation(matrix, false)) / all.count());
    return rmsd <= limit
        ? Optional.of(new Rotation(matrix, Permutation.of(targets), rmsd))
        : Optional.empty();
  }
}
