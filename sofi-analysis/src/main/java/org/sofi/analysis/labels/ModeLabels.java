package org.sofi.analysis.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.internal.labels.ProjectionGroup;
import org.sofi.analysis.internal.labels.Projector;
import org.sofi.analysis.internal.labels.SetReduction;
import org.sofi.analysis.internal.labels.SymmetrySpecies;
import org.sofi.api.Elements;
import org.sofi.api.Matrix3;
import org.sofi.api.NormalModes;
import org.sofi.api.NormalModes.Mode;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.internal.math.AngularFunctions;
import org.sofi.api.internal.math.Rows;
import org.sofi.core.Sofi;

/**
 * The label of each normal mode in the molecule's full group, whatever its orientation. Immutable.
 *
 * <p>Each mode is weighted by the masses, transformed by every operation and projected on the
 * irreducible representations, in O(order · atoms).
 */
public final class ModeLabels {
  /** Modes within this many cm⁻¹ are reduced together; a DFT grid splits a level by as much. */
  private static final double NEARLY_DEGENERATE = 5;

  /** A loose optimisation mixes modes whose frequencies differ by up to this share. */
  private static final double CLOSE = 0.01;

  /** It also mixes up to this share of all modes with others. A true distortion mixes more. */
  private static final double FEW_MIXED = 0.2;

  /**
   * A mode with its label.
   *
   * @param infrared whether the selection rules allow that label in the infrared spectrum
   * @param raman whether they allow it in the Raman spectrum
   */
  public record Entry(Mode mode, SymmetryLabel label, boolean infrared, boolean raman) {}

  private final NormalModes given;
  private final Symmetry symmetry;
  private final ProjectionGroup operations;
  private final PointGroup group;
  private final List<Entry> modes;
  private final List<String> warnings;

  private ModeLabels(NormalModes given, Symmetry symmetry, PointGroup group, boolean onInputAxes) {
    ProjectionGroup.requireWhole(symmetry, given.structure());
    this.operations = ProjectionGroup.of(symmetry, group, 1, onInputAxes);
    this.given = given;
    this.symmetry = symmetry;
    this.group = group;
    this.modes = label(given.modes(), operations);
    this.warnings = warnings(given, symmetry.group());
  }

  /** Labels the modes in the group that a search with the default settings finds. */
  public static ModeLabels of(NormalModes modes) {
    return of(modes, Sofi.builder().build().find(modes.structure()));
  }

  /**
   * Labels the modes in the group that a search of their {@link NormalModes#structure} found.
   *
   * @throws SofiException if the search left atoms out, or found more than 1,000 operations
   */
  public static ModeLabels of(NormalModes modes, Symmetry symmetry) {
    return of(modes, symmetry, symmetry.group());
  }

  /** As {@link #of(NormalModes, Symmetry)}, in a subgroup of the group found. */
  public static ModeLabels of(NormalModes modes, Symmetry symmetry, PointGroup subgroup) {
    return new ModeLabels(modes, symmetry, subgroup, false);
  }

  /**
   * Labels again on the input's own x, y and z, if the group allows it. The {@link #frame} tells.
   */
  public ModeLabels onInputAxes() {
    return new ModeLabels(given, symmetry, group, true);
  }

  private static List<Entry> label(List<Mode> modes, ProjectionGroup operations) {
    Structure structure = operations.structure();
    Projector projector = new Projector(operations);
    // A displacement transforms as a p shell does.
    IntStream.range(0, structure.size())
        .forEach(atom -> projector.add(atom, AngularFunctions.of(1, false)));
    double[][] shares =
        projector.shares(
            modes.size(),
            k -> Rows.flat(modes.get(k).displacements()),
            rows -> timesMasses(rows, structure));
    double[] frequencies = modes.stream().mapToDouble(Mode::frequency).toArray();
    int[] labels = SetReduction.labels(shares, frequencies, NEARLY_DEGENERATE);
    List<Entry> entries = new ArrayList<>();
    for (int k = 0; k < labels.length; k++) {
      Optional<Irrep> row = operations.species().get(labels[k]).row();
      entries.add(
          new Entry(
              modes.get(k),
              new SymmetryLabel(operations.species(), shares[k], labels[k]),
              row.filter(Irrep::isInfraredActive).isPresent(),
              row.filter(Irrep::isRamanActive).isPresent()));
    }
    return List.copyOf(entries);
  }

