package org.sofi.bridge;

import java.util.List;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;

/** A list of operations as columns. Matrices are in row-major order. */
public final class FlatOperations {
  public final String[] labels;

  /** One letter for each operation. */
  public final String kinds;

  /** The n and p of each operation in turn. */
  public final int[] fractions;

  public final double[] axes;
  public final double[] angles;
  public final double[] matrices;
  public final double[] deviations;
  public final int[] permutations;

  public FlatOperations(List<Operation> operations, int atoms) {
    int count = operations.size();
    labels = new String[count];
    fractions = new int[2 * count];
    axes = new double[3 * count];
    angles = new double[count];
    matrices = new double[9 * count];
    deviations = new double[count];
    permutations = new int[Math.multiplyExact(atoms, count)];
    StringBuilder letters = new StringBuilder();
    for (int k = 0; k < count; k++) {
      Operation operation = operations.get(k);
      letters.append(operation.label().kind().name());
      putLabel(k, operation.label());
      putFit(k, operation, atoms);
    }
    kinds = letters.toString();
  }

  private void putLabel(int k, OperationLabel label) {
    labels[k] = label.toString();
    fractions[2 * k] = label.n();
    fractions[2 * k + 1] = label.p();
    angles[k] = label.angle();
    System.arraycopy(label.axis().toArray(), 0, axes, 3 * k, 3);
  }

  private void putFit(int k, Operation operation, int atoms) {
    for (int row = 0; row < 3; row++) {
      System.arraycopy(operation.matrix().row(row).toArray(), 0, matrices, 9 * k + 3 * row, 3);
    }
    System.arraycopy(operation.permutation().toArray(), 0, permutations, atoms * k, atoms);
    deviations[k] = operation.deviation();
  }
}
