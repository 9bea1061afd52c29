package org.sofi.io.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Cell;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.extras.Energy;
import org.sofi.io.extras.Ghost;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/** Gathers what a parser finds in one frame, and does what is the same for every format. */
public final class FrameBuilder {
  /** The Bohr radius in ångström (CODATA 2018). */
  public static final double BOHR = 0.529177210903;

  public final boolean keepsLabels;
  public String title = "";

  public Energy energy = Energy.NONE;

  /** Whether atoms of one element and unequal masses are different species. */
  public boolean usesMasses;

  private final String source;
  private final long line;
  private final List<String> warnings = new ArrayList<>(0);
  private final List<String> notes = new ArrayList<>(0);
  private String[] species = new String[0];
  private double[] coordinates = new double[0];
  private int size;
  private @Nullable Cell cell;
  private final Map<String, List<Vector3>> vectors = new LinkedHashMap<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private final Map<String, String[]> texts = new LinkedHashMap<>();

  /** The species of each label that is not just a symbol. */
  private @Nullable Map<String, String> labels;

  private final Map<String, String> marks = new LinkedHashMap<>(0);
  private boolean hasDummies;

  /** The lines, in a format that is written back with its bonds, residues or flags. */
  public @Nullable FrameLines text;

  /** Makes the bonds and charges that the frame states, for a writer of another format. */
  public Supplier<BondTable> bonds = () -> BondTable.NONE;

  /** By row, the labels such as {@code O:} that were read as X. */
  private Map<Integer, String> ghostLabels = new HashMap<>();

  private Supplier<List<Ghost>> ghosts = List::of;

  public FrameBuilder(String source, long line, boolean keepsLabels) {
    this.source = source;
    this.line = line;
    this.keepsLabels = keepsLabels;
  }

  public static String wrongCount(long count, long found) {
    return "the count line says "
        + count
        + " and "
        + found
        + (found == 1 ? " atom follows" : " atoms follow");
  }

  /** Refuses the frame unless it has the atoms that a line announced. */
  public void requireCount(long count, long countLine) {
    if (size != count) {
      throw error(countLine, wrongCount(count, size));
    }
  }

  /** Tells the atoms so far apart by their masses, unless masses are not used. */
  public void nameIsotopes(double[] masses) {
    if (usesMasses) {
      species = Masses.species(species, masses);
    }
  }

  public int size() {
    return size;
  }

  /** Returns the line on which the frame starts. */
  public long line() {
    return line;
  }

  public String speciesOf(int atom) {
    return species[atom];
  }

  public Vector3 position(int atom) {
    return new Vector3(coordinates[3 * atom], coordinates[3 * atom + 1], coordinates[3 * atom + 2]);
  }

  public Optional<Cell> cell() {
    return Optional.ofNullable(cell);
  }

  /** Changes the species of an atom that has been added. */
  public void rename(int atom, String name) {
    hasDummies |= name.equals("X");
    species[atom] = name;
  }

  /** Makes room for atoms whose lines are known to be there. */
  public void reserve(int atoms) {
    species = Arrays.copyOf(species, atoms);
    coordinates = Arrays.copyOf(coordinates, 3 * atoms);
  }

  /** Adds an atom whose species is final, unless it is a dummy's. */
  public void add(String name, double x, double y, double z) {
    if (size == Structure.MAX_ATOMS) {
      throw error("the frame is " + Line.TOO_MANY_ATOMS);
    }
    if (size == species.length) {
      reserve(Math.min(Structure.MAX_ATOMS, Math.max(16, 2 * size)));
    }
    hasDummies = hasDummies || (!SpeciesNames.isExactSymbol(name) && SpeciesNames.isDummy(name));
    coordinates[3 * size] = x;
    coordinates[3 * size + 1] = y;
    coordinates[3 * size + 2] = z;
    species[size++] = name;
  }

  public void add(String name, Vector3 position) {
    add(name, position.x(), position.y(), position.z());
  }

  /** Adds an atom whose coordinates are three fields of a line. */
  public void add(String name, Line in, int field) {
    add(name, in.coordinate(field, 0), in.coordinate(field, 1), in.coordinate(field, 2));
  }

