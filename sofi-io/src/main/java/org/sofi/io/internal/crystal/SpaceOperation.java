package org.sofi.io.internal.crystal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;

/** An operation of a space group on fractional coordinates. */
record SpaceOperation(Matrix3 rotation, Vector3 translation) {
  static final SpaceOperation IDENTITY = of(Vector3.ZERO);

  private static final Pattern TERM =
      Pattern.compile("([-+]|^)(?:(\\d*\\.?\\d+)(?:/([1-9]\\d*))?\\*?)?([xyz])?");

  private static final int STEPS = 24;

  /** Products are rounded to this part of an edge. Supercells of up to 11 cells divide it. */
  private static final long FINE_STEPS = 24 * 27720;

  /** Most translations are multiples of this, so 0.333 stands for a third. */
  private static final double STEP = 1.0 / STEPS;

  /** Reads an operation such as {@code 1/2-x, x-y, z+0.25}, unless it is malformed. */
  static Optional<SpaceOperation> parse(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split(",", -1);
    double[][] rows = new double[3][4];
    for (int axis = 0; axis < 3; axis++) {
      if (parts.length != 3 || text.length() > 200 || !readRow(parts[axis], rows[axis])) {
        return Optional.empty();
      }
    }
    Vector3 translation = new Vector3(exact(rows[0][3]), exact(rows[1][3]), exact(rows[2][3]));
    Matrix3 rotation = CellShape.linearPart(rows);
    return Optional.of(new SpaceOperation(rotation, translation))
        .filter(any -> Math.abs(Math.abs(rotation.determinant()) - 1) < 1e-9);
  }

  private static boolean readRow(String text, double[] row) {
    Matcher term = TERM.matcher(text).useAnchoringBounds(false);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt()
          || (term.group(2) == null && term.group(4) == null)) {
        return false;
      }
      double value = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
      value /= term.group(3) == null ? 1 : Double.parseDouble(term.group(3));
      int column = term.group(4) == null ? 3 : term.group(4).charAt(0) - 'x';
      row[column] += term.group(1).equals("-") ? -value : value;
    }
    return true;
  }

  private static double exact(double translation) {
    double nearest = Math.rint(translation / STEP) * STEP;
    return Math.abs(translation - nearest) < 0.004 ? nearest : translation;
  }

  static SpaceOperation of(Vector3 translation) {
    return new SpaceOperation(Matrix3.IDENTITY, translation);
  }

  /** Returns the product, with its translation in the cell, so that equal products are equal. */
  SpaceOperation after(SpaceOperation first) {
    Vector3 moved = apply(first.translation);
    // Adding zero turns -0.0 into 0.0.
    return new SpaceOperation(
        rotation.times(first.rotation).plus(Matrix3.IDENTITY.times(0)),
        new Vector3(inCell(moved.x()), inCell(moved.y()), inCell(moved.z())));
  }

  private static double inCell(double translation) {
    return Math.floorMod(Math.round(translation * FINE_STEPS), FINE_STEPS) / (double) FINE_STEPS;
  }

  Vector3 apply(Vector3 fractions) {
    return rotation.apply(fractions).plus(translation);
  }

  /** Returns the generated group with the identity first, unless it is larger than a limit. */
  static Optional<List<SpaceOperation>> closure(List<SpaceOperation> generators, int limit) {
    List<SpaceOperation> group = new ArrayList<>(List.of(IDENTITY));
    Set<SpaceOperation> seen = new HashSet<>(group);
    for (int next = 0; next < group.size(); next++) {
      for (SpaceOperation generator : generators) {
        SpaceOperation product = generator.after(group.get(next));
        if (seen.add(product)) {
          group.add(product);
        }
      }
      if (group.size() > limit) {
        return Optional.empty();
      }
    }
    return Optional.of(group);
  }
}
