package org.sofi.io.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.NormalModes;
import org.sofi.api.NormalModes.Mode;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.internal.frame.Geometry.Centre;
import org.sofi.io.internal.frame.Masses;

/** The atoms and vectors of a frequency job as a file gives them, and their way to normal modes. */
public final class FrequencyJob {
  /** Vectors count as mass-weighted if the centre of mass then moves this many times less. */
  private static final double CLEARLY = 3;

  /** The masses of hydrogen, deuterium and tritium. */
  private static final double[] HYDROGENS = {1.008, 2.014, 3.016};

  /** The fit of one atom's mass hardly depends on the others, so a few rounds settle all. */
  private static final int ROUNDS = 3;

  @SuppressWarnings("ArrayRecordComponent") // Columns differ in their numbers.
  private record Column(int number, double frequency, double[] vector) {}

  private final List<Centre> centres;
  private final double[] masses;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private boolean mayBeMassWeighted;

  /** Takes the atoms, with the standard atomic weights until others are set. */
  FrequencyJob(List<Centre> centres) {
    if (centres.size() > NormalModes.MAX_ATOMS) {
      throw new SofiException(
          centres.size() + " atoms are past the limit of " + NormalModes.MAX_ATOMS + " for modes");
    }
    // Coordinates that no structure may have are refused before anything is computed from them.
    structure(centres.stream().filter(centre -> !centre.isGhost()).toList());
    this.centres = List.copyOf(centres);
    this.masses = centres.stream().mapToDouble(FrequencyJob::standardMass).toArray();
  }

  private static Structure structure(List<Centre> atoms) {
    return Structure.of(
        atoms.stream().map(Centre::species).toList(),
        atoms.stream().map(Centre::position).toList());
  }

  private static double standardMass(Centre centre) {
    return centre.isGhost() ? 0 : Elements.mass(centre.species()).orElse(1);
  }

  List<Centre> centres() {
    return centres;
  }

  double[] masses() {
    return masses.clone();
  }

  void setMasses(double[] stated) {
    Arrays.setAll(masses, k -> stated[k] > 0 && !centres.get(k).isGhost() ? stated[k] : masses[k]);
  }

  /** Adds a mode with x, y and z of each atom in turn. The caller may still fill the array in. */
  void add(int number, double frequency, double[] vector) {
    if (columns.size() == 3 * centres.size()) {
      throw new SofiException(
          "there are more than " + columns.size() + " modes for " + centres.size() + " atoms");
    }
    columns.add(new Column(number, frequency, vector));
  }

  /** Says that the format's writers differ on whether the vectors are weighted by the masses. */
  void mayBeMassWeighted() {
    mayBeMassWeighted = true;
  }

  /** Notes that this is the last of some jobs in one file. */
  FrequencyJob lastOf(int jobs) {
    if (jobs > 1) {
      warnings.add("the file holds " + jobs + " sets of frequencies, and the last is taken");
    }
    return this;
  }

  /** Returns the vibrations as unit Cartesian displacements, without any ghost atoms. */
  public NormalModes modes() {
    // ORCA marks the translations and rotations with a frequency of zero.
    List<Column> kept =
        new ArrayList<>(
            columns.stream()
                .filter(c -> c.frequency != 0 && Rows.dot(c.vector, c.vector) > 0)
                .toList());
    if (mayBeMassWeighted && kept.size() >= 3 * masses.length - 6) {
      findHeavyHydrogens(kept);
    }
    if (mayBeMassWeighted && CLEARLY * drift(kept, 0.5) < drift(kept, 1)) {
      kept.replaceAll(c -> new Column(c.number, c.frequency, timesMasses(c.vector, -0.5)));
    }
    RigidMotions rigid = new RigidMotions(centres, masses);
    int[] atoms = IntStream.range(0, masses.length).filter(k -> masses[k] > 0).toArray();
    int vibrations = 3 * atoms.length - rigid.count();
    if (kept.size() > vibrations) {
      kept.removeAll(mostRigid(kept, rigid, kept.size() - vibrations));
    }
    List<String> notes = new ArrayList<>(warnings);
    if (kept.size() < vibrations) {
      notes.add("the file holds " + kept.size() + " of the molecule's " + vibrations + " modes");
    }
    String[] species =
        Masses.species(centres.stream().map(Centre::species).toArray(String[]::new), masses);
    Structure structure =
        structure(
            IntStream.of(atoms)
                .mapToObj(k -> new Centre(species[k], centres.get(k).position()))
                .toList());
    return new NormalModes(structure, kept.stream().map(c -> mode(c, atoms)).toList(), notes);
  }

