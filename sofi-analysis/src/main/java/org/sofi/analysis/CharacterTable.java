package org.sofi.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sofi.analysis.internal.characters.AngularMomentum;
import org.sofi.analysis.internal.characters.BasisFunction;
import org.sofi.analysis.internal.characters.LabelSpelling;
import org.sofi.analysis.internal.characters.Notation;
import org.sofi.analysis.internal.characters.Notation.Row;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;

/**
 * The character table of a point group in the orientation of {@link PointGroup#matrices}, with
 * Mulliken's labels. Immutable. Building it takes O(order), and characters are computed on demand.
 *
 * <p>An infinite group has infinitely many rows. Its table holds those up to angular momentum 2,
 * with their characters on a finite {@link #sample}.
 */
public final class CharacterTable {

  /** An error names at most this many classes. */
  private static final int MAX_LISTED_CLASSES = 30;

  private final PointGroup group;
  private final StandardGroup standard;
  private final List<ConjugacyClass> classes;
  private final List<Irrep> irreps;

  private CharacterTable(PointGroup group) {
    this.group = group;
    this.standard = StandardGroup.of(group);
    this.classes = ConjugacyClass.allOf(standard);
    List<Row> rows = Notation.of(standard).rows();
    Map<String, List<BasisFunction>> functions = new HashMap<>();
    BasisFunction.keptBy(standard).forEach(function -> assign(function, rows, functions));
    List<Irrep> named = new ArrayList<>();
    for (Row row : rows) {
      List<BasisFunction> own = functions.getOrDefault(row.label(), List.of());
      AngularMomentum.labelIn(group, row.label())
          .ifPresent(label -> named.add(new Irrep(label, row, standard, classes, own)));
    }
    this.irreps = List.copyOf(named);
  }

  /**
   * Computes a group's table.
   *
   * @throws SofiException if the order of the main axis is past 100,000
   */
  public static CharacterTable of(PointGroup group) {
    return new CharacterTable(group);
  }

  private void assign(BasisFunction function, List<Row> rows, Map<String, List<BasisFunction>> to) {
    Optional<Row> owner = rows.stream().filter(row -> belongs(function, row)).findFirst();
    if (owner.isPresent()) {
      to.computeIfAbsent(owner.get().label(), label -> new ArrayList<>()).add(function);
    } else {
      function.parts().forEach(part -> assign(part, rows, to));
    }
  }

  private boolean belongs(BasisFunction function, Row row) {
    // Rows that differ nearly always do so on a generator, which saves the scan of the classes.
    return Stream.concat(standard.generators().stream(), representatives().stream())
        .map(standard::matrix)
        .allMatch(
            m ->
                Math.abs(function.character().applyAsDouble(m) - row.character().applyAsDouble(m))
                    < 1e-9);
  }

  public PointGroup group() {
    return group;
  }

  /**
   * Returns the group whose classes are the columns: the group itself if it is finite, its subgroup
   * with a sixfold axis if it is linear, and I or Ih for an atom.
   */
  public PointGroup sample() {
    return standard.name();
  }

  /** Returns the columns, the identity first. */
  public List<ConjugacyClass> classes() {
    return classes;
  }

  /** Returns one operation of each class, on which a character is taken. */
  List<Integer> representatives() {
    return classes.stream().map(each -> each.members().get(0)).toList();
  }

  List<Matrix3> representativeMatrices() {
    return representatives().stream().map(standard::matrix).toList();
  }

  /** Returns the textbook heading of each of the {@link #classes}, such as {@code 2S5^3}. */
  public List<String> headings() {
    return OperationClasses.headings(sample());
  }

  /** Returns the rows, the totally symmetric one first. */
  public List<Irrep> irreps() {
    return irreps;
  }

