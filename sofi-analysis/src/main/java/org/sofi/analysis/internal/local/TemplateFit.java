package org.sofi.analysis.internal.local;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Orientations;
import org.sofi.api.internal.math.Procrustes;
import org.sofi.api.internal.neighbours.NeighbourList;

/**
 * Finds the template that an atom's neighbours fit best, at any scale. Each thread has its own.
 *
 * <p>The measure is that of polyhedral template matching (Larsen, Schmidt and Schiøtz, MSMSE 24,
 * 055007 (2016)): the RMSD after a least-squares fit. No orientation is searched. Two adjacent
 * neighbours fix a frame, a table gives each neighbour its vertex, and one fit follows. So the
 * answer depends on the shell alone, and not on the atoms before it.
 */
final class TemplateFit {
  /** The largest shell, that of bcc. It also has room for two intruders in a close-packed one. */
  static final int NEIGHBOURS = 14;

  /** Crystals stay below this RMSD, in bonds, until they melt, and liquids seldom do. */
  private static final double LOOSEST = 0.15;

  /** Close-packed templates are over twice this far apart, so no other fits better. */
  private static final double CERTAIN = 0.1;

  /** The same between a close-packed template and bcc, which a strain relates. */
  private static final double NOT_BCC = 0.07;

  /** A pair of neighbours that has moved far gives a poor frame, so a few pairs are tried. */
  private static final int PAIRS = 3;

  private static final Template[] CLOSE_PACKED = {Template.FCC, Template.HCP, Template.ICO};
  private static final Template[] BODY_CENTRED = {Template.BCC};
  private static final Template[] OPEN = {Template.SC};
  private static final Template[] TETRAHEDRAL = {Template.TETRAHEDRON};

  private final NeighbourList shell;

  /** The neighbours in the frame of a pair, in bonds. */
  private final double[] framed = new double[3 * NEIGHBOURS];

  private int[] trial = new int[NEIGHBOURS];
  private int[] ranks = new int[NEIGHBOURS];
  private Template template = Template.FCC;
  private Matrix3 rotation = Matrix3.IDENTITY;
  private double rmsd;
  private double bond;
  private double spread;

  TemplateFit(NeighbourList shell) {
    this.shell = shell;
  }

  /** Fits the neighbours that the list now holds, and returns whether any template suits them. */
  boolean fit() {
    rmsd = LOOSEST;
    tryEach(CLOSE_PACKED);
    if (rmsd > NOT_BCC) {
      tryEach(BODY_CENTRED);
    }
    if (!isFound()) {
      tryEach(OPEN);
    }
    return isFound() || fitTetrahedron();
  }

  boolean fitTetrahedron() {
    rmsd = LOOSEST;
    tryEach(TETRAHEDRAL);
    return isFound();
  }

  boolean isFound() {
    return rmsd < LOOSEST;
  }

  Template template() {
    return template;
  }

  /** Returns the rank in the list of the neighbour at a vertex. */
  int rank(int vertex) {
    return ranks[vertex];
  }

  /** Returns the rotation that takes the template to the neighbours. */
  Matrix3 rotation() {
    return rotation;
  }

  /** Returns the length that 1 in the template stands for. */
  double bond() {
    return bond;
  }

  /** Returns the RMS distance of the neighbours from their vertices, as a length. */
  double spread() {
    return spread;
  }

  /** Tries templates that have the same radii. */
  private void tryEach(Template[] family) {
    int size = family[0].size();
    if (shell.size() < size) {
      return;
    }
    double x = 0, y = 0, z = 0, radii = 0;
    for (int rank = 0; rank < size; rank++) {
      Vector3 offset = shell.offset(rank);
      x += offset.x();
      y += offset.y();
      z += offset.z();
      radii += shell.distance(rank);
    }
    double perBond = size * family[0].meanRadius / radii;
    Vector3 centre = new Vector3(x / size, y / size, z / size);
    // An atom this far from the middle of its neighbours is at a surface.
    if (!(centre.norm() * perBond < LOOSEST * Math.sqrt(size))) {
      return;
    }
    for (int first = 0; first < PAIRS && (first == 0 || rmsd > CERTAIN); first++) {
      Vector3 a = shell.offset(first).minus(centre);
      Vector3 b = shell.offset(adjacent(first, size)).minus(centre);
      if (a.cross(b).norm() * perBond * perBond > LOOSEST
          && tryIn(Template.frame(a, b), centre, perBond, family)) {
        return;
      }
    }
  }

