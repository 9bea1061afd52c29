package org.sofi.cshda;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.api.DistanceMetric;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;

/**
 * The power mean of the gaps g, (Σ w·gᵖ / Σ w)^(1/p): {@code pnorm:P} or {@code pnorm:P,WEIGHTS}.
 * It is the mean for p = 1 and the RMSD for p = 2, and nears the Hausdorff distance as p grows.
 *
 * @param weights {@code mass}, the name of a column, or empty text for equal weights
 */
public record PNorm(double p, String weights) implements DistanceMetric {
  public PNorm {
    if (!(p >= 1 && Double.isFinite(p))) {
      throw new IllegalArgumentException("expected a finite power of 1 or more, found " + p);
    }
  }

  public PNorm() {
    this(2, "");
  }

  @Override
  public String name() {
    return "pnorm";
  }

  @Override
  public String description() {
    return "power mean of the gaps: pnorm:P (default: 2), pnorm:P,mass or pnorm:P,COLUMN";
  }

  @Override
  public PNorm withArguments(String arguments) {
    String[] parts = arguments.split(",", 2);
    return arguments.isEmpty()
        ? this
        : new PNorm(number(parts[0], "P or P,WEIGHTS"), parts.length == 1 ? "" : parts[1].strip());
  }

  static double number(String text, String expected) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "expected a number for " + expected + ", found \"" + text + "\"", e);
    }
  }

  @Override
  public double reach(double distance, int atoms) {
    return weights.isEmpty() ? distance * root(atoms) : Double.POSITIVE_INFINITY;
  }

  /** The reach bounds the p-norm of the gaps, which up to p = 2 is at least their 2-norm. */
  @Override
  public boolean sharesReach() {
    return p <= 2;
  }

  private double root(double value) {
    return p == 2 ? Math.sqrt(value) : Math.pow(value, 1 / p);
  }

  @Override
  public DistanceMetric.Matcher prepare(Cluster cluster) {
    double[] shares = new double[cluster.size()];
    double total = 0;
    double lightest = Double.POSITIVE_INFINITY;
    for (int atom = 0; atom < shares.length; atom++) {
      shares[atom] = weights.isEmpty() ? 1 : weight(cluster.structure(), cluster.inputIndex(atom));
      total += shares[atom];
      lightest = Math.min(lightest, shares[atom]);
    }
    for (int atom = 0; atom < shares.length; atom++) {
      shares[atom] /= total;
    }
    double farthest = root(total / lightest);
    return new GapMatcher(this, cluster) {
      @Override
      public double reachAt(double distance) {
        return distance * farthest;
      }

      @Override
      public Optional<double[]> fitWeights() {
        return p == 2 ? Optional.of(shares) : Optional.empty();
      }

      @Override
      public double distance(Matrix3 matrix, Permutation permutation) {
        // Powers are taken relative to the largest square so far, so that a high p cannot
        // underflow.
        double scale = p == 2 ? 1 : Double.MIN_NORMAL;
        double sum = 0;
        for (int atom = 0; atom < shares.length; atom++) {
          double square = cluster.squaredGap(matrix, atom, permutation.image(atom));
          if (p == 2) {
            sum += shares[atom] * square;
          } else if (square <= scale) {
            sum += shares[atom] * Math.pow(square / scale, p / 2);
          } else {
            sum = sum * Math.pow(scale / square, p / 2) + shares[atom];
            scale = square;
          }
        }
        return Math.sqrt(scale) * root(sum);
      }
    };
  }

  private double weight(Structure structure, int atom) {
    boolean isMass = weights.equals("mass");
    Map<String, List<Double>> columns = structure.numbers();
    List<Double> column = columns.get(isMass && columns.containsKey("masses") ? "masses" : weights);
    if (column == null && !isMass) {
      throw new SofiException(
          "the structure has no column of numbers \"" + weights + "\"; it has " + columns.keySet());
    }
    double weight =
        column != null ? column.get(atom) : Elements.mass(structure.species(atom)).orElse(0);
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new SofiException(
          "atom %d (%s) needs a positive \"%s\", found %s"
              .formatted(atom + 1, structure.species(atom), weights, weight));
    }
    return weight;
  }
}
