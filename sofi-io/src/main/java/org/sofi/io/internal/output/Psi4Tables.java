package org.sofi.io.internal.output;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.quantum.Psi4InputParser;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** The geometries in Psi4's output, without the fragments of a many-body expansion. */
final class Psi4Tables {
  private final Set<String> fragments = new HashSet<>();
  private boolean isInFragment;

  /** Whether the results of an expansion have shown that it printed every atom in one table. */
  boolean printedWhole;

  /**
   * A line that ends "in the basis of fragments (1, 2)." starts each part of the expansion. The
   * single fragments come first, so all are known before a larger basis is.
   */
  void startPart(LineSource in, Job job) {
    String line = in.text();
    List<String> basis = List.of(line.substring(line.lastIndexOf('(') + 1).split("\\D+"));
    fragments.addAll(basis);
    isInFragment = basis.size() < Math.max(2, fragments.size());
  }

  void endPart(LineSource in, Job job) {
    isInFragment = false;
  }

  /** From version 1.6, the parts are not announced, but the results mark a level not reached. */
  void lacksFullLevel(LineSource in, Job job) {
    if (!printedWhole && in.fields().word(2).equals("N/A")) {
      throw in.error("the job prints only parts of the complex; give the job's input");
    }
  }

  void startExpansion(LineSource in, Job job) {
    fragments.clear();
  }

  /**
   * At the end of an optimisation, Psi4 prints the molecule as its input had it. If that has a
   * Z-matrix or variables, the geometry of the last step stands for it.
   */
  @Nullable Printed read(LineSource in, Job job) {
    if (isInFragment) {
      return null;
    }
    double unit = in.text().contains("Bohr") ? FrameBuilder.BOHR : 1;
    Table table =
        new Table("Center X Y Z( Mass)?", 1, 4, unit, row -> Psi4InputParser.label(row.word(0)));
    Printed printed = new Printed(in);
    do {
      Table.nextLine(in);
    } while (in.isBlank());
    if (in.startsWith("Center")) {
      in.pushBack();
      return table.readInto(printed, in);
    }
    for (; !in.isBlank(); Table.nextLine(in)) {
      Fields row = in.fields();
      boolean partsFragments = in.startsWith("--") || (row.count == 2 && row.areReal(0, 2));
      if (row.count == 4 && row.areReal(1, 3)) {
        table.addRow(in, printed);
      } else if (!partsFragments) {
        return null;
      }
    }
    return printed;
  }
}