  private int adjacent(int first, int size) {
    Vector3 anchor = shell.offset(first);
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < size; rank++) {
      Vector3 gap = shell.offset(rank).minus(anchor);
      double squared = gap.dot(gap);
      if (squared < least && rank != first) {
        least = squared;
        nearest = rank;
      }
    }
    return nearest;
  }

  /** Returns whether a template fitted so well that no other pair can do better. */
  private boolean tryIn(Matrix3 frame, Vector3 centre, double perBond, Template[] family) {
    int candidates = Math.min(shell.size(), Math.min(family[0].size() + 2, NEIGHBOURS));
    for (int rank = 0; rank < candidates; rank++) {
      Vector3 point = frame.apply(shell.offset(rank).minus(centre));
      framed[3 * rank] = perBond * point.x();
      framed[3 * rank + 1] = perBond * point.y();
      framed[3 * rank + 2] = perBond * point.z();
    }
    boolean improved = false;
    for (Template each : family) {
      for (Matrix3 own : each.frames) {
        if (assign(each, own, candidates)
            && improves(each, frame.transpose().times(own), candidates)) {
          improved = true;
          if (rmsd <= CERTAIN) {
            return true;
          }
        }
      }
    }
    return improved;
  }

  /** Gives each vertex the nearest neighbour that is at it, and returns whether all have one. */
  private boolean assign(Template target, Matrix3 own, int candidates) {
    Matrix3 back = own.transpose();
    int spare = candidates - target.size();
    int taken = 0;
    for (int rank = 0, left = target.size(); left > 0; rank++) {
      int vertex =
          target.vertexNear(
              back.apply(
                  new Vector3(framed[3 * rank], framed[3 * rank + 1], framed[3 * rank + 2])));
      if (vertex >= 0 && (taken >> vertex & 1) == 0) {
        taken |= 1 << vertex;
        trial[vertex] = rank;
        left--;
      } else if (--spare < 0) {
        return false;
      }
    }
    return true;
  }

  /** Fits the assigned neighbours, and keeps them if they do better than any before. */
  private boolean improves(Template target, Matrix3 guess, int candidates) {
    int size = target.size();
    double xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0;
    double x = 0, y = 0, z = 0, squares = 0;
    int assigned = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      Vector3 p = shell.offset(trial[vertex]), v = target.vertices[vertex];
      xx += p.x() * v.x();
      xy += p.x() * v.y();
      xz += p.x() * v.z();
      yx += p.y() * v.x();
      yy += p.y() * v.y();
      yz += p.y() * v.z();
      zx += p.z() * v.x();
      zy += p.z() * v.y();
      zz += p.z() * v.z();
      x += p.x();
      y += p.y();
      z += p.z();
      squares += p.dot(p);
      assigned |= 1 << trial[vertex];
    }
    Matrix3 covariance = new Matrix3(xx, xy, xz, yx, yy, yz, zx, zy, zz);
    Matrix3 fitted = Procrustes.best(covariance, guess);
    double scale = Orientations.overlap(fitted, covariance) / target.squares;
    double residue = squares - scale * scale * target.squares;
    double drift = x * x + y * y + z * z;
    // The atom itself is one more point of the fit, and so is any that intrudes on the shell.
    double misfit = Math.max(0, residue - drift / (size + 1)) / (scale * scale);
    for (int rank = 0; rank < candidates; rank++) {
      if ((assigned >> rank & 1) == 0) {
        double depth = Math.max(0, target.clearance - shell.distance(rank) / scale);
        misfit += depth * depth;
      }
    }
    double found = Math.sqrt(misfit / (size + 1));
    if (!(found < rmsd)) {
      return false;
    }
    int[] free = ranks;
    ranks = trial;
    trial = free;
    template = target;
    rotation = fitted;
    rmsd = found;
    bond = scale;
    spread = Math.sqrt(Math.max(0, residue - drift / size) / size);
    return true;
  }
}
