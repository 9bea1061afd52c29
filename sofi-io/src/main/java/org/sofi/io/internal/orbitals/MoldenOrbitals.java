package org.sofi.io.internal.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Elements;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.MolecularOrbitals.Shell;
import org.sofi.api.MolecularOrbitals.Spin;
import org.sofi.api.SofiException;
import org.sofi.io.internal.frame.Geometry.Centre;
import org.sofi.io.internal.orbitals.OrbitalJob.Column;
import org.sofi.io.internal.quantum.MoldenSections;
import org.sofi.io.internal.text.Line;

/** The orbitals in the sections [Atoms], [GTO] and [MO] of a Molden file. */
public final class MoldenOrbitals {
  /** The limit counts spherical functions, and a Cartesian i shell has 28 in place of 13. */
  private static final int MAX_INDEX = 3 * MolecularOrbitals.MAX_FUNCTIONS;

  /** The charge of an ion that is still known by its electrons for a closed shell. */
  private static final int MAX_CHARGE = 2;

  private final Line in;
  private final MoldenSections file;
  private final Set<String> sections = new HashSet<>();
  private List<Centre> centres = List.of();
  private final List<Column> columns = new ArrayList<>();
  private @Nullable MoldenShells shells;
  private boolean byOrca;

  /** Whether any orbital leaves coefficients out, which the format allows for zeros. */
  private boolean sparse;

  private MoldenOrbitals(Line in) {
    this.in = in;
    this.file = new MoldenSections(in);
  }

  public static Optional<OrbitalJob> read(Line in) {
    MoldenOrbitals reader = new MoldenOrbitals(in);
    while (reader.file.next()) {
      reader.readSection();
    }
    return reader.columns.isEmpty() ? Optional.empty() : Optional.of(reader.job());
  }

  private void readSection() {
    sections.add(file.name());
    switch (file.name()) {
      case "atoms" -> centres = file.atoms().centres();
      case "gto" -> shells = new MoldenShells(file, in);
      case "sto" -> throw in.error("orbitals over Slater functions are not read, only over [GTO]");
      case "mo" -> readOrbitals();
      case "title" -> byOrca = file.nextRow() && in.text().contains("orca_2");
      default -> {}
    }
  }

  private void readOrbitals() {
    double[] scratch = new double[MAX_INDEX];
    for (boolean more = file.nextRow(); more; ) {
      if (columns.size() == 2 * MAX_INDEX) {
        throw in.error("there are more orbitals than any basis within the limit has");
      }
      more = readOrbital(scratch);
    }
  }

  /** Reads lines such as {@code Ene=} and then coefficients, and tells whether more follows. */
  private boolean readOrbital(double[] scratch) {
    double energy = 0;
    double occupation = 0;
    Spin spin = Spin.ALPHA;
    boolean more = true;
    for (; more && isKey(); more = file.nextRow()) {
      String text = in.text().strip().toLowerCase(Locale.ROOT);
      if (!text.contains("=")) {
        throw in.expected("Sym=, Ene=, Spin=, Occup= or a coefficient");
      }
      in.replace(text.substring(text.indexOf('=') + 1));
      energy = text.startsWith("ene") ? in.real(0, "an energy") : energy;
      occupation = text.startsWith("occ") ? in.real(0, "an occupation") : occupation;
      spin = text.startsWith("spin") && text.contains("beta") ? Spin.BETA : spin;
    }
    int length = 0;
    for (; more && !isKey(); more = file.nextRow()) {
      if (in.fields().count == 1) {
        // A minus sign may fill the gap after the number.
        in.replace(in.text().replaceFirst("^\\s*(\\d+)-", "$1 -"));
      }
      long index = in.fields().natural(0);
      if (index <= length || index > MAX_INDEX || in.fields().count != 2) {
        throw in.expected(
            "the number of a basis function after " + length + ", and its coefficient");
      }
      sparse |= index > length + 1;
      length = (int) index;
      scratch[length - 1] = in.real(1, "a coefficient");
    }
    columns.add(new Column(energy, occupation, spin, Arrays.copyOf(scratch, length)));
    Arrays.fill(scratch, 0, length, 0);
    return more;
  }

  private boolean isKey() {
    return Character.isLetter(in.first());
  }

  private OrbitalJob job() {
    if (shells == null || centres.isEmpty() || shells.lastAtom() > centres.size()) {
      throw new SofiException("the orbitals need [GTO], and [Atoms] with each atom that it names");
    }
    int length = columns.stream().mapToInt(c -> c.coefficients().length).max().orElseThrow();
    List<List<Shell>> declared = shells.readings(sections);
    List<List<Shell>> bases = declared.stream().filter(basis -> size(basis) >= length).toList();
    if (bases.isEmpty()) {
      throw new SofiException(
          "an orbital has %s coefficients, but [GTO] has %s functions"
              .formatted(length, size(declared.get(0))));
    }
    int last = columns.size() - 1;
    // A lone orbital has no other to compare its length with, so the basis gives the length.
    int whole =
        last > 0 ? length : bases.stream().mapToInt(MoldenOrbitals::size).min().orElseThrow();
    if (!sparse
        && columns.get(last).coefficients().length < whole
        && columns.subList(0, last).stream().allMatch(c -> c.coefficients().length == length)) {
      throw in.error("the file is cut off inside orbital " + columns.size());
    }
    if (columns.stream().noneMatch(column -> column.spin() == Spin.BETA)) {
      int electrons = countsPairs() ? 2 : 1;
      columns.replaceAll(
          c -> new Column(c.energy(), electrons * c.occupation(), Spin.BOTH, c.coefficients()));
    }
    return new OrbitalJob(centres, bases, CartesianOrder.MOLDEN, byOrca, columns);
  }

  /**
   * Tells whether orbitals without beta partners hold just half of the molecule's electrons, as
   * Q-Chem writes a closed shell. Molpro means that as it stands: it has a file for each spin.
   */
  private boolean countsPairs() {
    int protons =
        centres.stream().mapToInt(c -> Elements.atomicNumber(c.species()).orElse(0)).sum();
    double electrons = columns.stream().mapToDouble(Column::occupation).sum();
    return !sections.contains("molpro variables")
        && columns.stream().allMatch(c -> c.occupation() == 0 || c.occupation() == 1)
        && electrons > MAX_CHARGE
        && Math.abs(2 * electrons - protons) <= MAX_CHARGE;
  }

  private static int size(List<Shell> basis) {
    return basis.stream().mapToInt(Shell::size).sum();
  }
}
