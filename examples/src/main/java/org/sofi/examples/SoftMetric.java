package org.sofi.examples;

import java.util.Arrays;
import org.sofi.cshda.GapMetric;

/** Like the RMSD for gaps below the scale, and like their mean for larger ones. */
public record SoftMetric(double scale) implements GapMetric {
  public SoftMetric() {
    this(0.02);
  }

  @Override
  public String name() {
    return "soft";
  }

  @Override
  public SoftMetric withArguments(String text) {
    return text.isEmpty() ? this : new SoftMetric(Double.parseDouble(text));
  }

  @Override
  public double distance(double[] gaps) {
    return gapOf(Arrays.stream(gaps).map(this::cost).sum() / gaps.length);
  }

  @Override
  public double reach(double distance, int atoms) {
    return gapOf(atoms * cost(distance)); // One atom bears the whole cost.
  }

  private double cost(double gap) {
    return gap * gap / (Math.sqrt(gap * gap + scale * scale) + scale);
  }

  private double gapOf(double cost) {
    return Math.sqrt(cost * (cost + 2 * scale));
  }
}
