package org.sofi.analysis.internal.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.sofi.api.Permutation;
import org.sofi.api.SofiException;
import org.sofi.api.internal.math.AngularFunctions;
import org.sofi.api.internal.math.Rows;
import org.sofi.api.internal.support.Workers;

/**
 * Finds the share of each symmetry species in vectors over functions that sit on atoms.
 *
 * <p>The share is ⟨v|P|v⟩ / ⟨v|v⟩ for the species' projector P, a weighted sum of the operations.
 * The metric is that of the symmetrized structure, so the shares are positive and sum to 1. Each
 * vector costs one product with the metric and O(order · functions).
 */
public final class Projector {
  /**
   * Vectors are taken this many at a time, so that the inner loops are long and memory is small.
   */
  private static final int BLOCK = 256;

  /** Entries of a representation below this are the rounding of a zero. */
  private static final double ZERO = 1e-14;

  /** Functions that an operation turns into one another, and the index of the first. */
  private record Placed(AngularFunctions functions, int offset) {}

  private final ProjectionGroup group;
  private final List<List<Placed>> onAtoms = new ArrayList<>();
  private int size;

  /** Starts with no functions. */
  public Projector(ProjectionGroup group) {
    this.group = group;
    for (int atom = 0; atom < group.structure().size(); atom++) {
      onAtoms.add(new ArrayList<>());
    }
  }

  /** Appends functions to the basis. Equivalent atoms must get the same, in the same order. */
  public void add(int atom, AngularFunctions functions) {
    onAtoms.get(atom).add(new Placed(functions, size));
    size += functions.size();
  }

  /**
   * Returns a row for each vector, with the share of each of the group's species.
   *
   * @param metric multiplies vectors by the metric, with a row for each function
   */
  public double[][] shares(
      int count, IntFunction<double[]> vectors, UnaryOperator<double[][]> metric) {
    double[][] shares = new double[count][group.species().size()];
    for (int first = 0; first < count; first += BLOCK) {
      double[][] kets = new double[size][Math.min(BLOCK, count - first)];
      for (int k = 0; k < kets[0].length; k++) {
        double[] vector = vectors.apply(first + k);
        for (int function = 0; function < size; function++) {
          kets[function][k] = vector[function];
        }
      }
      double[][] weights = project(metric.apply(kets), kets);
      for (int k = 0; k < kets[0].length; k++) {
        int column = k;
        double norm = Arrays.stream(weights).mapToDouble(row -> row[column]).sum();
        if (!(norm > 0 && Double.isFinite(norm))) {
          throw new SofiException("mode or orbital " + (first + k + 1) + " cannot be normalized");
        }
        Arrays.setAll(shares[first + k], s -> Math.max(0, Math.min(1, weights[s][column] / norm)));
      }
    }
    return shares;
  }

  /** Returns ⟨v|P|v⟩, with a row for each species. */
  private double[][] project(double[][] bras, double[][] kets) {
    double[][] weights = new double[group.species().size()][kets[0].length];
    for (int g = 0; g < group.matrices().size(); g++) {
      Workers.checkInterrupt();
      double[] expectations = expectations(g, bras, kets);
      for (int s = 0; s < weights.length; s++) {
        Rows.add(weights[s], group.species().get(s).weight().applyAsDouble(g), expectations);
      }
    }
    return weights;
  }

  /** Returns ⟨v|g|v⟩ for each vector. */
  private double[] expectations(int g, double[][] bras, double[][] kets) {
    Permutation permutation = group.permutations().get(g);
    Map<AngularFunctions, double[][]> matrices = new HashMap<>();
    double[] sums = new double[kets[0].length];
    for (int atom = 0; atom < onAtoms.size(); atom++) {
      List<Placed> images = onAtoms.get(permutation.image(atom));
      for (int k = 0; k < images.size(); k++) {
        Placed from = onAtoms.get(atom).get(k);
        double[][] matrix =
            matrices.computeIfAbsent(
                from.functions, functions -> functions.representation(group.matrices().get(g)));
        for (int i = 0; i < matrix.length; i++) {
          for (int j = 0; j < matrix.length; j++) {
            if (Math.abs(matrix[i][j]) > ZERO) {
              addProducts(
                  sums, matrix[i][j], bras[images.get(k).offset + i], kets[from.offset + j]);
            }
          }
        }
      }
    }
    return sums;
  }

  private static void addProducts(double[] sums, double factor, double[] bra, double[] ket) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += factor * bra[k] * ket[k];
    }
  }
}
