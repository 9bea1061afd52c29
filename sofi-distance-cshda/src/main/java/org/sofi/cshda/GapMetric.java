package org.sofi.cshda;

import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;

/** A metric that pairs the atoms as the default does, and is a function of their gaps alone. */
public interface GapMetric extends DistanceMetric {
  /** Returns the distance, given how far each atom's image is from its partner. */
  double distance(double[] gaps);

  @Override
  default DistanceMetric.Matcher prepare(Cluster cluster) {
    return new GapMatcher(this, cluster) {
      @Override
      public double distance(Matrix3 matrix, Permutation permutation) {
        double[] gaps = new double[cluster.size()];
        for (int atom = 0; atom < gaps.length; atom++) {
          gaps[atom] = Math.sqrt(cluster.squaredGap(matrix, atom, permutation.image(atom)));
        }
        return GapMetric.this.distance(gaps);
      }
    };
  }
}
