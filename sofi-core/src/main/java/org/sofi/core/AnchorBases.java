package org.sofi.core;

import org.sofi.api.BasisEnumerator;
import org.sofi.api.Cluster;
import org.sofi.core.internal.basis.AnchorTrials;
import org.sofi.core.internal.basis.PlainTrials;
import org.sofi.core.internal.basis.SharedReachTrials;
import org.sofi.core.internal.plugin.CheckedTrials;

/**
 * The default basis enumerator: one fixed basis on two well-placed anchors, against a basis on each
 * pair of atoms that the anchors could be sent to.
 *
 * <p>This is the paper's Algorithm 1 with outer anchors in place of inner ones, whose noise grows
 * towards the rim. A pair is tried only if its radii and separation match the anchors', and only in
 * the two handednesses. Up to a third of the least distance between like atoms, some trial is
 * certain to assign each operation that holds. So it is up to a half, among at most ten atoms.
 */
public final class AnchorBases implements BasisEnumerator {
  @Override
  public String name() {
    return "anchors";
  }

  @Override
  public String description() {
    return "bases on two outer anchors, pruned by radius, separation and neighbours";
  }

  @Override
  public void enumerate(Cluster cluster, Trials trials) {
    if (!CheckedTrials.hasFiniteReach(trials)) {
      PlainTrials.enumerate(cluster, trials);
    } else if (!CheckedTrials.sharesReach(trials)
        || !SharedReachTrials.enumerate(cluster, trials)) {
      new AnchorTrials(cluster, trials).enumerate();
    }
  }
}
