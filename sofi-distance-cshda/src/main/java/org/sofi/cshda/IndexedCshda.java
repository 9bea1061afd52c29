package org.sofi.cshda;

import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;

/**
 * CShDA with the Hausdorff distance, on the cluster's radial windows and grid.
 *
 * <p>Each atom takes its nearest like atom. When two take the same, the nearer keeps it and the
 * other takes its next nearest. An accepted matrix costs O(N), and a rejected one stops at the
 * first atom without a partner.
 */
public final class IndexedCshda implements DistanceMetric {
  @Override
  public String name() {
    return "cshda";
  }

  @Override
  public String description() {
    return "Hausdorff distance by CShDA, with a spatial index and early exit";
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
  public Matcher prepare(Cluster cluster) {
    return new IndexedMatcher(cluster);
  }
}
