package org.sofi.core.internal.context;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Cluster;
import org.sofi.api.MagneticSymmetry;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.Symmetry;
import org.sofi.core.internal.refine.Fit;

/**
 * The outcome of a search, in the cluster's numbering.
 *
 * @param magnetic the magnetic group, whose list starts with the unitary members; present if a
 *     constraint is magnetic
 */
public record SearchResult(LabelledGroup unitary, Optional<LabelledGroup> magnetic) {
  public static SearchResult of(LabelledGroup unitary) {
    return new SearchResult(unitary, Optional.empty());
  }

  public Symmetry toSymmetry(SearchContext context) {
    Symmetry symmetry = context.symmetry(unitary.classification(), operations(context, unitary, 0));
    if (magnetic.isEmpty()) {
      return symmetry;
    }
    List<Operation> reversed = operations(context, magnetic.get(), unitary.members().size());
    return symmetry.withMagnetic(new MagneticSymmetry(magnetic.get().name(), reversed));
  }

  private static List<Operation> operations(SearchContext context, LabelledGroup group, int from) {
    Cluster cluster = context.cluster();
    List<Fit> members = group.members();
    List<OperationLabel> labels = group.classification().labels();
    Operation[] operations = new Operation[members.size() - from];
    for (int k = 0; k < operations.length; k++) {
      Fit fit = members.get(from + k);
      OperationLabel label = labels.get(from + k);
      // The identity is the same in every numbering.
      operations[k] =
          new Operation(
              fit.matrix,
              from + k == 0 ? fit.permutation : cluster.inInputOrder(fit.permutation),
              fit.deviation,
              label);
    }
    return List.of(operations);
  }
}
