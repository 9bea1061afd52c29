package org.sofi.io.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.Geometry.Centre;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/**
 * The sets of modes in an output, of which the last is kept. Most programs print modes side by
 * side: a line of frequencies, a heading, and displacements.
 */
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

  /** The atoms to which modes refer. Their masses may be printed after the modes. */
  public record Atoms(List<Centre> centres, Supplier<double[]> masses) {}

  /** Two decimals move a reduced mass by less than this share, and deuterium about doubles it. */
  private static final double ROUNDING = 0.25;

  /** The number of the next mode. */
  private int number = 1;

  /** The rows under each heading of the set, which are fewer than its atoms if some are frozen. */
  private int rows;

  private final Supplier<@Nullable Atoms> lastGeometry;
  private @Nullable Atoms atoms;
  private @Nullable FrequencyJob job;
  private @Nullable ReadException contradiction;
  private boolean isAnnounced;
  private int sets;

  private boolean mayBeMassWeighted;

  /** Whether the last set had five decimals, and whether the current one only repeats it. */
  private boolean wasPrecise;

  private boolean repeats;

  public ModeTables(Supplier<@Nullable Atoms> lastGeometry) {
    this.lastGeometry = lastGeometry;
  }

  /** Notes that the next modes are a new set. */
  public void announce() {
    isAnnounced = true;
    number = 1;
  }

  private boolean hasStarted() {
    return isAnnounced || job != null;
  }

  /** Returns the set to which the modes at this line belong. */
  FrequencyJob current(Line in) {
    if (job == null || isAnnounced) {
      atoms = lastGeometry.get();
      if (atoms == null) {
        throw in.error("found frequencies, but no table of coordinates before them");
      }
      job = new FrequencyJob(atoms.centres);
      isAnnounced = false;
      contradiction = null;
      rows = 0;
      sets++;
    }
    return job;
  }

  /** Psi4 can analyse a Hessian again for other isotopes, and then prints no masses. */
  private void checkReducedMass(Line in, double[] vector, double stated) {
    if (atoms == null || Double.isNaN(stated)) {
      return;
    }
    double[] masses = atoms.masses.get();
    double weighted = 0;
    for (int k = 0; k < vector.length; k++) {
      weighted += masses[k / 3] * vector[k] * vector[k];
    }
    if (Math.abs(weighted / Rows.dot(vector, vector) - stated) > ROUNDING * stated) {
      contradiction =
          in.error(
              "the last modes are for other isotopes than the geometry, and no masses are printed; state the isotopes in the job's molecule");
    }
  }

  public Optional<FrequencyJob> last() {
    if (contradiction != null) {
      throw contradiction;
    }
    if (job == null || atoms == null) {
      return Optional.empty();
    }
    job.setMasses(atoms.masses.get());
    return Optional.of(job.lastOf(sets));
  }

  /** Notes a program that may weight its vectors by the masses, as xtb does. */
  public void mayBeMassWeighted() {
    mayBeMassWeighted = true;
  }

  /** With HPModes, Gaussian prints the modes with five decimals and then again with two. */
  public void startGaussian(LineSource in) {
    repeats = wasPrecise;
    wasPrecise = false;
    if (!repeats) {
      announce();
    }
  }

  public void gaussian(LineSource in) {
    boolean isPrecise = in.startsWith("Frequencies ---");
    if (isPrecise && repeats) {
      announce();
      repeats = false;
    }
    if (!repeats) {
      wasPrecise = isPrecise;
      read(in, isPrecise ? GAUSSIAN_PRECISE : GAUSSIAN);
    }
  }

  public void gamess(LineSource in) {
    if (hasStarted()) {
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
    announce();
  }

  /** Before version 1.2, each mode has a table of its own, with a column of masses. */
  public void earlyPsi4(LineSource in) {
    if (hasStarted()) {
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
    if (first < number) {
      announce();
    }
    number = (int) first;
    read(in, layout);
  }

  private void read(LineSource in, Layout layout) {
    FrequencyJob job = current(in);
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
      job.add(number++, frequency.group(2) == null ? value : -value, vector);
    }
    String modes = "the displacements of mode " + (number - 1);
    String marker = in.fields().word(0) + " ";
    String reducedMasses = "";
    do {
      reducedMasses = in.startsWith("Reduced mass [u]") ? in.text() : reducedMasses;
      if (!in.next() || in.startsWith(marker)) {
        throw in.error(modes + " are missing");
      }
    } while (layout.heading.isEmpty() ? !in.isBlank() : !in.startsWith(layout.heading));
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
    if (found < (rows > 0 ? rows : mayLackAtoms ? 1 : size / layout.width)) {
      throw in.error(modes + " are cut off, or leave out some of the " + size / 3 + " atoms");
    }
    Fields reduced = Fields.of(reducedMasses);
    for (int k = 0; k < vectors.size(); k++) {
      checkReducedMass(in, vectors.get(k), reduced.real(3 + k));
    }
    rows = found;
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
