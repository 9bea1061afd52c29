package org.sofi.cshda;

import java.util.Arrays;

/**
 * The overlap of Gaussian atoms, as a length: {@code overlap:SIGMA}.
 *
 * <p>Two Gaussians of width σ at a gap g overlap by exp(−g²/4σ²). The distance is the gap at which
 * one pair would overlap as much as all do on average. It is the RMSD for gaps well below σ, and an
 * atom that is far beyond σ adds no more however far it goes.
 */
public record Overlap(double sigma) implements GapMetric {
  private static final double USUAL_SIGMA = 0.1;

  public Overlap {
    if (!(sigma >= 1e-60 && sigma <= 1e60)) {
      throw new IllegalArgumentException("expected a positive width, found " + sigma);
    }
  }

  public Overlap() {
    this(USUAL_SIGMA);
  }

  @Override
  public String name() {
    return "overlap";
  }

  @Override
  public String description() {
    return "overlap of Gaussian atoms, as a length: overlap:SIGMA (default: 0.1)";
  }

  @Override
  public Overlap withArguments(String arguments) {
    return arguments.isEmpty() ? this : new Overlap(PNorm.number(arguments, "SIGMA"));
  }

  /** One atom can lose the overlap that all lose together. If that is all it has, it is free. */
  @Override
  public double reach(double distance, int atoms) {
    double lost = -atoms * Math.expm1(-exponent(distance));
    return lost < 1 ? 2 * sigma * Math.sqrt(-Math.log1p(-lost)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double distance(double[] gaps) {
    // Relative to the least gap, the mean overlap cannot underflow to zero.
    double least = exponent(Arrays.stream(gaps).min().orElseThrow());
    double change = 0;
    for (double gap : gaps) {
      change += Math.expm1(least - exponent(gap));
    }
    return 2 * sigma * Math.sqrt(least - Math.log1p(change / gaps.length));
  }

  private double exponent(double gap) {
    return gap * gap / (4 * sigma * sigma);
  }
}
