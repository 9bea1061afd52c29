package org.sofi.match.internal.chains;

import java.util.Arrays;
import org.sofi.api.Chain;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/** A chain with its residues in its entity's numbering. */
public final class Subunit {
  /** Three points tell apart even chains that wind about one centre. */
  static final int LANDMARKS = 3;

  /** The chain's index in the input. */
  public final int chain;

  public final int entity;

  /** x, y and z of each of the entity's residues, or NaN for those that this chain lacks. */
  final double[] residues;

  /** The same for the centres of the thirds of the residues that all the entity's chains have. */
  final double[] landmarks = new double[3 * LANDMARKS];

  /** How many residues a landmark stands for. */
  final double weight;

  Subunit(int index, Chain source, int entity, int[] places, int length, int[] core) {
    this.chain = index;
    this.entity = entity;
    this.weight = (double) core.length / LANDMARKS;
    this.residues = new double[3 * length];
    Arrays.fill(residues, Double.NaN);
    for (int k = 0; k < places.length; k++) {
      if (places[k] >= 0) {
        Vector3 point = source.position(k);
        residues[3 * places[k]] = point.x();
        residues[3 * places[k] + 1] = point.y();
        residues[3 * places[k] + 2] = point.z();
      }
    }
    for (int third = 0; third < LANDMARKS; third++) {
      if (!mark(
          third, core, third * core.length / LANDMARKS, (third + 1) * core.length / LANDMARKS)) {
        mark(third, core, 0, core.length);
      }
    }
  }

  /** Sets a landmark to the centre of some residues, and returns whether the chain has any. */
  private boolean mark(int landmark, int[] core, int from, int to) {
    double x = 0, y = 0, z = 0;
    int count = 0;
    for (int k = from; k < to; k++) {
      if (!Double.isNaN(residues[3 * core[k]])) {
        x += residues[3 * core[k]];
        y += residues[3 * core[k] + 1];
        z += residues[3 * core[k] + 2];
        count++;
      }
    }
    landmarks[3 * landmark] = x / count;
    landmarks[3 * landmark + 1] = y / count;
    landmarks[3 * landmark + 2] = z / count;
    return count > 0;
  }

  public Vector3 centre() {
    double[] p = landmarks;
    return new Vector3(p[0] + p[3] + p[6], p[1] + p[4] + p[7], p[2] + p[5] + p[8])
        .times(1.0 / LANDMARKS);
  }

  /** Returns the mean squared distance between the images of its landmarks and another's. */
  double misfit(Matrix3 matrix, Subunit other) {
    double sum = 0;
    for (int k = 0; k < LANDMARKS; k++) {
      Vector3 gap = matrix.apply(landmark(k)).minus(other.landmark(k));
      sum += gap.dot(gap);
    }
    return sum / LANDMARKS;
  }

  private Vector3 landmark(int k) {
    return new Vector3(landmarks[3 * k], landmarks[3 * k + 1], landmarks[3 * k + 2]);
  }

  /** Makes every coordinate relative to an origin. */
  void moveTo(Vector3 origin) {
    for (double[] points : new double[][] {residues, landmarks}) {
      for (int k = 0; k < points.length; k += 3) {
        points[k] -= origin.x();
        points[k + 1] -= origin.y();
        points[k + 2] -= origin.z();
      }
    }
  }
}