  /**
   * xtb states no masses beside its weighted vectors. But no vibration moves the centre of mass,
   * which tells deuterium and tritium from hydrogen. They are taken only if that is clear.
   */
  private void findHeavyHydrogens(List<Column> modes) {
    double[] stated = masses.clone();
    double before = Math.min(drift(modes, 0.5), drift(modes, 1));
    Vector3[] momenta =
        modes.stream().map(c -> sum(timesMasses(c.vector, 0.5))).toArray(Vector3[]::new);
    for (int round = 0; round < ROUNDS; round++) {
      for (int atom = 0; atom < masses.length; atom++) {
        if (centres.get(atom).species().equals("H") && stated[atom] < HYDROGENS[1] - 0.5) {
          refit(atom, modes, momenta);
        }
      }
    }
    if (!(CLEARLY * drift(modes, 0.5) < before)) {
      setMasses(stated);
    }
  }

  /** Gives a hydrogen the isotope that leaves the modes the least momentum, and updates that. */
  private void refit(int atom, List<Column> modes, Vector3[] momenta) {
    double along = 0;
    double squares = Double.MIN_NORMAL;
    for (int k = 0; k < momenta.length; k++) {
      Vector3 own = Rows.vector(modes.get(k).vector, atom);
      along += own.dot(momenta[k]);
      squares += own.dot(own);
    }
    double root = Math.sqrt(masses[atom]);
    double fitted = Math.max(1, root - along / squares);
    masses[atom] = HYDROGENS[(int) Math.min(HYDROGENS.length, Math.rint(fitted * fitted)) - 1];
    for (int k = 0; k < momenta.length; k++) {
      momenta[k] =
          momenta[k].plus(
              Rows.vector(modes.get(k).vector, atom).times(Math.sqrt(masses[atom]) - root));
    }
  }

  private static Vector3 sum(double[] vector) {
    Vector3 sum = Vector3.ZERO;
    for (int atom = 0; 3 * atom < vector.length; atom++) {
      sum = sum.plus(Rows.vector(vector, atom));
    }
    return sum;
  }

  private List<Column> mostRigid(List<Column> candidates, RigidMotions rigid, int count) {
    double[] shares =
        candidates.stream().mapToDouble(c -> rigid.share(timesMasses(c.vector, 0.5))).toArray();
    return Rows.rising(shares.length, k -> -shares[k]).stream()
        .limit(count)
        // A molecule that is all but linear has one more vibration than was counted.
        .filter(k -> shares[k] > 0.5)
        .map(candidates::get)
        .toList();
  }

  /** Returns how far vibrations move the centre of mass, if this power of the masses is lacking. */
  private double drift(List<Column> modes, double power) {
    double[] drifts = new double[modes.size()];
    for (int k = 0; k < drifts.length; k++) {
      double[] momenta = timesMasses(modes.get(k).vector, power);
      drifts[k] = sum(momenta).norm() / Math.sqrt(Rows.dot(momenta, momenta));
    }
    // The three that move it most may be translations, which some files list.
    int translations = modes.size() > 3 * masses.length - 3 ? 3 : 0;
    return Arrays.stream(drifts).sorted().limit(Math.max(0, drifts.length - translations)).sum();
  }

  private double[] timesMasses(double[] vector, double power) {
    double[] scaled = new double[vector.length];
    for (int atom = 0; atom < masses.length; atom++) {
      double factor = masses[atom] > 0 ? Math.pow(masses[atom], power) : 0;
      for (int k = 3 * atom; k < 3 * atom + 3; k++) {
        scaled[k] = factor * vector[k];
      }
    }
    return scaled;
  }

  private static Mode mode(Column column, int[] atoms) {
    double scale = 1 / Math.sqrt(Rows.dot(column.vector, column.vector));
    return new Mode(
        column.number,
        column.frequency,
        IntStream.of(atoms)
            .mapToObj(atom -> Rows.vector(column.vector, atom).times(scale))
            .toList());
  }
}
