package org.sofi.nd4j;

import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.SofiException;

/**
 * Dense CShDA with the Hausdorff distance on ND4J arrays, by name {@code nd4j}. It takes O(N²) time
 * and native memory for each trial, and refuses more than 12,000 atoms.
 */
public final class Nd4jMetric implements DistanceMetric {
  /** The table then takes a little over 1 GiB. */
  private static final int MAX_ATOMS = 12_000;

  @Override
  public Matcher prepare(Cluster cluster) {
    if (cluster.size() > MAX_ATOMS) {
      throw new SofiException(
          cluster.size()
              + " atoms are past the limit of 12,000 for the table of the metric nd4j; use cshda");
    }
    return new Nd4jMatcher(cluster);
  }

  @Override
  public boolean isHausdorff() {
    return true;
  }

  @Override
  public double reach(double distance, int atoms) {
    return distance;
  }

  @Override
  public String name() {
    return "nd4j";
  }

  @Override
  public String description() {
    return "dense CShDA with the Hausdorff distance, on ND4J arrays";
  }
}
