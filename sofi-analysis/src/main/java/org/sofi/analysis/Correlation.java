package org.sofi.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sofi.analysis.internal.characters.AngularMomentum;
import org.sofi.analysis.internal.classes.Columns;
import org.sofi.analysis.internal.classes.Embedding;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.internal.math.Orientations;

/**
 * A column of a correlation table: what each irreducible representation of a group becomes in a
 * subgroup. Immutable.
 *
 * <pre>{@code
 * Correlation.of(PointGroup.named("Oh"), PointGroup.named("D4h")).get(0).rows().get("Eg");
 * // {A1g=1, B1g=1}
 * }</pre>
 */
public final class Correlation {
  /** An atom's G terms are the last that tables of crystal fields usually give. */
  private static final int HIGHEST_MOMENTUM = 4;

  /** An infinite subgroup's table ends here. */
  private static final int HIGHEST_IN_TABLES = 2;

  private final PointGroup group;
  private final PointGroup subgroup;
  private final Embedding embedding;

  private Correlation(PointGroup group, PointGroup subgroup, Embedding embedding) {
    this.group = group;
    this.subgroup = subgroup;
    this.embedding = embedding;
  }

  /**
   * Returns a correlation for each way in which the subgroup lies in the group, and none if it is
   * no subgroup. D4h has C2v in four ways, by the classes that it keeps. The way that keeps the
   * group's axes comes first.
   */
  public static List<Correlation> of(PointGroup group, PointGroup subgroup) {
    return Embedding.all(group, subgroup).stream()
        .map(embedding -> new Correlation(group, subgroup, embedding))
        .toList();
  }

  public PointGroup group() {
    return group;
  }

  public PointGroup subgroup() {
    return subgroup;
  }

  /** Returns the rotation whose columns are the subgroup's x, y and z on the group's axes. */
  public Matrix3 frame() {
    return embedding.frame();
  }

  /**
   * Computes, for the symbol of each class of the subgroup, the group's class that it comes from.
   * An infinite subgroup has the classes of its {@link CharacterTable#sample sample}.
   */
  public Map<String, String> classes() {
    List<String> own = Columns.of(StandardGroup.of(subgroup).name()).symbols();
    Map<String, String> classes = new LinkedHashMap<>();
    for (int k = 0; k < own.size(); k++) {
      classes.put(own.get(k), embedding.images().get(k));
    }
    return Collections.unmodifiableMap(classes);
  }

  /** Returns the group's classes that the subgroup takes operations from: {@code E C2 sigma_v}. */
  public String kept() {
    return embedding.images().stream().distinct().collect(Collectors.joining(" "));
  }

  /**
   * Computes, for each label of the group, how often it holds each label of the subgroup. An
   * infinite group's rows reach angular momentum 4, or 2 if the subgroup is infinite too. The cost
   * is the group's classes times the square of the subgroup's.
   */
  public Map<String, Map<String, Integer>> rows() {
    CharacterTable table = CharacterTable.of(subgroup);
    List<Matrix3> typical =
        table.representativeMatrices().stream().map(m -> Orientations.place(m, frame())).toList();
    Map<String, Map<String, Integer>> rows = new LinkedHashMap<>();
    if (group.isFinite()) {
      StandardGroup standard = StandardGroup.of(group);
      List<Integer> members = typical.stream().map(standard::nearest).toList();
      for (Irrep irrep : CharacterTable.of(group).irreps()) {
        rows.put(irrep.label(), table.reduce(members.stream().map(irrep::character).toList()));
      }
    } else {
      int highest = subgroup.isFinite() ? HIGHEST_MOMENTUM : HIGHEST_IN_TABLES;
      for (AngularMomentum row : AngularMomentum.upTo(highest, group.family())) {
        rows.put(row.label(), table.reduce(typical.stream().map(row::character).toList()));
      }
    }
    return Collections.unmodifiableMap(rows);
  }

  @Override
  public String toString() {
    return group + " to " + subgroup + ", keeping " + kept();
  }
}
