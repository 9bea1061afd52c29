package org.sofi.tasks.result;

import java.util.List;
import java.util.function.Supplier;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.Operation;
import org.sofi.api.Permutation;

/**
 * An operation of a structure.
 *
 * @param permutation for each atom, the atom on which it lands
 * @param deviation the metric's distance: by default the farthest that an image is from its partner
 */
public record OperationRow(Transform transform, Permutation permutation, double deviation)
    implements Data {
  /** Returns the operations with their symbols, which are worked out when the list is read. */
  public static List<OperationRow> of(
      List<Operation> operations, Supplier<OperationClasses> classes) {
    List<String> symbols = Lazy.list(() -> classes.get().symbols());
    return Lazy.view(operations.size(), k -> of(operations.get(k), symbols.get(k)));
  }

  private static OperationRow of(Operation operation, String symbol) {
    return new OperationRow(
        Transform.of(operation.label(), symbol, operation.matrix()),
        operation.permutation(),
        operation.deviation());
  }
}