  /** Returns the species of a label such as {@code NI}, {@code 28} or {@code C1}. */
  public String species(String label) {
    if (SpeciesNames.isExactSymbol(label)) {
      return label;
    }
    labels = labels == null ? new HashMap<>() : labels;
    String name = labels.get(label);
    if (name == null) {
      name = label.equals("LA") ? label : SpeciesNames.ofLabel(label, keepsLabels);
      labels.put(label, name);
    }
    if (name.equals("X")) {
      ghostLabels.put(size, label);
    }
    return name;
  }

  /** Gives a ghost or dummy the label that it is written with, if that reads back as one. */
  public void labelGhost(int row, String label) {
    if (SpeciesNames.isDummy(SpeciesNames.ofLabel(label, false))) {
      ghostLabels.put(row, label);
    }
  }

  /** Returns the species of an atom for which the file gives both an element and a name. */
  public String species(String element, String atomName) {
    return keepsLabels ? SpeciesNames.labelled(element, atomName) : element;
  }

  /**
   * Returns the list to which each atom's vector of this name is to be added. If any is not finite,
   * all are left out with a note.
   */
  public List<Vector3> vectors(String name) {
    List<Vector3> values = new ArrayList<>();
    vectors.put(name, values);
    return values;
  }

  /** Gives each of the atoms so far a finite number under a name. */
  public void numbers(String name, double[] values) {
    numbers.put(name, values);
  }

  /** Gives each of the atoms so far a text under a name. */
  public void texts(String name, String[] values) {
    texts.put(name, values);
  }

  /** Sets the cell, or fails at that line if the edges make none. */
  public void cell(long cellLine, List<Vector3> edges, boolean... periodic) {
    try {
      cell =
          new Cell(edges.get(0), edges.get(1), edges.get(2), periodic[0], periodic[1], periodic[2]);
    } catch (SofiException e) {
      throw error(cellLine, String.valueOf(e.getMessage()));
    }
  }

  /** Sets a cell that repeats along the edges given, of which there may be none. */
  public void periodicCell(long cellLine, List<Vector3> edges) {
    if (edges.size() > 3) {
      throw error(cellLine, "a cell has at most 3 edges, found " + edges.size());
    }
    if (!edges.isEmpty()) {
      List<Vector3> three = new ArrayList<>(edges);
      three.addAll(List.of(Vector3.ZERO, Vector3.ZERO));
      cell(cellLine, three, true, edges.size() > 1, edges.size() > 2);
    }
  }

  /** Multiplies the positions so far, and the cell. */
  public void scale(double factor) {
    for (int k = 0; k < 3 * size; k++) {
      coordinates[k] *= factor;
    }
    Cell old = cell;
    if (old != null) {
      List<Vector3> edges =
          List.of(old.a().times(factor), old.b().times(factor), old.c().times(factor));
      cell(line, edges, old.periodicA(), old.periodicB(), old.periodicC());
    }
  }

  public void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Warns if there are any items, the first few of which take the place of %s. */
  public void warnOf(Set<String> items, String warning) {
    if (!items.isEmpty()) {
      warn(warning.replace("%s", Line.listed(items)));
    }
  }

  /** Gives every atom one text, such as {@link Structure#NO_GEOMETRY}, unless they have it. */
  public void mark(String name, String reason) {
    marks.putIfAbsent(name, reason);
  }

  /** Warns that the atoms are not the molecule's shape, and marks them so. */
  public void warnOfGeometry(String reason) {
    warn(reason);
    mark(Structure.NO_GEOMETRY, reason);
  }

  public void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** Returns an error about the frame as a whole. */
  public ReadException error(String reason) {
    return new ReadException(source, line, reason);
  }

