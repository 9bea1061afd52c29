package org.sofi.match.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.support.Workers;
import org.sofi.match.internal.points.Covariance;

/**
 * Finds the rotations that carry every chain to another like chain within an RMSD.
 *
 * <p>A chain has an orientation, so its fit to each of its like chains seeds one rotation. Chains
 * are then assigned and the rotation refitted, on three landmarks for each, until the assignment is
 * one to one. Only then is it fitted on all residues. That costs O(order · residues).
 */
public final class ChainRotations {
  /** One chain may be off by this many times the RMSD that all of them together may have. */
  private static final double GATE = 3;

  private static final int MAX_ROUNDS = 4;

  /** A rotation, the unit to which it carries each unit, and the RMSD that is left. */
  public record Rotation(Matrix3 matrix, Permutation permutation, double rmsd) {}

  private final Subunits units;
  private final double limit;

  private ChainRotations(Subunits units, double limit) {
    this.units = units;
    this.limit = limit;
  }

  /** Returns the identity, and then at most one rotation for each image of a first unit. */
  public static List<Rotation> find(Subunits units, int first, double limit) {
    List<Rotation> found = new ArrayList<>(List.of(identity(units)));
    ChainRotations search = new ChainRotations(units, limit);
    for (int image = 0; image < units.size(); image++) {
      Workers.checkInterrupt();
      if (image != first && units.get(image).entity == units.get(first).entity) {
        search.from(first, image).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Rotation identity(Subunits units) {
    return new Rotation(Matrix3.IDENTITY, Permutation.identity(units.size()), 0);
  }

  private Optional<Rotation> from(int first, int image) {
    Covariance seed = new Covariance();
    seed.addShared(units.get(first).residues, units.get(image).residues);
    Matrix3 matrix = Procrustes.best(seed.matrix(false), Matrix3.IDENTITY);
    int[] targets = new int[units.size()];
    boolean moved = true;
    for (int round = 0; moved && round < MAX_ROUNDS; round++) {
      int[] before = targets.clone();
      Covariance landmarks = new Covariance();
      for (int unit = 0; unit < targets.length; unit++) {
        targets[unit] = unit == first ? image : units.nearest(matrix, unit, GATE * limit);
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
