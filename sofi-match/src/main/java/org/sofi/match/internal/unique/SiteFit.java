package org.sofi.match.internal.unique;

import java.util.Optional;
import java.util.function.Predicate;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.match.internal.points.Covariance;
import org.sofi.match.internal.points.NearestPoints;
import org.sofi.match.internal.points.Points;

/**
 * Points turned about their centre onto the nearest like sites.
 *
 * @param sites the site of each point
 * @param isOneToOne whether no two points share a site
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is never changed.
record SiteFit(Matrix3 turn, int[] sites, boolean isOneToOne, double rmsd, double maxDeviation) {
  private static final Matrix3 MIRROR = new Matrix3(1, 0, 0, 0, 1, 0, 0, 0, -1);

  /**
   * Offers each orientation that lays two outer points on two sites, until one is taken.
   *
   * @param window by how much the radii and the separations of those may differ
   */
  static void offerOrientations(
      Points points, Points sites, boolean mirror, double window, Predicate<Matrix3> taker) {
    // The points' own frame has an outermost one on x, and the farthest from that axis in xy.
    int first = 0;
    int second = 0;
    for (int point = 1; point < points.size; point++) {
      first = points.x[point] > points.x[first] ? point : first;
      second = points.y[point] > points.y[second] ? point : second;
    }
    double separation = Math.sqrt(points.squaredDistance(first, second));
    Matrix3 frame = frame(points, first, second);
    boolean sameHand = points.frame.isProper() == sites.frame.isProper();
    Matrix3 from = sameHand ? frame : MIRROR.times(frame);
    int start = sites.firstAt(points.kinds[second], points.radii[second] - window);
    int end = sites.firstAt(points.kinds[second], points.radii[second] + window);
    int last = sites.firstAt(points.kinds[first], points.radii[first] + window);
    for (int i = sites.firstAt(points.kinds[first], points.radii[first] - window); i < last; i++) {
      for (int j = start; j < end; j++) {
        if (Math.abs(Math.sqrt(sites.squaredDistance(i, j)) - separation) <= window) {
          Matrix3 to = frame(sites, i, j).transpose();
          if (taker.test(to.times(from)) || (mirror && taker.test(to.times(MIRROR).times(from)))) {
            return;
          }
        }
      }
    }
  }

  private static Matrix3 frame(Points points, int first, int second) {
    Vector3 one = points.at(first);
    Vector3 other = points.at(second);
    return Points.frameOf(one.minus(other), one.plus(other));
  }

  /**
   * Pairs each point with its nearest site at an orientation, and fits that pairing. Gives nothing
   * if a point has no site within reach.
   */
  static Optional<SiteFit> of(
      Points points, Points sites, NearestPoints index, double reach, Matrix3 guess) {
    int[] partners = new int[points.size];
    boolean[] taken = new boolean[sites.size];
    boolean isOneToOne = true;
    Covariance sums = new Covariance();
    // Outer points come first, as they show a wrong orientation soonest.
    for (int point = points.size - 1; point >= 0; point--) {
      Vector3 image = guess.apply(points.at(point));
      int site = index.nearest(point, image.x(), image.y(), image.z());
      if (site < 0
          || sites.squaredDistance(site, image.x(), image.y(), image.z()) > reach * reach) {
        return Optional.empty();
      }
      partners[point] = site;
      isOneToOne &= !taken[site];
      taken[site] = true;
      sums.add(points, point, sites, site);
    }
    Matrix3 turn = Procrustes.best(sums.matrix(false), guess);
    double squares = 0;
    double worst = 0;
    for (int point = 0; point < points.size; point++) {
      Vector3 image = turn.apply(points.at(point));
      double square = sites.squaredDistance(partners[point], image.x(), image.y(), image.z());
      squares += square;
      worst = square > worst ? square : worst;
    }
    double rmsd = Math.sqrt(squares / points.size);
    return Optional.of(new SiteFit(turn, partners, isOneToOne, rmsd, Math.sqrt(worst)));
  }
}
