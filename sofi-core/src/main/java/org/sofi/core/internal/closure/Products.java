package org.sofi.core.internal.closure;

import java.util.List;
import org.sofi.api.Cluster;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.Permutation;
import org.sofi.api.internal.support.ComputedList;
import org.sofi.api.internal.support.DeferredList;
import org.sofi.core.internal.refine.Fit;

/**
 * The members of a group whose generators fit so well that their products need no fit of their own.
 * The matrices cost O(order). The permutations and deviations cost O(order · N), and wait until
 * they are read.
 */
final class Products {
  /** Fewer permutations take less memory than the cluster that they would wait with. */
  private static final int MIN_DEFERRED = 8;

  private final Cluster cluster;
  private final AnchorOrbit orbit;
  private final Matrix3[] matrices;

  Products(Cluster cluster, AnchorOrbit orbit) {
    this.cluster = cluster;
    this.orbit = orbit;
    this.matrices = orbit.matrices();
  }

  List<Matrix3> matrices() {
    return new ComputedList<>(matrices.length, index -> matrices[index]);
  }

  /** Returns the operations in the input's numbering, with their Hausdorff distances. */
  List<Operation> operations(List<OperationLabel> labels) {
    return matrices.length < MIN_DEFERRED
        ? expand(labels)
        : new DeferredList<>(matrices.length, () -> expand(labels));
  }

  private List<Operation> expand(List<OperationLabel> labels) {
    Permutation[] permutations = new Permutation[matrices.length];
    Operation[] operations = new Operation[matrices.length];
    operations[0] =
        new Operation(Matrix3.IDENTITY, Permutation.identity(cluster.size()), 0, labels.get(0));
    for (int index = 1; index < operations.length; index++) {
      Fit generator = orbit.generator(index);
      int parent = orbit.parent(index);
      Permutation permutation =
          parent == 0 ? generator.permutation : generator.permutation.times(permutations[parent]);
      permutations[index] = permutation;
      operations[index] =
          new Operation(
              matrices[index],
              cluster.inInputOrder(permutation),
              parent == 0 ? generator.deviation : cluster.largestGap(matrices[index], permutation),
              labels.get(index));
    }
    return List.of(operations);
  }
}