  public ReadException error(long faultyLine, String reason) {
    return new ReadException(source, faultyLine, reason);
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<String> notes() {
    return notes;
  }

  /** Finishes the frame, which may add notes. */
  public Structure build() {
    if (labels != null && labels.containsKey("LA")) {
      resolveLanthanum();
    }
    if (labels != null && !keepsLabels) {
      SpeciesNames.similarNamesNote(labels.values()).ifPresent(this::note);
    }
    if (hasDummies) {
      dropDummies();
    }
    double[] masses = numbers.getOrDefault("masses", numbers.get("mass"));
    if (masses != null) {
      nameIsotopes(masses);
    }
    if (size != species.length) {
      reserve(size);
    }
    try {
      return structure();
    } catch (SofiException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private Structure structure() {
    Structure structure = Structure.ofFlat(species, coordinates);
    for (Map.Entry<String, List<Vector3>> named : vectors.entrySet()) {
      if (named.getValue().stream().allMatch(Vector3::isFinite)) {
        structure = structure.withVectors(named.getKey(), named.getValue());
      } else {
        note("left out the vectors " + Line.quote(named.getKey()) + ", as not all are numbers");
      }
    }
    for (Map.Entry<String, double[]> named : numbers.entrySet()) {
      structure =
          structure.withNumbers(named.getKey(), Arrays.stream(named.getValue()).boxed().toList());
    }
    for (Map.Entry<String, String[]> named : texts.entrySet()) {
      structure = structure.withTexts(named.getKey(), Arrays.asList(named.getValue()));
    }
    for (Map.Entry<String, String> mark : marks.entrySet()) {
      structure = structure.withTexts(mark.getKey(), Collections.nCopies(size, mark.getValue()));
    }
    return cell == null ? structure : structure.withCell(cell);
  }

  /** LA is the usual name of a Lennard-Jones particle, so it is lanthanum only among elements. */
  private void resolveLanthanum() {
    List<String> all = Arrays.asList(species).subList(0, size);
    List<String> others = all.stream().filter(name -> !name.equals("LA")).distinct().toList();
    boolean elements = others.stream().allMatch(name -> Elements.atomicNumber(name).isPresent());
    if (others.contains("La") || (elements && !others.isEmpty())) {
      all.replaceAll(name -> name.equals("LA") ? "La" : name);
    }
  }

  /** A frame of nothing but X is a set of points with no element, and stays whole. */
  private void dropDummies() {
    int[] kept =
        IntStream.range(0, size).filter(atom -> !SpeciesNames.isDummy(species[atom])).toArray();
    if (kept.length == 0) {
      return;
    }
    int dropped = size - kept.length;
    note("left out " + dropped + (dropped == 1 ? " dummy or ghost atom" : " dummy or ghost atoms"));
    ghosts = copyOfAtoms()::makeGhosts;
    select(kept);
  }

  /** Returns what makes the atoms that {@link #build} has left out. */
  public Supplier<List<Ghost>> ghosts() {
    return ghosts;
  }

  /** Shares the arrays, which {@link #select} replaces and never changes. */
  private FrameBuilder copyOfAtoms() {
    FrameBuilder copy = new FrameBuilder(source, line, keepsLabels);
    copy.size = size;
    copy.species = species;
    copy.coordinates = coordinates;
    copy.ghostLabels = ghostLabels;
    copy.vectors.putAll(vectors);
    copy.numbers.putAll(numbers);
    copy.texts.putAll(texts);
    return copy;
  }

  private List<Ghost> makeGhosts() {
    List<Ghost> all = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      if (SpeciesNames.isDummy(species[row])) {
        FrameBuilder one = copyOfAtoms();
        one.select(new int[] {row});
        one.rename(0, ghostLabels.getOrDefault(row, species[row]));
        all.add(new Ghost(row, one.structure()));
      }
    }
    return all;
  }

  /** Keeps these of the atoms so far, in this order. */
  public void select(int[] atoms) {
    ghostLabels = new HashMap<>();
    String[] names = species;
    double[] all = coordinates;
    size = atoms.length;
    species = new String[size];
    coordinates = new double[3 * size];
    for (int k = 0; k < size; k++) {
      species[k] = names[atoms[k]];
      System.arraycopy(all, 3 * atoms[k], coordinates, 3 * k, 3);
    }
    vectors.replaceAll((name, values) -> Arrays.stream(atoms).mapToObj(values::get).toList());
    numbers.replaceAll(
        (name, values) -> Arrays.stream(atoms).mapToDouble(atom -> values[atom]).toArray());
    texts.replaceAll(
        (name, values) ->
            Arrays.stream(atoms).mapToObj(atom -> values[atom]).toArray(String[]::new));
  }
}
