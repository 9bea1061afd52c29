package org.sofi.core.internal.closure;

import java.util.Arrays;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.core.internal.basis.Anchors;
import org.sofi.core.internal.refine.Fit;
import org.sofi.core.internal.support.Limits;

/**
 * Where the products of some generators send the anchors. Each image of the anchors stands for one
 * member of the group, so the order is known, and trials are skipped, before any whole permutation
 * is multiplied.
 */
final class AnchorOrbit {
  private static final Fit[] NONE = {};

  private final Anchors anchors;
  private final int maxOrder;
  private Fit[] generators = NONE;
  private final KeyTable images = new KeyTable();

  /** For each image, the index of the earlier image and the generator that lead to it. */
  private int[] steps = new int[16];

  private boolean maximal;

  AnchorOrbit(Anchors anchors, int atoms) {
    this.anchors = anchors;
    this.maxOrder = Limits.maxOrder(atoms);
    images.add(Anchors.key(anchors.first(), anchors.second(), true));
  }

  Anchors anchors() {
    return anchors;
  }

  List<Fit> generators() {
    return Arrays.asList(generators);
  }

  int size() {
    return images.size();
  }

  /** Tells whether the orbit has outgrown every point group, and was left unfinished. */
  boolean exceedsMaxOrder() {
    return size() > maxOrder;
  }

  /**
   * Tells whether further generators are of no use: past a point group's size the table of
   * operations takes over, and no point group contains Oh or Ih.
   */
  boolean isFinished() {
    return maximal || exceedsMaxOrder();
  }

  boolean hasSizeOfOhOrIh() {
    return size() == 48 || size() == 120;
  }

  /**
   * Tells a polyhedral group from an axial one of the same order by the mean squared trace, which
   * is 1 if the matrices are irreducible and at least 2 if they keep an axis.
   */
  void finishIfPolyhedral() {
    double sum = 0;
    for (Matrix3 matrix : matrices()) {
      sum += matrix.trace() * matrix.trace();
    }
    maximal = sum < 1.5 * size();
  }

  /** Returns each member's matrix, as the product of its generators' least-squares fits. */
  Matrix3[] matrices() {
    Matrix3[] matrices = new Matrix3[size()];
    matrices[0] = Matrix3.IDENTITY;
    for (int index = 1; index < matrices.length; index++) {
      Matrix3 factor = generator(index).unpolished;
      matrices[index] = parent(index) == 0 ? factor : factor.times(matrices[parent(index)]);
    }
    return matrices;
  }

  /**
   * Bounds the Hausdorff distance of those matrices: a product's is at most the sum of its
   * factors', and the rounding of each.
   */
  double deviationBound(double rounding) {
    double[] bounds = new double[size()];
    double largest = 0;
    for (int index = 1; index < bounds.length; index++) {
      bounds[index] = bounds[parent(index)] + generator(index).deviation + rounding;
      largest = bounds[index] > largest ? bounds[index] : largest;
    }
    return largest;
  }

  boolean contains(long key) {
    return images.get(key) >= 0;
  }

  int parent(int index) {
    return steps[2 * index];
  }

  Fit generator(int index) {
    return generators[steps[2 * index + 1]];
  }

  /** Returns the index of the image to which a generator moves another. */
  int step(Fit generator, int index) {
    return images.get(moved(generator, images.key(index)));
  }

  void add(Fit generator) {
    int known = size();
    Fit[] all = new Fit[generators.length + 1];
    System.arraycopy(generators, 0, all, 0, generators.length);
    all[generators.length] = generator;
    generators = all;
    for (int index = 0, size = known; index < size && size <= maxOrder; index++) {
      long key = images.key(index);
      for (int g = index < known ? all.length - 1 : 0; g < all.length; g++) {
        if (images.add(moved(all[g], key)) == size) {
          steps = 2 * size < steps.length ? steps : Arrays.copyOf(steps, 8 * size);
          steps[2 * size] = index;
          steps[2 * size++ + 1] = g;
        }
      }
    }
  }

  private static long moved(Fit generator, long key) {
    return Anchors.key(
        generator.permutation.image((int) (key >>> 32)),
        generator.permutation.image((int) key >>> 1),
        generator.proper == ((key & 1) == 1));
  }
}
