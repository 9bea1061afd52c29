package org.sofi.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Atoms with species and positions, and optionally a cell and named per-atom vectors, numbers and
 * texts. Immutable.
 *
 * <p>Two atoms are alike when their species are equal strings. Methods count atoms from 0, and
 * error messages from 1.
 */
public final class Structure {
  /** The most atoms that a structure may hold. */
  public static final int MAX_ATOMS = 10_000_000;

  /** The per-atom text in which {@link #withAlike} keeps each atom's own species. */
  public static final String ORIGINAL_SPECIES = "original_species";

  /**
   * The per-atom text that marks a cell filled by a crystal's symmetry. It holds the label of the
   * site that each atom is an image of.
   */
  public static final String CRYSTAL_SITE = "crystal_site";

  /**
   * The per-atom number that is not zero for the atoms of a molecule whose disorder could not be
   * resolved. Only a crystal that has such atoms has it.
   */
  public static final String UNRESOLVED = "unresolved";

  /** The per-atom text that says why the atoms are not the molecule's shape, as in a 2D drawing. */
  public static final String NO_GEOMETRY = "no_geometry";

  /** The per-atom text that says how many hydrogens the source implies and does not list. */
  public static final String UNLISTED_HYDROGENS = "unlisted_hydrogens";

  /**
   * The per-atom text that places an atom in a protein or nucleic acid: its chain, the number and
   * the name of its residue, and its own name, as in {@code A/21/ARG/NH1}.
   */
  public static final String RESIDUE_ATOM = "residue_atom";

  final Species species;

  /** x, y and z of each atom in turn. */
  final double[] coordinates;

  private final @Nullable Cell cell;
  private final AtomProperties properties;

  private Structure(
      Species species, double[] coordinates, @Nullable Cell cell, AtomProperties properties) {
    this.species = species;
    this.coordinates = coordinates;
    this.cell = cell;
    this.properties = properties;
  }

  /**
   * Takes a row of x, y and z for each atom. The arrays are copied.
   *
   * @throws SofiException if there are no atoms or too many, the arrays disagree in length, a
   *     coordinate is not finite, or two atoms are at one point
   */
  public static Structure of(String[] species, double[][] positions) {
    checkCount(species.length);
    if (positions.length != species.length) {
      throw new SofiException(
          "there are " + species.length + " species and " + positions.length + " positions");
    }
    double[] coordinates = new double[3 * positions.length];
    for (int at = 0, atom = 0; at < coordinates.length; at += 3, atom++) {
      double[] row = positions[atom];
      if (row == null || row.length != 3) {
        throw new SofiException(
            "atom " + (atom + 1) + ": expected 3 coordinates, found " + Arrays.toString(row));
      }
      double x = row[0], y = row[1], z = row[2];
      coordinates[at] = x;
      coordinates[at + 1] = y;
      coordinates[at + 2] = z;
    }
    return checked(species, coordinates);
  }

  /** As {@link #of(String[], double[][])}, with x, y and z of each atom in turn in one array. */
  public static Structure ofFlat(String[] species, double[] coordinates) {
    checkCount(species.length);
    if (coordinates.length != 3 * species.length) {
      throw new SofiException(
          species.length
              + " atoms need "
              + 3 * species.length
              + " coordinates, found "
              + coordinates.length);
    }
    return checked(species, coordinates.clone());
  }

  /** As {@link #of(String[], double[][])}, from lists. */
  public static Structure of(List<String> species, List<Vector3> positions) {
    checkCount(species.size());
    return of(
        species.toArray(new String[0]),
        positions.stream().map(Vector3::toArray).toArray(double[][]::new));
  }

  private static void checkCount(int atoms) {
    if (atoms == 0) {
      throw new SofiException("a structure needs at least one atom");
    }
    if (atoms > MAX_ATOMS) {
      throw new SofiException(atoms + " atoms are past the limit of 10 million in a structure");
    }
  }

  private static Structure checked(String[] species, double[] coordinates) {
    CoordinateChecks.check(coordinates);
    return new Structure(Species.of(species), coordinates, null, AtomProperties.NONE);
  }

  /** Returns the number of atoms. */
  public int size() {
    return species.kinds.length;
  }

  public String species(int atom) {
    return species.names[species.kinds[atom]];
  }

