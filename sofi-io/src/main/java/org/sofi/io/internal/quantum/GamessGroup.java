package org.sofi.io.internal.quantum;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.io.internal.text.Line;

/**
 * A point group in the master frame of GAMESS: z is the principal axis, x a twofold axis across it,
 * or failing that xz is a mirror, and xy is the horizontal mirror. The cubic groups have their
 * twofold or fourfold axes along x, y and z.
 */
final class GamessGroup {
  private static final Pattern SYMBOL =
      Pattern.compile("(c[1si]|t[hd]?|oh?)\\b.*|(cn[hv]?|s2n|dn[hd]?)[\\s,]*+([1-9]\\d?)\\b.*");

  /** Images nearer than this, in the file's unit, are one atom on an axis or a mirror. */
  private static final double SAME_PLACE = 0.01;

  private static final Matrix3 MIRROR_XY = Matrix3.reflection(Vector3.Z);

  private final List<Matrix3> operations = new ArrayList<>(List.of(Matrix3.IDENTITY));

  /** C1, which stands for any group if every atom is listed. */
  GamessGroup() {}

  /** Reads a line such as {@code Dnh 3}. */
  GamessGroup(Line in) {
    Matcher symbol = SYMBOL.matcher(Keywords.line(in));
    if (!symbol.matches()) {
      throw in.expected("a point group as GAMESS names it, such as Cs, Cnv 2 or Td");
    }
    List<Matrix3> generators =
        symbol.group(1) == null
            ? generators(symbol.group(2), Integer.parseInt(symbol.group(3)))
            : generators(symbol.group(1), 2);
    for (int k = 0; k < operations.size(); k++) {
      for (Matrix3 generator : generators) {
        Matrix3 product = generator.times(operations.get(k));
        if (operations.stream().allMatch(known -> known.distanceTo(product) > 1e-6)) {
          operations.add(product);
        }
      }
    }
  }

  private static List<Matrix3> generators(String family, int n) {
    Matrix3 turn = Matrix3.rotation(Vector3.Z, 2 * Math.PI / n);
    Matrix3 halfStep = Matrix3.rotation(Vector3.Z, Math.PI / n);
    Matrix3 improper = MIRROR_XY.times(halfStep);
    Matrix3 flip = Matrix3.rotation(Vector3.X, Math.PI);
    Matrix3 diagonal = Matrix3.ofRows(Vector3.Z, Vector3.X, Vector3.Y);
    return switch (family) {
      case "cs" -> List.of(MIRROR_XY);
      case "ci" -> List.of(Matrix3.INVERSION);
      case "cn" -> List.of(turn);
      case "s2n" -> List.of(improper);
      case "cnh" -> List.of(turn, MIRROR_XY);
      case "cnv" -> List.of(turn, Matrix3.reflection(Vector3.Y));
      case "dn" -> List.of(turn, flip);
      case "dnh" -> List.of(turn, flip, MIRROR_XY);
      case "dnd" -> List.of(improper, flip);
      case "t" -> List.of(turn, diagonal);
      case "th" -> List.of(turn, diagonal, MIRROR_XY);
      case "td" -> List.of(improper, diagonal);
      case "o" -> List.of(halfStep, diagonal);
      case "oh" -> List.of(halfStep, diagonal, MIRROR_XY);
      default -> List.of();
    };
  }

  boolean isTrivial() {
    return operations.size() == 1;
  }

  /** Returns the places of an atom and of those equivalent to it. */
  List<Vector3> orbit(Vector3 atom) {
    List<Vector3> orbit = new ArrayList<>();
    for (Matrix3 operation : operations) {
      Vector3 image = operation.apply(atom);
      if (orbit.stream().allMatch(known -> known.distanceTo(image) > SAME_PLACE)) {
        orbit.add(image);
      }
    }
    return orbit;
  }
}
