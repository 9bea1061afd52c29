package org.sofi.io.internal.output;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** The geometries in the output of pw.x, whose lengths are often multiples of a scale, alat. */
final class EspressoTables {
  /** The axes of the cell are printed to this share of alat, which limits all that follows. */
  private static final String COARSEST = "0.000001";

  /** In ångström, or NaN until it is printed. */
  private double alat = Double.NaN;

  private final Map<String, Double> masses = new HashMap<>();

  void readScale(LineSource in, Job job) {
    in.replace(in.text().replace('=', ' '));
    alat = FrameBuilder.BOHR * in.real(1, "a number for celldm(1)");
  }

  /** Each row has a species, its valence and its mass. */
  void readSpecies(LineSource in, Job job) {
    masses.clear();
    while (Table.nextRow(in)) {
      masses.put(in.fields().word(0), in.fields().real(2));
    }
    masses.values().removeIf(mass -> !(mass > 0));
  }

  void readAxes(LineSource in, Job job) {
    double unit = alat(in);
    job.readCell(in, row -> lastVector(row).times(unit));
  }

  void readCell(LineSource in, Job job) {
    String heading = in.text();
    double stated =
        Fields.of(heading.substring(heading.indexOf('=') + 1).replace(')', ' ')).real(0);
    double unit = Double.isNaN(stated) ? unit(in) : stated * FrameBuilder.BOHR;
    job.readCell(in, row -> lastVector(row).times(unit));
  }

  /** Reads the three numbers in the last parentheses of a line, or else its first three. */
  private static Vector3 lastVector(LineSource in) {
    String line = in.text();
    in.replace(line.substring(line.lastIndexOf('(') + 1).replace(')', ' '));
    return in.vector(0);
  }

  /**
   * A verbose run also lists the sites as fractions, and the directions in which they are fixed.
   */
  @Nullable Printed readSites(LineSource in, Job job) {
    if (in.text().contains("cryst") || in.startsWith("site n. direction")) {
      return null;
    }
    if (!in.text().matches(".*positions \\((alat|a_0) units\\)\\s*")) {
      throw in.expected("a table of positions in units of alat");
    }
    Printed printed = new Printed(in);
    double unit = alat(in);
    printed.setPrecision(COARSEST, unit);
    Table.firstRow(in);
    do {
      String label = in.fields().word(1);
      if (in.fields().isReal(2)) {
        // The phonon program has a column of masses.
        printed.stated.put(printed.size(), in.fields().real(2));
      }
      printed.add(label, lastVector(in).times(unit));
    } while (Table.nextRow(in));
    masses.forEach(printed::setMass);
    printed.edges.addAll(job.edges());
    return printed;
  }

  Printed readPositions(LineSource in, Job job) {
    Printed printed = new Printed(in);
    boolean isFractional = in.text().toLowerCase(Locale.ROOT).contains("crystal");
    if (isFractional && job.edges().isEmpty()) {
      throw in.error("the positions are fractions of a cell that is not printed before them");
    }
    double unit = isFractional ? 1 : unit(in);
    Table.firstRow(in);
    do {
      Vector3 row = in.vector(1);
      printed.add(
          in.fields().word(0),
          isFractional ? CellShape.cartesian(job.edges(), row) : row.times(unit));
    } while (Table.nextRow(in));
    printed.edges.addAll(job.edges());
    return printed;
  }

  private double unit(LineSource heading) {
    String line = heading.text().toLowerCase(Locale.ROOT);
    return line.contains("angstrom")
        ? 1
        : line.contains("bohr") ? FrameBuilder.BOHR : alat(heading);
  }

  private double alat(LineSource in) {
    if (Double.isNaN(alat)) {
      throw in.error("the lengths are in units of celldm(1), which is not printed before them");
    }
    return alat;
  }
}
