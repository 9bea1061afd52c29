package org.sofi.tasks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sofi.analysis.ConjugacyClass;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.MagneticSymmetry;
import org.sofi.api.Operation;
import org.sofi.api.OperationLabel;
import org.sofi.api.Permutation;
import org.sofi.api.Symmetry;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Transform;

/**
 * A class of operations. Permutations are left out: the script moves atoms by the matrix, so the
 * page grows with atoms plus operations, not their product.
 *
 * @param reversed whether its members need time reversal
 */
record OperationClass(String heading, String symbol, boolean reversed, List<Member> members)
    implements Data {
  /** The cycles of an operation are spelled out if it moves up to this many atoms. */
  private static final int MAX_SPELLED_OUT = 24;

  record Member(Transform transform, int power, double deviation, long moved, String cycles)
      implements Data {}

  /** Returns the classes, those that need time reversal last. */
  static List<OperationClass> of(Symmetry symmetry, IntFunction<String> names) {
    List<OperationClass> all =
        of(OperationClasses.of(symmetry), symmetry.operations(), false, names);
    List<Operation> reversed =
        symmetry.magnetic().map(MagneticSymmetry::timeReversed).orElse(List.of());
    if (!reversed.isEmpty()) {
      all.addAll(of(OperationClasses.ofTimeReversed(symmetry), reversed, true, names));
    }
    return all;
  }

  private static List<OperationClass> of(
      OperationClasses named,
      List<Operation> operations,
      boolean reversed,
      IntFunction<String> names) {
    List<OperationClass> all = new ArrayList<>();
    for (int k = 0; k < named.classes().size(); k++) {
      ConjugacyClass each = named.classes().get(k);
      List<Member> members =
          each.members().stream()
              .map(
                  at ->
                      member(
                          operations.get(at),
                          named.labels().get(at),
                          named.symbols().get(at),
                          names))
              .toList();
      if (!members.isEmpty()) {
        all.add(new OperationClass(named.headings().get(k), each.name(), reversed, members));
      }
    }
    return all;
  }

  private static Member member(
      Operation operation, OperationLabel label, String symbol, IntFunction<String> names) {
    Permutation images = operation.permutation();
    long moved = IntStream.range(0, images.size()).filter(k -> images.image(k) != k).count();
    return new Member(
        Transform.of(label, symbol, operation.matrix()),
        label.power(),
        operation.deviation(),
        moved,
        moved <= MAX_SPELLED_OUT ? cycles(images, names) : "");
  }

  /** Returns text like {@code (1 2 3)(4 5)}, without the atoms that stay. */
  private static String cycles(Permutation images, IntFunction<String> names) {
    StringBuilder text = new StringBuilder();
    boolean[] seen = new boolean[images.size()];
    for (int first = 0; first < seen.length; first++) {
      StringJoiner cycle = new StringJoiner(" ", "(", ")").setEmptyValue("");
      for (int atom = first; !seen[atom] && images.image(atom) != atom; atom = images.image(atom)) {
        seen[atom] = true;
        cycle.add(names.apply(atom));
      }
      text.append(cycle);
    }
    return text.toString();
  }
}