  /**
   * Returns the row with a label, in any case and in the usual spellings: {@code t2g}, {@code F2},
   * {@code A2"}, {@code Πu}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Irrep irrep(String label) {
    List<String> labels = irreps.stream().map(Irrep::label).toList();
    return irreps.get(LabelSpelling.indexOf(label, labels, group.name()));
  }

  /**
   * Returns a label in SOFI's spelling. Unlike {@link #irrep}, it knows an infinite group's labels
   * past the end of the table, such as {@code Phi_u}.
   *
   * @throws IllegalArgumentException if the group has no such label
   */
  public String spelling(String label) {
    return new DirectProducts(this, standard).usual(label);
  }

  /**
   * Decomposes the direct product of 1 to 12 irreducible representations. In an infinite group the
   * factors and terms may lie past the end of the table, up to angular momentum 16.
   *
   * @return how often each label occurs, as from {@link #reduce}
   * @throws IllegalArgumentException if a label is not the group's
   */
  public Map<String, Integer> product(String... labels) {
    return new DirectProducts(this, standard).of(List.of(labels));
  }

  /** Returns the part of a label's square that books put in square brackets. */
  public Map<String, Integer> antisymmetricSquare(String label) {
    return new DirectProducts(this, standard).antisymmetricSquare(label);
  }

  /**
   * Decomposes a real representation. Complex pairs count once.
   *
   * @param characters its character for each of the {@link #classes}
   * @return how often each label occurs, in the order of the rows, without those that do not
   * @throws IllegalArgumentException if these are not the characters of a representation
   */
  public Map<String, Integer> reduce(List<Double> characters) {
    if (characters.size() != classes.size()) {
      throw new IllegalArgumentException(
          "%s has %s classes, found %s characters; the order is %s"
              .formatted(sample(), classes.size(), characters.size(), columnOrder()));
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Irrep irrep : irreps) {
      int count = multiplicity(irrep, characters);
      if (count > 0) {
        counts.put(irrep.label(), count);
      }
    }
    checkSum(counts, characters);
    return Collections.unmodifiableMap(counts);
  }

  /** Whole counts prove nothing about what a complex pair or the end of the table leaves out. */
  private void checkSum(Map<String, Integer> counts, List<Double> characters) {
    List<Irrep> terms = irreps.stream().filter(irrep -> counts.containsKey(irrep.label())).toList();
    for (int k = 0; k < classes.size(); k++) {
      int member = classes.get(k).members().get(0);
      double sum = 0;
      for (Irrep term : terms) {
        sum += counts.getOrDefault(term.label(), 0) * term.character(member);
      }
      if (Math.abs(sum - characters.get(k)) > 0.25) {
        throw noRepresentation(
            group.isFinite()
                ? "an operation and its inverse must have the same character"
                : "they are no sum of the rows up to angular momentum 2");
      }
    }
  }

  private IllegalArgumentException noRepresentation(String why) {
    return new IllegalArgumentException(
        "the characters are no representation of %s: %s; the order is %s"
            .formatted(group, why, columnOrder()));
  }

  private String columnOrder() {
    return classes.size() <= MAX_LISTED_CLASSES
        ? String.join(" ", headings())
        : "that of the character table";
  }

  private int multiplicity(Irrep irrep, List<Double> characters) {
    double sum = 0;
    for (int k = 0; k < classes.size(); k++) {
      List<Integer> members = classes.get(k).members();
      sum += members.size() * irrep.character(members.get(0)) * characters.get(k);
    }
    double count = sum / standard.order() / (irrep.isComplexPair() ? 2 : 1);
    if (!(count > -0.01
        && count < Integer.MAX_VALUE
        && Math.abs(count - Math.rint(count)) < 0.01)) {
      throw noRepresentation(String.format(Locale.ROOT, "%s occurs %.3g times", irrep, count));
    }
    return (int) Math.round(count);
  }

  /** Writes counts by label as {@code 2 A1 + B2}, or {@code none}. */
  public static String sum(Map<String, Integer> counts) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("none");
    counts.forEach((label, count) -> sum.add(count == 1 ? label : count + " " + label));
    return sum.toString();
  }

  @Override
  public String toString() {
    return group + " " + irreps;
  }
}
