package org.sofi.io.internal.output;

import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.LineSource;

/** The geometries in the output of FHI-aims. A step that prints no cell has the one before. */
final class AimsTables {
  private static final Table INPUT =
      Table.inAngstrom(
          ".*Atom x \\[A] y \\[A] z \\[A]", -3, row -> row.word(Math.max(0, row.count - 4)));
  private static final Table STEP =
      Table.inAngstrom("", 1, row -> row.word(0).equals("atom") ? row.word(4) : AtomLabels.DUMMY);

  private AimsTables() {}

  static Printed readInput(LineSource in, Job job) {
    Printed printed = INPUT.readInto(new Printed(in), in);
    printed.edges.addAll(job.edges());
    return printed;
  }

  /** A step is written as geometry.in is, with velocities and constraints among the atoms. */
  static Printed readStep(LineSource in, Job job) {
    Printed printed = new Printed(in);
    Table.firstRow(in);
    for (; !in.startsWith("---") && !(in.isBlank() && printed.size() > 0); Table.nextLine(in)) {
      switch (in.fields().word(0)) {
        case "lattice_vector" -> printed.edges.add(in.vector(1));
        case "atom", "empty", "pseudocore" -> {
          if (in.fields().count < 5) {
            throw in.expected("3 coordinates and a species");
          }
          STEP.addRow(in, printed);
        }
        default -> {}
      }
    }
    if (printed.edges.isEmpty()) {
      printed.edges.addAll(job.edges());
    }
    return printed;
  }
}
