package org.sofi.io.internal.output;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** The geometries in NWChem's output. Dynamics prints its steps only beside their gradients. */
final class NwChemTables {
  /** Other tasks print gradients too, of geometries that are displaced or belong to fragments. */
  boolean isDynamics;

  static Table inUnit(double unit) {
    return new Table("No\\. Tag Charge X Y Z", -3, 0, unit, NwChemTables::label);
  }

  /** Reads a row with a serial number, a tag that may hold blanks, and a nuclear charge. */
  static String label(Fields row) {
    double charge = row.real(Math.max(2, row.count - 4));
    boolean isGhost = charge == 0 || row.word(1).toLowerCase(Locale.ROOT).startsWith("bq");
    return isGhost ? AtomLabels.DUMMY : AtomLabels.orByCharge(row.word(1), charge);
  }

  @Nullable Printed readGradient(LineSource in, Job job) {
    return isDynamics ? readMoved(in, job, "x y z x y z", -6) : null;
  }

  /** Reads new positions, in bohr, for the atoms of the last table. Their tags are cut short. */
  static Printed readMoved(LineSource in, Job job, String headings, int x) {
    Printed printed = new Printed(in);
    Printed atoms = job.last;
    Table table =
        new Table(
            headings,
            x,
            0,
            FrameBuilder.BOHR,
            row ->
                atoms != null && printed.size() < atoms.size()
                    ? atoms.label(printed.size())
                    : row.word(1));
    Table.firstRow(in, headings);
    do {
      in.replace(in.text().replace('(', ' ').replace(')', ' '));
      table.addRow(in, printed);
    } while (Table.nextRow(in) && !in.startsWith("G.C."));
    if (atoms != null && printed.size() != atoms.size()) {
      throw in.error("expected " + atoms.size() + " atoms in this step, found " + printed.size());
    }
    return printed;
  }
}
