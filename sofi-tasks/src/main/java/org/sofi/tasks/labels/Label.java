package org.sofi.tasks.labels;

import java.util.Map;
import org.sofi.analysis.labels.SymmetryLabel;
import org.sofi.tasks.result.Data;

/**
 * The symmetry of a mode or an orbital.
 *
 * @param label the irreducible representation
 * @param purity the share that belongs to it, from 0 to 1
 * @param mixed whether the purity is below 0.98
 * @param shares the share of each representation
 */
public record Label(
    String label, double purity, boolean mixed, Map<String, Double> shares, SymmetryLabel symmetry)
    implements Data.Inline {
  static Label of(SymmetryLabel label) {
    return new Label(label.name(), label.purity(), label.isMixed(), label.shares(), label);
  }
}
