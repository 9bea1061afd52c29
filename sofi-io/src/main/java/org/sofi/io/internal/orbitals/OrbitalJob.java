package org.sofi.io.internal.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.MolecularOrbitals.Orbital;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.MolecularOrbitals.Spin;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.internal.frame.Geometry.Centre;

/**
 * Orbitals as a file gives them, and their way to the standard convention.
 *
 * <p>Programs depart from the formats without saying so, and change between versions. So the
 * convention is not looked up by the program's name: it is the one in which the orbitals are
 * orthonormal. The test is made on a few sums of orbitals, in which every orbital has a part.
 *
 * @param bases the shells as the file declares them, and then as it may mean them instead. All have
 *     the same centres, and a function for each coefficient
 * @param columns at least one
 */
public record OrbitalJob(
    List<Centre> centres,
    List<List<Shell>> bases,
    CartesianOrder order,
    boolean byOrca,
    List<Column> columns) {
  private static final int SUMS = 16;

  /** A convention that is this good ends the search. Six decimals in the file allow it. */
  private static final double RIGHT = 2e-5;

  /** Four decimals in a diffuse basis stay below this, and a wrong convention is far above. */
  private static final double PLAUSIBLE = 0.02;

  /** An orbital as written. Coefficients past the end of the array are zero. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and too large to box.
  record Column(double energy, double occupation, Spin spin, double[] coefficients) {}

  /** Returns the orbitals on the atoms, and on those ghosts that have shells. */
  public MolecularOrbitals orbitals() {
    List<List<Shell>> onCentres = new ArrayList<>();
    centres.forEach(centre -> onCentres.add(new ArrayList<>()));
    bases.get(0).forEach(shell -> onCentres.get(shell.atom()).add(shell.on(0)));
    int[] kept =
        IntStream.range(0, centres.size())
            .filter(k -> !centres.get(k).isGhost() || !onCentres.get(k).isEmpty())
            .toArray();
    List<String> warnings = new ArrayList<>();
    Structure structure = structure(kept, onCentres, warnings);
    List<double[]> sums = sums();
    List<BasisReading> readings = readings(kept);
    BasisReading best = readings.get(0);
    double least = best.error(sums, structure);
    for (int k = 1; k < readings.size() && least > RIGHT; k++) {
      double error = readings.get(k).error(sums, structure);
      // A likelier convention is given up only for one that is clearly better.
      if (error < least / 2) {
        least = error;
        best = readings.get(k);
      }
    }
    double[][] plain = sums.toArray(double[][]::new);
    boolean neglectsOverlap = least >= PLAUSIBLE && BasisReading.error(plain, plain) < PLAUSIBLE;
    if (least >= PLAUSIBLE && !neglectsOverlap) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the orbitals are not orthonormal in any known convention (they miss by %.2g), so"
                  + " their purities may be too low",
              least));
    }
    BasisReading reading = least < PLAUSIBLE ? best : readings.get(0);
    return new MolecularOrbitals(
        structure, reading.shells(), convert(reading), neglectsOverlap, warnings);
  }

  /** Returns each way to read the basis, the likeliest first, on the centres that are kept. */
  private List<BasisReading> readings(int[] kept) {
    List<BasisReading> readings = new ArrayList<>();
    for (List<Shell> basis : bases) {
      List<Shell> shells =
          basis.stream().map(shell -> shell.on(Arrays.binarySearch(kept, shell.atom()))).toList();
      for (CartesianOrder each : order.candidates(shells)) {
        for (Convention convention : Convention.all(shells, byOrca)) {
          readings.add(new BasisReading(shells, each, convention));
        }
      }
    }
    return readings;
  }

  /** Tags the atoms of an element that differ from its first in their shells: C, C_2, C_3. */
  private Structure structure(int[] kept, List<List<Shell>> onCentres, List<String> warnings) {
    Map<String, List<List<Shell>>> known = new HashMap<>();
    List<String> species = new ArrayList<>();
    for (int k : kept) {
      // Electrons do not see the mass of a nucleus, so an isotope is its element.
      String stated = centres.get(k).species();
      String element = Elements.symbol(Elements.atomicNumber(stated).orElse(0)).orElse(stated);
      List<List<Shell>> kinds = known.computeIfAbsent(element, key -> new ArrayList<>());
      if (!kinds.contains(onCentres.get(k))) {
        kinds.add(onCentres.get(k));
        if (kinds.size() == 2 && !centres.get(k).isGhost()) {
          warnings.add("atoms of " + element + " have different basis sets, and count as unlike");
        }
      }
      int kind = kinds.indexOf(onCentres.get(k));
      species.add(kind == 0 ? element : element + "_" + (kind + 1));
    }
    if (IntStream.of(kept).anyMatch(k -> centres.get(k).isGhost())) {
      warnings.add("ghost atoms carry basis functions, and so count towards the symmetry");
    }
    return Structure.of(
        species, IntStream.of(kept).mapToObj(k -> centres.get(k).position()).toList());
  }

  /** Deals the orbitals of one spin into sums, which are orthonormal if the orbitals are. */
  private List<double[]> sums() {
    List<Column> own = columns.stream().filter(c -> c.spin == columns.get(0).spin).toList();
    int length = own.stream().mapToInt(c -> c.coefficients.length).max().orElseThrow();
    List<double[]> sums = new ArrayList<>();
    for (int first = 0; first < Math.min(SUMS, own.size()); first++) {
      int terms = (own.size() - first + SUMS - 1) / SUMS;
      double[] sum = new double[length];
      for (int k = first; k < own.size(); k += SUMS) {
        Rows.add(sum, 1 / Math.sqrt(terms), Arrays.copyOf(own.get(k).coefficients, length));
      }
      sums.add(sum);
    }
    return sums;
  }

  private List<Orbital> convert(BasisReading reading) {
    List<Orbital> orbitals = new ArrayList<>();
    for (Column column : columns) {
      if (Rows.dot(column.coefficients, column.coefficients) == 0) {
        throw new SofiException("orbital " + (orbitals.size() + 1) + " has no coefficients");
      }
      orbitals.add(
          new Orbital(
              column.energy,
              column.occupation,
              column.spin,
              reading.standard(column.coefficients)));
    }
    return orbitals;
  }
}
