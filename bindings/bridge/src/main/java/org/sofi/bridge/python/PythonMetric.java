package org.sofi.bridge.python;

import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;
import org.sofi.cshda.GapMatcher;

/** A distance that a Python function gives from the gaps, in the order of the atoms searched. */
record PythonMetric(Questions python) implements DistanceMetric {
  @Override
  public String name() {
    return "python-function";
  }

  @Override
  public double reach(double distance, int atoms) {
    return python.ask("reach", out -> out.field("distance", distance).field("atoms", atoms))[0];
  }

  @Override
  public DistanceMetric.Matcher prepare(Cluster cluster) {
    return new GapMatcher(this, cluster) {
      @Override
      public double distance(Matrix3 matrix, Permutation permutation) {
        double[] gaps = new double[3 * cluster.size()];
        for (int atom = 0; atom < cluster.size(); atom++) {
          Vector3 image = matrix.apply(cluster.position(atom));
          Vector3 gap = image.minus(cluster.position(permutation.image(atom)));
          System.arraycopy(gap.toArray(), 0, gaps, 3 * cluster.inputIndex(atom), 3);
        }
        return python
            .ask("metric", values -> values.out().text("gaps").array(gaps, cluster.size(), 3))[0];
      }
    };
  }
}
