package org.sofi.match.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.match.internal.points.Covariance;
import org.sofi.match.internal.points.Points;
import org.sofi.match.internal.points.Profile;

/** Two structures to match: each source point is to be carried onto a like target point. */
final class Problem {
  /** An RMSD below this share of the extent is the rounding of a file, and nothing to improve. */
  private static final double NEGLIGIBLE = 5e-7;

  /** Under a ceiling, a match this share of it above the lower bound is as good as the best. */
  private static final double RESOLUTION = 1e-3;

  private static final int HUGE = 20_000;

  final Profile sourceProfile;
  final Profile targetProfile;
  final Points source;
  final Points target;

  /** Whether the source is a part of the target. */
  final boolean isFragment;

  /** Whether the translation is sought too. If not, the centres coincide. */
  final boolean translates;

  /** A matrix of each handedness that is allowed. The first stands for a true rotation. */
  final List<Matrix3> hands = new ArrayList<>(2);

  /** No match has a lower RMSD. */
  final double lowerBound;

  /** A mirror image must have an RMSD lower by this, so that rounding never decides for it. */
  final double mirrorMargin;

  /** A sum of squared deviations that ends the search. */
  final double goodEnough;

  /** Takes the RMSD past which no match is wanted, or infinity. */
  Problem(Profile source, Profile target, boolean isPinned, boolean mirror, double ceiling) {
    this.sourceProfile = source;
    this.targetProfile = target;
    this.source = source.points();
    this.target = target.points();
    isFragment = this.source.size < this.target.size;
    translates = isFragment && !isPinned;
    boolean sameHand = this.source.frame.isProper() == this.target.frame.isProper();
    hands.add(sameHand ? Matrix3.IDENTITY : Matrix3.INVERSION);
    if (mirror) {
      hands.add(sameHand ? Matrix3.INVERSION : Matrix3.IDENTITY);
    }
    lowerBound = isFragment ? 0 : source.lowerBound(target);
    mirrorMargin = 1.5 * NEGLIGIBLE * this.source.extent();
    double extent = this.source.extent();
    double room = Double.isFinite(ceiling) ? RESOLUTION * (ceiling - lowerBound) : 0;
    double slack = Math.max(NEGLIGIBLE * extent, Math.min(room, RESOLUTION * extent / 10));
    goodEnough = squaresAt(lowerBound + slack);
  }

  /** Tells whether matches that tie on a sample differ by under 0.5%, so that one is enough. */
  boolean isHuge() {
    return source.size > HUGE;
  }

  double squaresAt(double rmsd) {
    return rmsd * rmsd * source.size;
  }

  /** Returns what a search minimises: the squared deviations, with ties going to a rotation. */
  double cost(Solution solution) {
    boolean mirrored = solution.orientation().isProper() != hands.get(0).isProper();
    return mirrored ? squaresAt(solution.rmsd() + mirrorMargin) : solution.squares();
  }

  /** Fits an assignment, with the handedness of a guess. */
  Solution fit(int[] partners, Matrix3 guess) {
    Covariance sums = new Covariance();
    for (int point = 0; point < partners.length; point++) {
      sums.add(source, point, target, partners[point]);
    }
    Matrix3 m = Procrustes.best(sums.matrix(translates), guess);
    Vector3 shift = translates ? sums.shift(m) : Vector3.ZERO;
    double squares = 0;
    double worst = 0;
    for (int point = 0; point < partners.length; point++) {
      Vector3 image = m.apply(source.at(point)).plus(shift);
      double square = target.squaredDistance(partners[point], image.x(), image.y(), image.z());
      squares += square;
      worst = square > worst ? square : worst;
    }
    return new Solution(m, shift, partners, squares, worst);
  }

  /** Fits an assignment, with whichever allowed handedness is better. */
  Solution fit(int[] partners) {
    Solution turned = fit(partners, hands.get(0));
    if (hands.size() == 1 || turned.squares() <= goodEnough) {
      return turned;
    }
    Solution mirrored = fit(partners, hands.get(1));
    return cost(mirrored) < cost(turned) ? mirrored : turned;
  }

  /** Returns a target point of a source point's kind, and of a similar rank in radius. */
  int like(int point) {
    return isFragment ? target.starts[source.kinds[point]] : point;
  }

  /** Returns the number of assignments, or infinity once that is past a limit. */
  double assignments(double limit) {
    double count = 1;
    for (int point = 0; point < source.size && count <= limit; point++) {
      int kind = source.kinds[point];
      count *= target.sizeOf(kind) - (point - source.starts[kind]);
    }
    return count <= limit ? count : Double.POSITIVE_INFINITY;
  }
}
