package org.sofi.cshda;

import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;

/**
 * CShDA with the Hausdorff distance as published (Gunde et al., J. Chem. Phys. 161, 062503), by
 * name {@code cshda-dense}: a baseline that fills the table of all distances for every trial.
 *
 * <p>Each image takes its nearest like atom. When two take the same, the nearer keeps it and the
 * other takes its next nearest; ties go to the lower number. A trial takes O(N²) time, the table
 * takes 8·N² bytes, and more than 12,000 atoms are refused.
 */
public final class DenseCshda implements DistanceMetric {
  @Override
  public String name() {
    return "cshda-dense";
  }

  @Override
  public String description() {
    return "CShDA with the Hausdorff distance, from the full table as published";
  }

  @Override
  public Matcher prepare(Cluster cluster) {
    return new DenseMatcher(cluster);
  }

  @Override
  public boolean isHausdorff() {
    return true;
  }

  @Override
  public double reach(double distance, int atoms) {
    return distance;
  }
}
