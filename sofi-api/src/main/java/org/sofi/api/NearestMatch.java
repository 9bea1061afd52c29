package org.sofi.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.index.AtomIndex;
import org.sofi.api.internal.index.ImageMatch;
import org.sofi.api.internal.index.RadialShells;
import org.sofi.api.internal.index.SortedAtoms;

/** Matches every image with its nearest like atom, and measures the match, in one pass. */
final class NearestMatch {
  private NearestMatch() {}

  /**
   * As {@link Cluster#matchNearest}.
   *
   * @param index serves most images in bulk, if there is one
   * @param certain a like atom that is nearer than this to an image is the nearest
   */
  static Optional<Assignment> of(
      Cluster cluster,
      SortedAtoms atoms,
      RadialShells shells,
      @Nullable AtomIndex index,
      Matrix3 m,
      double cutoff,
      double certain) {
    ImageMatch images =
        new ImageMatch(
            atoms.size(),
            certain,
            m.xx(),
            m.xy(),
            m.xz(),
            m.yx(),
            m.yy(),
            m.yz(),
            m.zx(),
            m.zy(),
            m.zz());
    // It goes in runs of up to 64 like atoms, the outer ones first: a wrong matrix moves them most.
    for (int end = shells.matchFew(images), start; end > 0; end = start) {
      start = Math.max((end - 1) & -64, atoms.kindStarts[atoms.kinds[end - 1]]);
      long left = index != null ? index.matchRun(start, end, images) : AtomIndex.run(start, end);
      for (; left != 0; left &= left - 1) {
        int atom = (start & -64) | Long.numberOfTrailingZeros(left);
        double a = atoms.x(atom), b = atoms.y(atom), c = atoms.z(atom);
        double x = images.x(a, b, c), y = images.y(a, b, c), z = images.z(a, b, c);
        int target = cluster.nearest(atom, x, y, z, cutoff);
        if (target < 0 || !images.match(atom, target, atoms.squaredDistance(target, x, y, z))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Assignment(new Permutation(images.targets), images.distance()));
  }
}
