package org.sofi.match.internal.orientation;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.Quaternion;

/**
 * A set of nearby rotations, or of nearby axes, that can be split.
 *
 * <p>An axis is a vector and a rotation is a quaternion, both up to a factor. So each can be scaled
 * until its largest coordinate is 1, which puts it on a face of a cube in three or four dimensions.
 * A cell is a box on such a face.
 */
public final class OrientationCell {
  private final double[] centre;
  private final int face;
  private final double halfWidth;

  /** The quaternions of a group, other than 1. Only the rotation nearest to 1 of a coset counts. */
  private final double[][] equivalents;

  private OrientationCell(double[] centre, int face, double halfWidth, double[][] equivalents) {
    this.centre = centre;
    this.face = face;
    this.halfWidth = halfWidth;
    this.equivalents = equivalents;
  }

  /** Covers all lines through zero, with {@code divisions} cells along each edge of a face. */
  public static List<OrientationCell> axes(int divisions) {
    return cover(3, divisions, new double[0][]);
  }

  /** Covers at least one rotation R·g of each coset of a group, whose improper part is ignored. */
  public static List<OrientationCell> rotations(int divisions, List<Matrix3> group) {
    List<double[]> equivalents = new ArrayList<>();
    for (Matrix3 matrix : group) {
      Quaternion q = Quaternion.of(matrix);
      if (q.proper() && q.squaredSine() > 1e-12) {
        equivalents.add(new double[] {q.w(), q.x(), q.y(), q.z()});
      }
    }
    return cover(4, divisions, equivalents.toArray(new double[0][]));
  }

  private static List<OrientationCell> cover(int size, int divisions, double[][] equivalents) {
    List<OrientationCell> cells = new ArrayList<>();
    for (int face = 0; face < size; face++) {
      double[] centre = new double[size];
      centre[face] = 1;
      new OrientationCell(centre, face, 1, equivalents).divide(divisions, cells);
    }
    return cells;
  }

  /** Returns the cells of half the width that cover this one. */
  public List<OrientationCell> split() {
    List<OrientationCell> parts = new ArrayList<>(8);
    divide(2, parts);
    return parts;
  }

  private void divide(int divisions, List<OrientationCell> parts) {
    double half = halfWidth / divisions;
    int count = divisions * divisions * (centre.length == 4 ? divisions : 1);
    for (int index = 0; index < count; index++) {
      double[] point = centre.clone();
      for (int k = 0, digits = index; k < point.length; k++) {
        if (k != face) {
          point[k] += (2 * (digits % divisions) + 1) * half - halfWidth;
          digits /= divisions;
        }
      }
      OrientationCell part = new OrientationCell(point, face, half, equivalents);
      if (!part.isRedundant()) {
        parts.add(part);
      }
    }
  }

  /** Tells whether one member of the group brings every rotation of the cell nearer to 1. */
  private boolean isRedundant() {
    double own = face == 0 ? 1 : Math.abs(centre[0]) + halfWidth;
    for (double[] g : equivalents) {
      double dot = 0;
      double spread = -Math.abs(g[face]);
      for (int k = 0; k < 4; k++) {
        dot += g[k] * centre[k];
        spread += Math.abs(g[k]);
      }
      // Where the two are equal, the rotation is also on the edge of a cell that is kept.
      if (Math.abs(dot) - halfWidth * spread > own - 1e-12) {
        return true;
      }
    }
    return false;
  }

  /** Returns the rotation at the centre. For an axis, it is one that turns z onto it. */
  public Matrix3 rotation() {
    if (centre.length == 3) {
      return Orientations.about(new Vector3(centre[0], centre[1], centre[2]));
    }
    return Quaternion.rotation(centre[0], centre[1], centre[2], centre[3]);
  }

  /** Returns the cosine of the largest turn from the centre to a member, which is at a corner. */
  public double cosineOfRadius() {
    double squared = 0;
    for (double coordinate : centre) {
      squared += coordinate * coordinate;
    }
    // A corner differs by the half width along each of the other coordinates, with either sign.
    double step = (centre.length - 1) * halfWidth * halfWidth;
    double least = 1;
    for (int signs = 0; signs < 1 << (centre.length - 1); signs++) {
      double along = 0;
      for (int k = 0, bits = signs; k < centre.length; k++) {
        if (k != face) {
          along += (2 * (bits & 1) - 1) * halfWidth * centre[k];
          bits >>= 1;
        }
      }
      double dot = squared + along;
      least = Math.min(least, dot * dot / (squared * (squared + 2 * along + step)));
    }
    // Quaternions are half as far apart as their rotations.
    return centre.length == 4 ? 2 * least - 1 : Math.sqrt(least);
  }
}
