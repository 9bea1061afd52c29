package org.sofi.tasks.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.XyzFrames;

/** Makes each molecule of a cell symmetric in its place. No atom changes its periodic image. */
final class SymmetrizedCell {
  private final Input box;
  private final List<Vector3> positions;
  private final List<SymmetrizeResult.InCell> molecules = new ArrayList<>();
  private @Nullable SymmetrizeResult largest;
  private double squares;
  private int searched;

  private SymmetrizedCell(Input box) {
    this.box = box;
    positions = new ArrayList<>(Lazy.positions(box.whole()));
  }

  /** A molecule that fails stays as it is, with a warning. If all do, so does the cell. */
  static SymmetrizeResult of(
      Input box, List<Pending<Input>> parts, Analysis<SymmetrizeResult> ofOne, Context context) {
    SymmetrizedCell cell = new SymmetrizedCell(box);
    List<SofiException> faults = new ArrayList<>();
    List<Message> warnings = new ArrayList<>();
    for (Pending<Input> part : parts) {
      int index = part.place().molecule().orElseThrow();
      try {
        Input molecule = part.get();
        molecule.warnings().forEach(context::warn);
        cell.add(index, molecule, ofOne.of(molecule, context));
      } catch (SofiException e) {
        if (Message.of(e).kind() != Message.Kind.BAD_INPUT) {
          throw e;
        }
        faults.add(e);
        warnings.add(
            Message.warning(
                "%s is unchanged: %s", new Message.Chosen("molecule", index), Message.of(e)));
      }
    }
    SymmetrizeResult largest = cell.largest;
    if (largest == null) {
      throw faults.get(0);
    }
    warnings.forEach(context::warn);
    return cell.result(largest);
  }

  private void add(int index, Input molecule, SymmetrizeResult exact) {
    Structure before = molecule.structure();
    for (int atom = 0; atom < before.size(); atom++) {
      Vector3 move = exact.structure().position(atom).minus(before.position(atom));
      int inFrame = molecule.indexInFrame(atom);
      positions.set(inFrame, positions.get(inFrame).plus(move));
      squares += move.dot(move);
    }
    searched += before.size();
    molecules.add(
        new SymmetrizeResult.InCell(
            index, before.formula(), exact.group(), exact.maxMove(), exact.measure()));
    if (largest == null || before.size() > largest.structure().size()) {
      largest = exact;
    }
  }

  private SymmetrizeResult result(SymmetrizeResult main) {
    Structure cell = box.whole().withPositions(positions);
    Supplier<XyzWriter> frame = () -> XyzFrames.of(cell, box);
    XyzWriter rows = frame.get();
    return new SymmetrizeResult(
        main.group(),
        main.order(),
        molecules.stream().mapToDouble(SymmetrizeResult.InCell::maxMove).max().orElseThrow(),
        Math.sqrt(squares / searched),
        main.measure(),
        main.origin(),
        main.axes(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(List.copyOf(molecules)),
        rows.species(),
        rows.positions(),
        cell,
        frame);
  }
}
