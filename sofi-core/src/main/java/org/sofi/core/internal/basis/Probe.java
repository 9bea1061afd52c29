package org.sofi.core.internal.basis;

import org.sofi.api.Cluster;
import org.sofi.core.internal.support.Distances;

/**
 * One atom on which each trial is first tested, which rejects most wrong ones. Its partner must be
 * in its window, near its image, and as far from the anchors' partners as it is from the anchors.
 */
final class Probe {
  /** Up to this many atoms, a scan is faster than the cluster's index. */
  private static final int SCANNED_WINDOW = 24;

  private final Cluster cluster;
  private final PairBasis basis;
  private final int atom;
  private final int start;
  private final int end;

  // The atom in the anchors' basis.
  private final double u, v, w;

  // Its squared distances from the anchors.
  private final double toFirst;
  private final double toSecond;

  Probe(Cluster cluster, Anchors anchors, PairBasis basis, int atom) {
    this.cluster = cluster;
    this.basis = basis;
    this.atom = atom;
    this.start = cluster.windowStart(atom);
    this.end = cluster.windowEnd(atom);
    double x = cluster.x(atom), y = cluster.y(atom), z = cluster.z(atom);
    this.u = basis.ax * x + basis.ay * y + basis.az * z;
    this.v = basis.bx * x + basis.by * y + basis.bz * z;
    this.w = basis.cx * x + basis.cy * y + basis.cz * z;
    this.toFirst = Distances.squaredSeparation(cluster, atom, anchors.first());
    this.toSecond = Distances.squaredSeparation(cluster, atom, anchors.second());
  }

  /**
   * Picks an atom with a small window that is clear of the anchors' plane, to tell rotations from
   * reflections.
   */
  static int offPlane(Cluster cluster, Anchors anchors, PairBasis basis, double clearance) {
    int chosen = cluster.size() - 1;
    double best = 0;
    double sufficient = Anchors.SUFFICIENT_SCORE / 5 * anchors.width();
    for (int atom = cluster.size() - 1; atom >= 0 && best < sufficient; atom--) {
      double height =
          Math.abs(
              cluster.x(atom) * basis.cx + cluster.y(atom) * basis.cy + cluster.z(atom) * basis.cz);
      if (height > best && height > clearance) {
        int window = Distances.windowSize(cluster, atom);
        double score = height / window;
        chosen = score > best ? atom : chosen;
        best = score > best ? score : best;
        atom -= window / Anchors.SAMPLES_PER_WINDOW;
      }
    }
    return chosen;
  }

  /**
   * Tells whether no operation that holds is within the gate of the trial to a basis on atoms a and
   * b.
   */
  boolean rejects(PairBasis to, double sign, double gate, int a, int b) {
    if (end - start > SCANNED_WINDOW) {
      return cluster.nearest(to.trial(basis, sign), atom, gate) < 0;
    }
    double height = sign * w;
    double x = u * to.ax + v * to.bx + height * to.cx;
    double y = u * to.ay + v * to.by + height * to.cy;
    double z = u * to.az + v * to.bz + height * to.cz;
    for (int target = start; target < end; target++) {
      double dx = cluster.x(target) - x, dy = cluster.y(target) - y, dz = cluster.z(target) - z;
      if (dx * dx + dy * dy + dz * dz <= gate * gate
          && mayBeAsFar(target, a, toFirst)
          && mayBeAsFar(target, b, toSecond)) {
        return false;
      }
    }
    return true;
  }

  int atom() {
    return atom;
  }

  /**
   * An operation changes a distance by at most twice the reach, and (p − q)² = (√p − √q)² · (√p +
   * √q)², whose last factor is at most 2 · (p + q).
   */
  private boolean mayBeAsFar(int target, int anchorImage, double squared) {
    double other = Distances.squaredSeparation(cluster, target, anchorImage);
    double change = other - squared;
    return change * change <= 8 * cluster.reach() * cluster.reach() * (other + squared);
  }
}