  private static double[][] timesMasses(double[][] rows, Structure structure) {
    double[][] weighted = new double[rows.length][];
    Arrays.setAll(
        weighted,
        k -> {
          double mass = Elements.mass(structure.species(k / 3)).orElse(1);
          return Rows.add(new double[rows[k].length], mass, rows[k]);
        });
    return weighted;
  }

  private static List<String> warnings(NormalModes given, PointGroup found) {
    int atoms = given.structure().size();
    if (found.isFinite() || atoms < 3 || given.modes().size() != 3 * atoms - 6) {
      return List.of();
    }
    return List.of(
        "the molecule is linear within the tolerance, but its program took it as bent, so one bending mode is missing");
  }

  public PointGroup group() {
    return group;
  }

  /** Returns the rotation whose columns are the x, y and z axes that the labels refer to. */
  public Matrix3 frame() {
    return operations.frame();
  }

  /** Returns the modes in the order given. */
  public List<Entry> modes() {
    return modes;
  }

  /**
   * Displaces the symmetrized structure along one of the {@link #modes}. A degenerate mode gives a
   * structure for each largest subgroup that some mixture of its partners keeps.
   *
   * @param step how far the atom that moves most does so; a negative step goes the other way
   */
  public List<Distortion> follow(Entry mode, double step) {
    Irrep row =
        operations.species().stream()
            .filter(species -> species.label().equals(mode.label.name()))
            .findFirst()
            .flatMap(SymmetrySpecies::row)
            .orElseThrow();
    return Distortion.along(mode.mode.displacements(), row, group, operations, step);
  }

  /**
   * Tells whether the modes bear the group out: none is missing, and few are mixed with a distant
   * mode. Close modes mix at the slightest distortion, so that does not count.
   */
  public boolean arePure() {
    List<Entry> rising =
        modes.stream().sorted(Comparator.comparingDouble(entry -> entry.mode.frequency())).toList();
    long mixed = 0;
    for (int start = 0, end = 1; end <= rising.size(); end++) {
      if (end == rising.size() || !areClose(rising.get(end - 1).mode, rising.get(end).mode)) {
        List<Entry> band = rising.subList(start, end);
        mixed += isWhole(band) ? 0 : band.stream().filter(entry -> entry.label.isMixed()).count();
        start = end;
      }
    }
    return warnings.isEmpty() && mixed <= FEW_MIXED * modes.size();
  }

  private static boolean areClose(Mode lower, Mode upper) {
    double gap = Math.max(NEARLY_DEGENERATE, CLOSE * upper.frequency());
    return upper.frequency() - lower.frequency() < gap;
  }

  /** Tells whether some modes together are what their labels say. */
  private static boolean isWhole(List<Entry> band) {
    Map<String, Double> excess = new HashMap<>();
    for (Entry entry : band) {
      entry.label.shares().forEach((name, share) -> excess.merge(name, share, Double::sum));
      excess.merge(entry.label.name(), -1.0, Double::sum);
    }
    double strayed = excess.values().stream().mapToDouble(Math::abs).sum() / 2;
    return strayed <= (1 - SetReduction.PURE) * band.size();
  }

  /** Returns what the user should know, beside the warnings of the reader and the search. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns text like {@code C2v: A1 A1 B2}, with each mixed label in parentheses. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(group + ":");
    for (Entry entry : modes) {
      String name = entry.label.name();
      text.append(' ').append(entry.label.isMixed() ? "(" + name + ")" : name);
    }
    return text.toString();
  }
}
