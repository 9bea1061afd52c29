package org.sofi.analysis.labels;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sofi.analysis.internal.labels.SetReduction;
import org.sofi.analysis.internal.labels.SymmetrySpecies;
import org.sofi.api.internal.math.Rows;

/** The irreducible representation of one mode or orbital, and how purely it has it. Immutable. */
public final class SymmetryLabel {
  /** A smaller share would print as zero, and is left out. */
  private static final double LEAST_SHARE = 0.005;

  private final String name;
  private final int degeneracy;
  private final double purity;
  private final Map<String, Double> shares = new LinkedHashMap<>();

  SymmetryLabel(List<SymmetrySpecies> species, double[] all, int own) {
    this.name = species.get(own).label();
    this.degeneracy = species.get(own).dimension();
    this.purity = all[own];
    Rows.rising(all.length, s -> -all[s]).stream()
        .filter(s -> all[s] >= LEAST_SHARE || s == own)
        .forEachOrdered(s -> shares.put(species.get(s).label(), all[s]));
  }

  /**
   * Returns Mulliken's label in ASCII, such as {@code E1u} or {@code Sigma_g+}. If this {@link
   * #isMixed is mixed}, it is one of the labels that its set of levels has together, and need not
   * be that of the largest share.
   */
  public String name() {
    return name;
  }

  /** Returns the dimension of the representation, which is 2 for a complex pair. */
  public int degeneracy() {
    return degeneracy;
  }

  /** Returns the share of the {@link #name named} representation, from 0 to 1. */
  public double purity() {
    return purity;
  }

  /** Tells whether the purity is below 0.98. */
  public boolean isMixed() {
    return purity < SetReduction.PURE;
  }

  /** Returns the share of each representation that has 0.005 or more, the largest first. */
  public Map<String, Double> shares() {
    return Collections.unmodifiableMap(shares);
  }

  /** Returns the name, or text like {@code 0.91 A1g + 0.09 T1g} if this is mixed. */
  @Override
  public String toString() {
    if (!isMixed()) {
      return name;
    }
    return shares.entrySet().stream()
        .map(share -> String.format(Locale.ROOT, "%.2f %s", share.getValue(), share.getKey()))
        .collect(Collectors.joining(" + "));
  }
}
