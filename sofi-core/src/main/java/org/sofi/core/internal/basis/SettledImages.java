package org.sofi.core.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.sofi.api.Cluster;
import org.sofi.core.internal.refine.Fit;

/**
 * The atoms to which no new operation sends one anchor, within the bounds of one sweep.
 *
 * <p>If an operation R sends the anchor to g(a) for a known g, then g⁻¹R sends it to a, with gaps
 * that differ by at most those of g. So a sweep whose bounds have that margin, and that finds
 * nothing new for a, need not try g(a).
 */
public final class SettledImages {
  /** A search that keeps generators of the operations that it knows. */
  public interface Generators {
    List<Fit> generators();
  }

  private final Cluster cluster;
  private final Generators known;

  /** For each atom, the margin that is left on the way to it, or −1 if it is not settled. */
  private final double[] margins;

  private final int[] queue;

  /** For each generator so far, the root of the sum of its squared gaps. */
  private double[] norms = {};

  SettledImages(Cluster cluster, Generators known) {
    this.cluster = cluster;
    this.known = known;
    this.margins = new double[cluster.size()];
    this.queue = new int[cluster.size()];
  }

  void startSweep() {
    Arrays.fill(margins, -1);
  }

  boolean contains(int atom) {
    return margins[atom] >= 0;
  }

  /** Settles an atom, and as much of its orbit as the margin allows. */
  void addOrbit(int atom, double margin) {
    List<Fit> generators = known.generators();
    while (norms.length < generators.size()) {
      norms = Arrays.copyOf(norms, norms.length + 1);
      norms[norms.length - 1] = norm(generators.get(norms.length - 1));
    }
    margins[atom] = margin;
    queue[0] = atom;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int g = 0; g < norms.length; g++) {
        int image = generators.get(g).permutation.image(queue[head]);
        if (!contains(image) && norms[g] <= margins[queue[head]]) {
          margins[image] = margins[queue[head]] - norms[g];
          queue[tail++] = image;
        }
      }
    }
  }

  private double norm(Fit fit) {
    double sum = 0;
    for (int atom = 0; atom < cluster.size(); atom++) {
      sum += cluster.squaredGap(fit.matrix, atom, fit.permutation.image(atom));
    }
    return Math.sqrt(sum);
  }
}
