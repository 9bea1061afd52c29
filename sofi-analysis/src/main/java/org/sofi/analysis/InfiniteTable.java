package org.sofi.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * The character table of a linear structure or an atom as textbooks print it: a column stands for
 * every angle φ, and its characters are sums of cos mφ. Immutable.
 */
public final class InfiniteTable {
  private static final Pattern TERM =
      Pattern.compile("([+-]|^)(\\d{1,9}(?:\\.\\d*)?)?\\*?(cos\\(?([12]?)\\*?(?:phi|φ)\\)?)?");

  /** The kinds of column, in the order of the table. */
  private enum Kind {
    IDENTITY,
    ROTATION,
    MIRROR,
    INVERSION,
    IMPROPER,
    TWOFOLD
  }

  private final boolean isAtom;
  private final List<Matrix3> sample;

  /** For each column, the first class of the sample that it covers. */
  private final Map<Kind, Integer> columns = new EnumMap<>(Kind.class);

  private InfiniteTable(CharacterTable table) {

    isAtom = InfiniteGroups.isSpherical(table.group().family());
    sample = table.representativeMatrices();
    for (int k = 0; k < sample.size(); k++) {
      columns.putIfAbsent(kind(sample.get(k)), k);
    }
  }

  /** Returns the textbook's form of a table, if its group is infinite. */
  public static Optional<InfiniteTable> of(CharacterTable table) {
    return table.group().isFinite() ? Optional.empty() : Optional.of(new InfiniteTable(table));
  }

  private Kind kind(Matrix3 matrix) {
    if (Math.abs(matrix.trace()) > 3 - 1e-9) {
      return matrix.isProper() ? Kind.IDENTITY : Kind.INVERSION;
    }
    boolean keepsLine = matrix.apply(Vector3.Z).z() > 0;
    if (matrix.isProper()) {
      return isAtom || keepsLine ? Kind.ROTATION : Kind.TWOFOLD;
    }
    return isAtom || !keepsLine ? Kind.IMPROPER : Kind.MIRROR;
  }

  /** Returns the columns, such as {@code E}, {@code 2C(phi)} and {@code infsigma_v}. */
  public List<String> headings() {
    boolean isPaired = columns.containsKey(Kind.MIRROR) || columns.containsKey(Kind.TWOFOLD);
    String count = isAtom ? "inf" : isPaired ? "2" : "";
    return columns.keySet().stream()
        .map(
            kind ->
                switch (kind) {
                  case IDENTITY -> "E";
                  case ROTATION -> count + "C(phi)";
                  case MIRROR -> "infsigma_v";
                  case INVERSION -> "i";
                  case IMPROPER -> count + "S(phi)";
                  case TWOFOLD -> "infC2'";
                })
        .toList();
  }

  /** Returns a row's character in each column, such as {@code -1} or {@code 2cos(2phi)}. */
  public List<String> formulas(Irrep row) {
    List<Double> characters = row.characters();
    int dimension = row.dimension();
    int most = isAtom ? dimension / 2 : dimension == 1 ? 0 : row.label().startsWith("Pi") ? 1 : 2;
    int least = isAtom ? 0 : most;
    // S(φ) is the inversion after a rotation by φ + π.
    int parity = (int) Math.signum(characters.get(columns.getOrDefault(Kind.INVERSION, 0)));
    List<String> formulas = new ArrayList<>();
    columns.forEach(
        (kind, first) ->
            formulas.add(
                switch (kind) {
                  case ROTATION -> cosines(least, most, m -> 1);
                  case IMPROPER -> cosines(least, most, m -> m % 2 == 0 ? parity : -parity);
                  default -> Long.toString(Math.round(characters.get(first)));
                }));
    return formulas;
  }

  private static String cosines(int least, int most, IntUnaryOperator sign) {
    StringBuilder sum = new StringBuilder();
    for (int m = least; m <= most; m++) {
      sum.append(sign.applyAsInt(m) < 0 ? "-" : m > least ? "+" : "");
      sum.append(m == 0 ? "1" : m == 1 ? "2cos(phi)" : "2cos(" + m + "phi)");
    }
    return sum.toString();
  }

  /**
   * Evaluates a formula for each column on the classes that {@link CharacterTable#reduce} takes.
   *
   * @throws IllegalArgumentException if one is no sum of a number, cos(phi) and cos(2phi)
   */
  public List<Double> sampled(List<String> formulas) {
    List<Kind> kinds = List.copyOf(columns.keySet());
    if (formulas.size() != kinds.size()) {
      throw new IllegalArgumentException("expected a character for each of " + headings());
    }
    return sample.stream()
        .map(matrix -> value(formulas.get(kinds.indexOf(kind(matrix))), matrix))
        .toList();
  }

  private static double value(String formula, Matrix3 matrix) {
    double cosine = (matrix.trace() - (matrix.isProper() ? 1 : -1)) / 2;
    double sum = 0;
    for (String text : formula.replace(" ", "").replace('−', '-').split("(?<=.)(?=[+-])", -1)) {
      Matcher term = TERM.matcher(text);
      if (!term.matches() || (term.group(2) == null && term.group(3) == null)) {
        throw new IllegalArgumentException(
            "expected a sum such as 3+4cos(phi)-2cos(2phi), found \"" + formula + "\"");
      }
      double factor =
          Double.parseDouble(term.group(1) + (term.group(2) == null ? "1" : term.group(2)));
      sum +=
          factor
              * (term.group(3) == null
                  ? 1
                  : term.group(4).equals("2") ? 2 * cosine * cosine - 1 : cosine);
    }
    return sum;
  }
}