  /** Returns the species that an atom had before any were {@linkplain #withAlike made alike}. */
  public String originalSpecies(int atom) {
    List<String> originals = properties.texts().get(ORIGINAL_SPECIES);
    return originals == null ? species(atom) : originals.get(atom);
  }

  /**
   * Returns the formula in Hill order, as {@code CH2BrCl} or {@code H3N}: carbon, hydrogen and the
   * rest by alphabet, or all by alphabet if there is no carbon. Labels and mass numbers are left
   * out, but D and T stay. A species that is no element stands for itself, as in {@code (A1)4B}.
   */
  public String formula() {
    return HillFormula.of(this);
  }

  public Vector3 position(int atom) {
    return new Vector3(coordinates[3 * atom], coordinates[3 * atom + 1], coordinates[3 * atom + 2]);
  }

  /** Returns a copy of the positions, a row for each atom. */
  public double[][] positions() {
    double[][] rows = new double[size()][];
    Arrays.setAll(rows, atom -> position(atom).toArray());
    return rows;
  }

  /** Returns the geometric centre. */
  public Vector3 centroid() {
    // Summing from the first atom keeps the precision of a structure far from zero.
    Vector3 first = position(0);
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < coordinates.length; k += 3) {
      x += coordinates[k] - first.x();
      y += coordinates[k + 1] - first.y();
      z += coordinates[k + 2] - first.z();
    }
    return first.plus(new Vector3(x, y, z).times(1.0 / size()));
  }

  /**
   * Returns each atom's mass in daltons: as its source states it, or else that of its species.
   *
   * @throws SofiException if a species is then no element
   */
  public double[] masses() {
    List<Double> stated = numbers().getOrDefault("masses", numbers().get("mass"));
    if (stated != null && stated.stream().allMatch(mass -> mass > 0)) {
      return stated.stream().mapToDouble(Double::doubleValue).toArray();
    }
    Map<String, Double> known = new HashMap<>();
    return IntStream.range(0, size())
        .mapToDouble(atom -> known.computeIfAbsent(originalSpecies(atom), Structure::massOf))
        .toArray();
  }

  private static double massOf(String species) {
    double mass = Elements.mass(species).orElse(0);
    if (mass == 0) {
      throw new SofiException("species \"" + species + "\" is no element, so it has no mass");
    }
    return mass;
  }

  /** Returns the cell. A search ignores it; local symmetry follows it across its boundaries. */
  public Optional<Cell> cell() {
    return Optional.ofNullable(cell);
  }

  public Structure withCell(Cell cell) {
    return new Structure(species, coordinates, Objects.requireNonNull(cell), properties);
  }

  /** Returns the same atoms as a finite cluster. */
  public Structure withoutCell() {
    return new Structure(species, coordinates, null, properties);
  }

  /**
   * Returns this structure with some species counted as one, which is named as in {@code N/Cl}. An
   * element's symbol covers its labelled atoms too. The {@linkplain #originalSpecies original
   * species} still give the formula and the bonds.
   */
  public Structure withAlike(List<String> alike) {
    String joint = String.join("/", alike);
    return renamed(
        name ->
            alike.contains(name) || Elements.symbolIn(name).filter(alike::contains).isPresent()
                ? joint
                : name);
  }

  /** As {@link #withAlike}, for every species. The one that remains is named {@code any}. */
  public Structure withAllAlike() {
    return renamed(name -> "any");
  }

  private Structure renamed(UnaryOperator<String> change) {
    String[] changed = Arrays.stream(species.names).map(change).toArray(String[]::new);
    if (Arrays.equals(changed, species.names)) {
      return this;
    }
    String[] names = new String[size()];
    Arrays.setAll(names, atom -> changed[species.kinds[atom]]);
    List<String> originals = IntStream.range(0, size()).mapToObj(this::originalSpecies).toList();
    return new Structure(
        Species.of(names), coordinates, cell, properties.withTexts(ORIGINAL_SPECIES, originals));
  }

  /** Returns the per-atom vectors, such as forces or spins, by name. */
  public Map<String, List<Vector3>> vectors() {
    return properties.vectors();
  }

  /** Returns this structure with one finite vector for each atom added under a name. */
  public Structure withVectors(String name, List<Vector3> values) {
    checkOnePerAtom(name, values, "vectors");
    return new Structure(species, coordinates, cell, properties.withVectors(name, values));
  }

  /** Returns the per-atom numbers, such as charges, weights or masses, by name. */
  public Map<String, List<Double>> numbers() {
    return properties.numbers();
  }

  /** Returns this structure with one finite number for each atom added under a name. */
  public Structure withNumbers(String name, List<Double> values) {
    checkOnePerAtom(name, values, "numbers");
    return new Structure(species, coordinates, cell, properties.withNumbers(name, values));
  }

  /** Returns the per-atom texts, such as labels or residue names, by name. */
  public Map<String, List<String>> texts() {
    return properties.texts();
  }

  /** Returns this structure with one text for each atom added under a name. */
  public Structure withTexts(String name, List<String> values) {
    checkOnePerAtom(name, values, "texts");
    return new Structure(species, coordinates, cell, properties.withTexts(name, values));
  }

  /** Returns this structure without the per-atom texts of a name. */
  public Structure withoutTexts(String name) {
    Map<String, List<String>> rest = new LinkedHashMap<>(texts());
    rest.remove(name);
    return new Structure(
        species,
        coordinates,
        cell,
        new AtomProperties(vectors(), numbers(), Collections.unmodifiableMap(rest)));
  }

  /** Returns this structure with its positions and its cell multiplied by a factor. */
  public Structure scaled(double factor) {
    double[] moved = Arrays.stream(coordinates).map(x -> x * factor).toArray();
    CoordinateChecks.check(moved);
    return new Structure(species, moved, cell == null ? null : cell.scaled(factor), properties);
  }

  private void checkOnePerAtom(String name, List<?> values, String noun) {
    if (values.size() != size()) {
      throw new SofiException(
          name + " has " + values.size() + " " + noun + " for " + size() + " atoms");
    }
  }

  /** Returns the same atoms, cell and per-atom values with other positions. */
  public Structure withPositions(List<Vector3> positions) {
    List<String> names = IntStream.range(0, size()).mapToObj(this::species).toList();
    return new Structure(species, of(names, positions).coordinates, cell, properties);
  }

  /**
   * Returns the atoms within a distance of a point, without their periodic images. A shell that
   * lies at the cutoff is taken whole, whatever its rounding.
   *
   * @throws SofiException if there are none
   */
  public int[] atomsWithin(Vector3 origin, double cutoff) {
    int[] inside =
        IntStream.range(0, size())
            .filter(atom -> position(atom).distanceTo(origin) <= cutoff * (1 + 1e-9))
            .toArray();
    if (inside.length == 0) {
      throw new SofiException(
          "no atom is within the cutoff of " + cutoff + " of the origin " + origin);
    }
    return inside;
  }

  /** Returns the given atoms in the given order, with their per-atom values and the cell. */
  public Structure select(int... atoms) {
    checkCount(atoms.length);
    String[] names = new String[atoms.length];
    double[] chosen = new double[3 * atoms.length];
    for (int k = 0; k < atoms.length; k++) {
      names[k] = species(atoms[k]);
      System.arraycopy(coordinates, 3 * atoms[k], chosen, 3 * k, 3);
    }
    CoordinateChecks.check(chosen);
    return new Structure(Species.of(names), chosen, cell, properties.select(atoms));
  }

  /**
   * Returns the given atoms at new positions, with their per-atom values and without the cell. An
   * atom may be given more than once, as its periodic images are.
   */
  public Structure selectAt(int[] atoms, List<Vector3> positions) {
    checkCount(atoms.length);
    if (positions.size() != atoms.length) {
      throw new SofiException(
          "there are " + atoms.length + " atoms and " + positions.size() + " positions");
    }
    String[] names = new String[atoms.length];
    double[] placed = new double[3 * atoms.length];
    for (int k = 0; k < atoms.length; k++) {
      names[k] = species(atoms[k]);
      System.arraycopy(positions.get(k).toArray(), 0, placed, 3 * k, 3);
    }
    CoordinateChecks.check(placed, atoms);
    return new Structure(Species.of(names), placed, null, properties.select(atoms));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Structure that
        && Arrays.equals(coordinates, that.coordinates)
        && Arrays.equals(species.names, that.species.names)
        && Arrays.equals(species.kinds, that.species.kinds)
        && Objects.equals(cell, that.cell)
        && properties.equals(that.properties);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(coordinates) + Arrays.hashCode(species.names);
  }

  @Override
  public String toString() {
    return size() + " atoms of " + String.join(", ", species.names);
  }
}
