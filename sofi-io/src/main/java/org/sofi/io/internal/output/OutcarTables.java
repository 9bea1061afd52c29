package org.sofi.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** The geometries in VASP's OUTCAR, which names and counts its species once, near the top. */
final class OutcarTables {
  private static final Pattern MASS = Pattern.compile("\\d{1,3}\\.\\d\\d");

  private final List<String> potentials = new ArrayList<>();
  private List<String> species = List.of();
  private final List<Integer> counts = new ArrayList<>();
  private final List<Double> masses = new ArrayList<>();

  /** With IBRION 5 to 8 the atoms are only displaced, for phonons. */
  private boolean isPhononRun;

  void readPotential(LineSource in, Job job) {
    Fields row = in.fields();
    for (int field = 1; field < row.count; field++) {
      if (!row.isReal(field) && AtomLabels.isElement(row.word(field))) {
        potentials.add(row.word(field));
        return;
      }
    }
    potentials.add(row.word(2));
  }

  /** Each potential has been named twice by now: all in a list, and then each with its data. */
  void readCounts(LineSource in, Job job) {
    in.replace(in.text().substring(in.text().indexOf('=') + 1));
    counts.clear();
    for (int field = 0; field < in.fields().count; field++) {
      counts.add(in.count(field));
    }
    species = List.copyOf(potentials.subList(0, Math.min(potentials.size(), counts.size())));
    potentials.clear();
  }

  /** The line without ZVAL has the masses in use, in columns of six that may touch. */
  void readMasses(LineSource in, Job job) {
    if (!in.text().contains("ZVAL")) {
      masses.clear();
      MASS.matcher(in.text()).results().forEach(mass -> masses.add(Double.valueOf(mass.group())));
    }
  }

  void readMotion(LineSource in, Job job) {
    long motion = in.fields().natural(2);
    isPhononRun = motion >= 5 && motion <= 8;
  }

  @Nullable Printed readStep(LineSource in, Job job) {
    return isPhononRun ? null : readFirst(in, job);
  }

  Printed readFirst(LineSource in, Job job) {
    if (counts.isEmpty() || species.size() < counts.size()) {
      throw in.error(
          "expected a POTCAR line for each species, and \"ions per type\", before the atoms");
    }
    Printed printed = new Printed(in);
    Table.firstRow(in);
    printed.setPrecision(in.fields().word(0), 1);
    in.pushBack();
    for (int kind = 0; kind < counts.size(); kind++) {
      for (int atom = 0; atom < counts.get(kind); atom++) {
        Table.nextLine(in);
        if (masses.size() == counts.size()) {
          printed.stated.put(printed.size(), masses.get(kind));
        }
        printed.add(species.get(kind), in.vector(0));
      }
    }
    if (Table.nextRow(in)) {
      throw in.error("there are more atoms than \"ions per type\" counts");
    }
    printed.edges.addAll(job.edges());
    return printed;
  }
}
