package org.sofi.bridge.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sofi.api.Cell;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.Operation;
import org.sofi.api.Permutation;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.bridge.FlatOperations;
import org.sofi.tasks.ReadTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.match.MatchResult;
import org.sofi.tasks.match.UniqueResult;
import org.sofi.tasks.result.Field;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.symmetry.FindResult;
import org.sofi.tasks.symmetry.ImagesResult;
import org.sofi.tasks.symmetry.LocalResult;
import org.sofi.tasks.symmetry.SymmetrizeResult;
import org.sofi.tasks.uses.SubstituteResult;

/**
 * Writes the fields of a result, and the structures that Python hands back with it. The keys of
 * those start with an underscore, as they are not in the command's JSON.
 */
final class Answers {
  /** The fields of a search that cost nothing to read. */
  private static final List<Field> BRIEF =
      Field.of(FindResult.class).stream().filter(field -> !field.isLazy()).toList();

  private static final String OMITTED =
      String.join(
          " ",
          Field.of(FindResult.class).stream()
              .filter(field -> !BRIEF.contains(field))
              .map(Field::name)
              .toList());

  private Answers() {}

  static void write(Values out, Result result, Optional<Input> input) {
    if (result instanceof ReadTask.Atoms read) {
      out.field("_structure", read.structure());
      input
          .map(atoms -> atoms.statedEnergy().kcal())
          .orElse(OptionalDouble.empty())
          .ifPresent(kcal -> out.field("_energy", kcal));
      return;
    }
    if (result instanceof SubstituteResult listed && listed.substitution().isPresent()) {
      write(out, listed.substitution().get(), input.orElseThrow());
      return;
    }
    if (result instanceof ImagesResult images) {
      write(out, images, input.orElseThrow());
      return;
    }
    out.fields(result);
    if (result instanceof MatchResult match) {
      Input b = input.orElseThrow();
      out.field("_structure", moved(match, b)).field("_order", match.order(b));
    } else if (result instanceof SymmetrizeResult exact && exact.molecules().isPresent()) {
      out.field("_structure", exact.structure());
    } else if (result instanceof UniqueResult member && member.representative()) {
      out.field("_structure", UniqueResult.kept(input.orElseThrow()));
    }
  }

  /** Python builds the copies on demand, from the moves and the atoms that each copy gives them. */
  private static void write(Values out, ImagesResult result, Input input) {
    List<Vector3> moves = result.copies().moves();
    int[] moved = IntStream.range(0, moves.size()).filter(k -> moves.get(k).norm() > 0).toArray();
    List<Operation> operations = result.copies().operations();
    int[] targets = new int[operations.size() * moved.length];
    for (int copy = 0, at = 0; copy < operations.size(); copy++) {
      Permutation images = operations.get(copy).permutation();
      for (int atom : moved) {
        targets[at++] = input.indexInFrame(images.image(atom));
      }
    }
    out.field("group", result.group()).field("order", result.order());
    out.field("species", result.species()).field("_start", Lazy.positions(input.whole()));
    out.field("_copies", result.images().stream().map(ImagesResult.Image::transform).toList());
    out.field("_moves", IntStream.of(moved).mapToObj(moves::get).toList())
        .field("_targets", targets);
  }

  /** Python builds each of the many structures on demand, from the atoms sent with the first. */
  private static void write(Values out, SubstituteResult.Substitution one, Input input) {
    out.field("group", one.group()).field("multiplicity", one.multiplicity());
    out.field("replaced", one.replaced());
    if (one.index() == 0) {
      Structure before = input.wholeWith(input.structure());
      out.field("species", Lazy.species(before)).field("_structure", before);
      Map<String, List<Double>> atoms = new HashMap<>();
      for (String name : one.replaced().keySet()) {
        Elements.atomicNumber(name)
            .ifPresent(z -> atoms.put(name, List.of((double) z, Elements.mass(name).orElse(0))));
      }
      out.field("_numbersAndMasses", atoms);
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
   * Leaves out the lazy lists and the operations' symbols, which cost more than a small search. If
   * they are asked for, Python has the search repeated on the structure that is written here.
   */
  static void writeBriefly(Values out, FindResult found) {
    for (Field field : BRIEF) {
      out.field(field.name(), field.in(found));
    }
    out.out().text("_omitted").text(OMITTED);
    out.field("principalAxes", found.principalAxes());
    out.field("_structure", found.symmetry().structure());
    Symmetry symmetry = found.symmetry();
    int atoms = symmetry.structure().size();
    write(out, "_operations", new FlatOperations(symmetry.operations(), atoms), atoms);
    if (symmetry.magnetic().isPresent()) {
      List<Operation> reversed = symmetry.magnetic().get().timeReversed();
      write(out, "_reversed", new FlatOperations(reversed, atoms), atoms);
    }
  }

  /** Leaves out the deviations, for which Python has the task repeated. */
  static void writeBriefly(Values out, LocalResult local) {
    for (Field field : Field.of(LocalResult.class)) {
      if (!field.name().equals("deviations")) {
        out.field(field.name(), field.in(local));
      }
    }
  }

  private static void write(Values values, String key, FlatOperations all, int atoms) {
    int count = all.labels.length;
    Pickler out = values.out().text(key).open();
    out.text("matrices").array(all.matrices, count, 3, 3).text("axes").array(all.axes, count, 3);
    out.text("angles").array(all.angles, count).text("deviations").array(all.deviations, count);
    out.text("permutations").array(all.permutations, count, atoms);
    out.text("fractions").array(all.fractions, count, 2);
    out.text("labels").text(String.join(" ", all.labels)).text("kinds").text(all.kinds);
    out.close(Pickler.DICT);
  }
}
