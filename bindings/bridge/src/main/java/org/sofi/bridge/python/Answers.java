package org.sofi.bridge.python;

import java.util.List;
import java.util.Optional;
import org.sofi.api.Cell;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Structure;
import org.sofi.tasks.ReadTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.match.MatchResult;
import org.sofi.tasks.match.UniqueResult;
import org.sofi.tasks.result.Field;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.OperationRow;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.symmetry.FindResult;

/**
 * Writes the fields of a result, and the structures that Python hands back with it. The keys of
 * those start with an underscore, as they are not in the command's JSON.
 */
final class Answers {
  private Answers() {}

  static void write(Values out, Result result, Optional<Input> input) {
    if (result instanceof ReadTask.Atoms read) {
      out.field("_structure", read.structure());
      return;
    }
    out.fields(result);
    if (result instanceof MatchResult match) {
      Input b = input.orElseThrow();
      out.field("_structure", moved(match, b)).field("_order", match.order(b));
    } else if (result instanceof UniqueResult member && member.representative()) {
      out.field("_structure", UniqueResult.kept(input.orElseThrow()));
    }
  }

  /** A user's object keeps its own cell, turned with it, if the reference has none to give. */
  private static Structure moved(MatchResult match, Input b) {
    Structure moved = match.aligned(b);
    Optional<Cell> own = b.structure().cell();
    if (own.isEmpty() || match.reference().structure().cell().isPresent()) {
      return moved;
    }
    Cell cell = own.get();
    Matrix3 turn = match.matrix();
    return moved.withCell(
        new Cell(
            turn.apply(cell.a()),
            turn.apply(cell.b()),
            turn.apply(cell.c()),
            cell.periodicA(),
            cell.periodicB(),
            cell.periodicC()));
  }

  /**
   * Leaves the lists as empty tuples, and the operations without symbols, as those cost more than a
   * small search. If they are asked for, Python has the search repeated on the structure that is
   * written here.
   */
  static void writeBriefly(Values out, FindResult found) {
    for (Field field : Field.of(FindResult.class)) {
      Object value = field.in(found);
      if ((value instanceof Optional<?> held ? held.orElse(null) : value) instanceof List) {
        out.out().text(field.name()).open().close(Pickler.Container.TUPLE);
      } else {
        out.field(field.name(), value);
      }
    }
    out.field("principalAxes", found.principalAxes());
    out.field("_structure", found.symmetry().structure());
    out.field("_operations", unnamed(found.symmetry().operations()));
    out.field("_reversed", found.symmetry().magnetic().map(all -> unnamed(all.timeReversed())));
  }

  private static List<OperationRow> unnamed(List<Operation> operations) {
    return Lazy.view(operations.size(), k -> OperationRow.of(operations.get(k), ""));
  }
}
