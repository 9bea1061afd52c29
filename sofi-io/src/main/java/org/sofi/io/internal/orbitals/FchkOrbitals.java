package org.sofi.io.internal.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.MolecularOrbitals.Spin;
import org.sofi.api.SofiException;
import org.sofi.io.internal.frame.Geometry.Centre;
import org.sofi.io.internal.orbitals.OrbitalJob.Column;
import org.sofi.io.internal.quantum.FchkFile;
import org.sofi.io.internal.text.Line;

/** The orbitals in a formatted checkpoint file. It has no occupations, so the first are filled. */
public final class FchkOrbitals {
  /** The angular momentum, negative for a spherical shell; −1 is an s and a p shell together. */
  private static final String TYPES = "Shell types";

  private static final String LENGTHS = "Number of primitives per shell";
  private static final String ATOMS = "Shell to atom map";
  private static final String EXPONENTS = "Primitive exponents";
  private static final String CONTRACTIONS = "Contraction coefficients";
  private static final String P_CONTRACTIONS = "P(S=P) Contraction coefficients";
  private static final String ALPHA_ELECTRONS = "Number of alpha electrons";
  private static final String BETA_ELECTRONS = "Number of beta electrons";
  private static final String ALPHA_ENERGIES = "Alpha Orbital Energies";
  private static final String BETA_ENERGIES = "Beta Orbital Energies";
  private static final String ALPHA = "Alpha MO coefficients";
  private static final String BETA = "Beta MO coefficients";

  private static final Set<String> WANTED =
      Set.of(
          TYPES,
          LENGTHS,
          ATOMS,
          EXPONENTS,
          CONTRACTIONS,
          P_CONTRACTIONS,
          ALPHA_ELECTRONS,
          BETA_ELECTRONS,
          ALPHA_ENERGIES,
          BETA_ENERGIES,
          ALPHA,
          BETA);

  private final FchkFile file;
  private final List<Shell> shells = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  private FchkOrbitals(FchkFile file) {
    this.file = file;
  }

  public static Optional<OrbitalJob> read(Line in) {
    FchkFile file =
        FchkFile.read(in, WANTED, "Number of basis functions", MolecularOrbitals.MAX_FUNCTIONS);
    return file.has(ALPHA) && file.get(ALPHA).length > 0
        ? Optional.of(new FchkOrbitals(file).job())
        : Optional.empty();
  }

  private OrbitalJob job() {
    List<Centre> centres = file.centres();
    readShells(centres.size());
    double alpha = file.get(ALPHA_ELECTRONS, 1)[0];
    double beta = file.get(BETA_ELECTRONS, 1)[0];
    if (file.has(BETA_ENERGIES)
        && !file.has(BETA)
        && !Arrays.equals(file.get(ALPHA_ENERGIES), file.get(BETA_ENERGIES))) {
      throw file.error(BETA_ENERGIES, "the file is cut off before the orbitals that have them");
    }
    // Some programs write the orbitals of a restricted calculation twice.
    if (file.has(BETA) && !Arrays.equals(file.get(ALPHA), file.get(BETA))) {
      readColumns(ALPHA_ENERGIES, ALPHA, Spin.ALPHA, k -> k < alpha ? 1 : 0);
      readColumns(BETA_ENERGIES, BETA, Spin.BETA, k -> k < beta ? 1 : 0);
    } else {
      readColumns(ALPHA_ENERGIES, ALPHA, Spin.BOTH, k -> (k < alpha ? 1 : 0) + (k < beta ? 1 : 0));
    }
    return new OrbitalJob(centres, List.of(shells), CartesianOrder.FCHK, false, columns);
  }

  private void readShells(int centres) {
    double[] types = file.get(TYPES);
    double[] atoms = file.get(ATOMS, types.length);
    double[] lengths = file.get(LENGTHS, types.length);
    int from = 0;
    for (int k = 0; k < types.length; k++) {
      if (atoms[k] < 1 || atoms[k] > centres) {
        throw file.error(ATOMS, "shell " + (k + 1) + " is on none of the " + centres + " atoms");
      }
      if (lengths[k] < 1 || from + lengths[k] > file.get(EXPONENTS).length) {
        throw file.error(LENGTHS, "shell " + (k + 1) + " does not fit the exponents");
      }
      int to = from + (int) lengths[k];
      int atom = (int) atoms[k] - 1;
      int type = (int) types[k];
      addShell(atom, type == -1 ? 0 : type, CONTRACTIONS, from, to);
      if (type == -1) {
        addShell(atom, 1, P_CONTRACTIONS, from, to);
      }
      from = to;
    }
  }

  private void addShell(int atom, int type, String contractions, int from, int to) {
    double[] exponents = file.get(EXPONENTS);
    double[] coefficients = file.get(contractions, exponents.length);
    try {
      shells.add(
          new Shell(
              atom,
              Math.abs(type),
              type < 0,
              Arrays.stream(exponents, from, to).boxed().toList(),
              Arrays.stream(coefficients, from, to).boxed().toList()));
    } catch (SofiException e) {
      throw file.error(TYPES, "on atom " + (atom + 1) + ", " + e.getMessage());
    }
  }

  private void readColumns(
      String energyName, String name, Spin spin, IntToDoubleFunction occupation) {
    int size = shells.stream().mapToInt(Shell::size).sum();
    double[] energies = file.get(energyName);
    double[] all = file.get(name);
    int count = size == 0 ? 0 : all.length / size;
    if (count * size != all.length || count > Math.min(size, energies.length)) {
      throw file.error(
          name,
          "expected %s real orbitals over %s functions, found %s values; complex and two-component orbitals are not read"
              .formatted(energies.length, size, all.length));
    }
    for (int k = 0; k < count; k++) {
      double[] coefficients = Arrays.copyOfRange(all, k * size, (k + 1) * size);
      // Where a basis is linearly dependent, zeros may stand in for the orbitals that it lacks.
      if (Arrays.stream(coefficients).anyMatch(c -> c != 0) || k == 0) {
        columns.add(new Column(energies[k], occupation.applyAsDouble(k), spin, coefficients));
      }
    }
  }
}
