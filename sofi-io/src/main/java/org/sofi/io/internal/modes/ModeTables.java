package org.sofi.io.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** Reads modes that stand side by side: a line of frequencies, a heading, and displacements. */
public final class ModeTables {
  /** Finds each frequency even where a minus sign fills the gap, and an i that follows it. */
  private static final Pattern FREQUENCY = Pattern.compile("(-?\\d{1,9}\\.\\d{1,9})( ?[iI])?");

  /**
   * The rows of a table, which end in the displacements.
   *
   * @param heading how the line above the rows starts; if empty, that line is blank
   * @param width 3 if a row holds an atom, and 1 if it holds a coordinate
   * @param trailing the fields after the displacements
   * @param index gives a row's place from 0, where the rows may leave out frozen atoms
   */
  private record Layout(
      String heading, int width, int trailing, @Nullable ToLongFunction<Fields> index) {}

  private static final Layout GAUSSIAN = new Layout("Atom", 3, 0, row -> row.natural(0) - 1);
  private static final Layout GAUSSIAN_PRECISE =
      new Layout("Coord", 1, 0, row -> 3 * (row.natural(1) - 1) + row.natural(0) - 1);
  private static final Layout GAMESS = new Layout("", 1, 0, null);
  private static final Layout Q_CHEM = new Layout("X Y Z", 3, 0, null);
  private static final Layout PSI4 = new Layout("---", 3, 0, null);
  private static final Layout EARLY_PSI4 = new Layout("X Y Z", 3, 1, null);

  private final ModeSets sets;
  private boolean mayBeMassWeighted;

  /** Whether the last set had five decimals, and whether the current one only repeats it. */
  private boolean wasPrecise;

  private boolean repeats;

  public ModeTables(ModeSets sets) {
    this.sets = sets;
  }

  /** Notes a program that may weight its vectors by the masses, as xtb does. */
  public void mayBeMassWeighted() {
    mayBeMassWeighted = true;
  }

  /** With HPModes, Gaussian prints the modes with five decimals and then again with two. */
  public void startGaussian() {
    repeats = wasPrecise;
    wasPrecise = false;
    if (!repeats) {
      sets.announce();
    }
  }

  public void gaussian(LineSource in) {
    boolean isPrecise = in.startsWith("Frequencies ---");
    if (isPrecise && repeats) {
      sets.announce();
      repeats = false;
    }
    if (!repeats) {
      wasPrecise = isPrecise;
      read(in, isPrecise ? GAUSSIAN_PRECISE : GAUSSIAN);
    }
  }

  public void gamess(LineSource in) {
    if (sets.hasStarted()) {
      read(in, GAMESS);
    }
  }

  public void qChem(LineSource in) {
    readNumbered(in, "Frequency:", Q_CHEM);
  }

  public void psi4(LineSource in) {
    readNumbered(in, "Freq [cm", PSI4);
  }

  public void startEarlyPsi4(LineSource in) {
    mayBeMassWeighted = in.text().contains("(mass-weighted");
    sets.announce();
  }

  /** Before version 1.2, each mode has a table of its own, with a column of masses. */
  public void earlyPsi4(LineSource in) {
    if (sets.hasStarted()) {
      read(in, EARLY_PSI4);
    }
  }

  /** Reads from a line with the numbers of the modes, which start again in each set. */
  private void readNumbered(LineSource in, String frequencies, Layout layout) {
    long first = in.fields().natural(1);
    if (first < 0 || first > Integer.MAX_VALUE || !in.next()) {
      return;
    }
    if (!in.startsWith(frequencies)) {
      in.pushBack();
      return;
    }
    if (first < sets.number) {
      sets.announce();
    }
    sets.number = (int) first;
    read(in, layout);
  }

  private void read(LineSource in, Layout layout) {
    FrequencyJob job = sets.current(in);
    if (mayBeMassWeighted) {
      job.mayBeMassWeighted();
    }
    int size = 3 * job.centres().size();
    List<double[]> vectors = new ArrayList<>();
    Matcher frequency = FREQUENCY.matcher(in.text());
    while (frequency.find()) {
      double value = Double.parseDouble(frequency.group(1));
      double[] vector = new double[size];
      vectors.add(vector);
      job.add(sets.number++, frequency.group(2) == null ? value : -value, vector);
    }
    String modes = "the displacements of mode " + (sets.number - 1);
    String marker = in.fields().word(0) + " ";
    String reducedMasses = "";
    do {
      reducedMasses = in.startsWith("Reduced mass [u]") ? in.text() : reducedMasses;
      if (!in.next() || in.startsWith(marker)) {
        throw in.error(modes + " are missing");
      }
    } while (layout.heading.isEmpty() ? !in.isBlank() : !in.startsWithWords(layout.heading));
    int found = 0;
    boolean more;
    for (; (more = in.next()) && isRow(in, layout); found++) {
      long row = layout.index == null ? found : layout.index.applyAsLong(in.fields());
      if (row < 0 || row >= size / layout.width) {
        throw in.expected("the displacements of one of " + size / 3 + " atoms");
      }
      readRow(in, layout, vectors, (int) row * layout.width);
    }
    boolean mayLackAtoms = more && layout.index != null;
    if (found < (sets.rows > 0 ? sets.rows : mayLackAtoms ? 1 : size / layout.width)) {
      throw in.error(modes + " are cut off, or leave out some of the " + size / 3 + " atoms");
    }
    Fields reduced = Fields.of(reducedMasses);
    for (int k = 0; k < vectors.size(); k++) {
      sets.checkReducedMass(in, vectors.get(k), reduced.real(3 + k));
    }
    sets.rows = found;
    if (more) {
      in.pushBack();
    }
  }

  /** In Gaussian's output, the numbers of the next modes follow the rows at once. */
  private static boolean isRow(LineSource in, Layout layout) {
    Fields row = in.fields();
    return layout.index == null
        ? !in.isBlank() && !in.startsWith("TransDip") && !in.startsWith("---")
        : row.natural(0) >= 0 && row.natural(1) >= 0 && row.natural(row.count - 1) < 0;
  }

  private static void readRow(LineSource in, Layout layout, List<double[]> vectors, int start) {
    in.partTouchingNumbers();
    Fields row = in.fields();
    int values = layout.width * vectors.size();
    int first = row.count - layout.trailing - values;
    if (first < 1 || row.natural(first) >= 0 || row.word(first - 1).matches("-?\\d*\\.\\d+")) {
      throw in.expected("the displacements in " + vectors.size() + " modes");
    }
    for (int k = 0; k < values; k++) {
      vectors.get(k / layout.width)[start + k % layout.width] =
          in.real(first + k, "a displacement");
    }
  }
}
