package org.sofi.io;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.Masses;
import org.sofi.io.internal.text.SpeciesNames;

/** How to read a file. Immutable. */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final ReadOptions DEFAULTS = new ReadOptions(null, false, false, true);

  private final @Nullable Format format;
  private final boolean keepsLabels;
  private final boolean readsSteps;
  private final boolean usesMasses;

  private ReadOptions(
      @Nullable Format format, boolean keepsLabels, boolean readsSteps, boolean usesMasses) {
    this.format = format;
    this.keepsLabels = keepsLabels;
    this.readsSteps = readsSteps;
    this.usesMasses = usesMasses;
  }

  /** Detects the format, reads {@code C1} and {@code C2} both as carbon, and uses stated masses. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Reads every file in this format, whatever its name and content suggest. */
  public ReadOptions withFormat(Format format) {
    return new ReadOptions(Objects.requireNonNull(format), keepsLabels, readsSteps, usesMasses);
  }

  /** Chooses whether labels such as {@code C1} and {@code C2} are different species. */
  public ReadOptions withLabelsKept(boolean keep) {
    return new ReadOptions(format, keep, readsSteps, usesMasses);
  }

  /**
   * Chooses whether a program's output gives each of its geometries as a frame. By default it gives
   * only the final one. A trajectory gives all its frames either way.
   */
  public ReadOptions withSteps(boolean steps) {
    return new ReadOptions(format, keepsLabels, steps, usesMasses);
  }

  /**
   * Chooses whether atoms of one element are unlike if the file gives them unequal masses, as they
   * are by default. An atom that is labelled as an isotope, such as {@code D}, is one either way.
   */
  public ReadOptions withMassesUsed(boolean use) {
    return new ReadOptions(format, keepsLabels, readsSteps, use);
  }

  public boolean usesMasses() {
    return usesMasses;
  }

  public boolean readsSteps() {
    return readsSteps;
  }

  public Optional<Format> format() {
    return Optional.ofNullable(format);
  }

  public boolean keepsLabels() {
    return keepsLabels;
  }

  /**
   * Returns the species that a label has in an XYZ file: {@code Ni} for {@code NI}, {@code ni} and
   * {@code 28}. This lets a program match what its user types with what was read.
   */
  public String speciesOf(String label) {
    return SpeciesNames.ofLabel(label, keepsLabels);
  }

  /**
   * Returns a structure in memory with the species that it would have in a file: a hydrogen of mass
   * 2.014 among ordinary ones becomes {@code D}. The masses are its numbers named {@code masses} or
   * {@code mass}. Without them, or if masses are not used, the structure is returned as it is.
   */
  public Structure applyMasses(Structure structure) {
    double[] masses = Masses.stated(structure);
    if (masses.length == 0 || !usesMasses) {
      return structure;
    }
    String[] stated = new String[structure.size()];
    Arrays.setAll(stated, structure::species);
    String[] species = Masses.species(stated, masses);
    if (Arrays.equals(species, stated)) {
      return structure;
    }
    Structure named = Structure.of(species, structure.positions());
    for (Map.Entry<String, List<Vector3>> column : structure.vectors().entrySet()) {
      named = named.withVectors(column.getKey(), column.getValue());
    }
    for (Map.Entry<String, List<Double>> column : structure.numbers().entrySet()) {
      named = named.withNumbers(column.getKey(), column.getValue());
    }
    for (Map.Entry<String, List<String>> column : structure.texts().entrySet()) {
      named = named.withTexts(column.getKey(), column.getValue());
    }
    return structure.cell().map(named::withCell).orElse(named);
  }
}
