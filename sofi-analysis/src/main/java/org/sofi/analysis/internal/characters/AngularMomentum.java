package org.sofi.analysis.internal.characters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.analysis.internal.group.InfiniteGroups;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.internal.math.AxisAngle;

/**
 * An irreducible representation of an infinite group, whose line is z.
 *
 * @param value the angular momentum: about the line, or the total one for an atom
 * @param odd whether the inversion changes its sign
 * @param minus for a Sigma, whether a vertical mirror does, or in Dinf a side axis
 */
public record AngularMomentum(Family family, int value, boolean odd, boolean minus) {
  private static final List<String> GREEK = List.of("Sigma", "Pi", "Delta", "Phi", "Gamma");

  /** The spectroscopists' letters, which the labels of linear groups follow past Gamma. */
  private static final String LETTERS = "SPDFGHIKLMNOQRTUV";

  /** The highest angular momentum that has a label. */
  public static final int MAX = LETTERS.length() - 1;

  /** Returns those up to an angular momentum, in the order of a character table's rows. */
  public static List<AngularMomentum> upTo(int highest, Family family) {
    List<AngularMomentum> all = new ArrayList<>();
    for (boolean odd : isCentric(family) ? List.of(false, true) : List.of(false)) {
      for (int value = 0; value <= highest; value++) {
        all.addAll(withValue(family, value, odd));
      }
    }
    return all;
  }

  /**
   * Returns a group's label for a row of its finite sample, if the row is the restriction of one
   * with a low angular momentum. A finite group is its own sample.
   */
  public static Optional<String> labelIn(PointGroup group, String row) {
    if (group.isFinite()) {
      return Optional.of(row);
    }
    String stem = row.replaceAll("[gu]$", "");
    boolean odd = row.endsWith("u");
    int value =
        switch (stem) {
          case "A", "A1", "A2" -> 0;
          case "T1" -> 1;
          case "H" -> 2;
          default -> stem.startsWith("E") ? Integer.parseInt(stem.substring(1)) : -1;
        };
    // A Sigma is + when it is even in the vertical mirrors, which are a side axis times i.
    boolean minus = stem.equals("A1") == odd;
    return value < 0
        ? Optional.empty()
        : Optional.of(new AngularMomentum(group.family(), value, odd, minus).label());
  }

  private static List<AngularMomentum> withValue(Family family, int value, boolean odd) {
    AngularMomentum plus = new AngularMomentum(family, value, odd, false);
    return plus.hasSign()
        ? List.of(plus, new AngularMomentum(family, 0, odd, true))
        : List.of(plus);
  }

  private static boolean isCentric(Family family) {
    return family == Family.CINFH || family == Family.DINFH || family == Family.KH;
  }

  private boolean isAtomic() {
    return InfiniteGroups.isSpherical(family);
  }

  private boolean hasSign() {
    return value == 0
        && (family == Family.CINFV || family == Family.DINF || family == Family.DINFH);
  }

  public String label() {
    String stem =
        isAtomic() || value >= GREEK.size()
            ? LETTERS.substring(value, value + 1)
            : GREEK.get(value);
    String parity = !isCentric(family) ? "" : odd ? "_u" : "_g";
    return stem + parity + (!hasSign() ? "" : minus ? "-" : "+");
  }

  /** Returns the character of any member of the group. */
  public double character(Matrix3 m) {
    // Every member is one that keeps +z, or a rotation for an atom, times perhaps the inversion.
    boolean inverted = isCentric(family) && (isAtomic() ? !m.isProper() : m.zz() < 0);
    Matrix3 rest = inverted ? m.times(-1) : m;
    double parity = inverted && odd ? -1 : 1;
    if (isAtomic()) {
      return parity * ofHarmonics(value, AxisAngle.of(rest).radians());
    }
    if (AxialNotation.flipsPlane(rest)) {
      return value > 0 ? 0 : minus ? -parity : parity;
    }
    return parity * (value == 0 ? 1 : 2 * Math.cos(value * Math.atan2(rest.yx(), rest.xx())));
  }

  /** Returns the character of the spherical harmonics of a degree under a rotation. */
  public static double ofHarmonics(int degree, double radians) {
    return IntStream.rangeClosed(-degree, degree).mapToDouble(k -> Math.cos(k * radians)).sum();
  }

  /**
   * Returns the terms of the direct product, by the rules for adding angular momenta.
   *
   * @throws IllegalArgumentException if one is past {@link #MAX}
   */
  public List<AngularMomentum> times(AngularMomentum other) {
    int low = Math.abs(value - other.value);
    int high = value + other.value;
    boolean parity = odd != other.odd;
    if (high > MAX) {
      throw new IllegalArgumentException(
          "the product reaches angular momentum " + high + ", and the labels end at " + MAX);
    }
    if (isAtomic()) {
      return IntStream.rangeClosed(low, high)
          .mapToObj(sum -> new AngularMomentum(family, sum, parity, false))
          .toList();
    }
    AngularMomentum sum =
        new AngularMomentum(family, high, parity, high == 0 && minus != other.minus);
    if (low == high) {
      return List.of(sum);
    }
    List<AngularMomentum> terms = new ArrayList<>(withValue(family, low, parity));
    if (low == 0 && terms.size() == 1) {
      terms.add(terms.get(0));
    }
    terms.add(sum);
    return terms;
  }

  /** Returns the terms of the square that change sign when its two factors are exchanged. */
  public List<AngularMomentum> antisymmetricSquare() {
    return times(this).stream()
        .filter(term -> isAtomic() ? term.value % 2 == 1 : value > 0 && term.value == 0)
        .filter(term -> term.minus || !term.hasSign())
        .distinct()
        .toList();
  }
}
