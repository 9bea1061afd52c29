package org.sofi.analysis.internal.classes;

import java.util.ArrayList;
import java.util.List;
import org.sofi.analysis.internal.group.StandardGroup;
import org.sofi.api.OperationLabel;
import org.sofi.api.OperationLabel.Kind;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.api.Vector3;

/** Gives each operation of a group its textbook symbol, from its angle to Mulliken's z and x. */
public final class Symbols {
  /** Fitted axes are parallel past this cosine. The nearest two that are compared have 0.79. */
  private static final double PARALLEL = 0.9;

  private final PointGroup group;
  private final Family family;
  private final Vector3 z;
  private final Vector3 x;
  private final List<OperationLabel> labels;

  /** One direction for each axis of a polyhedral group whose order is past 2. */
  private final List<OperationLabel> axes = new ArrayList<>(0);

  /** Takes all operations of a finite group, or those that an infinite one lists. */
  public Symbols(PointGroup group, List<OperationLabel> given, Vector3 z, Vector3 x) {
    this.group = group;
    this.family = group.family();
    this.z = z;
    this.x = x;
    this.labels = new ArrayList<>(given.size());
    for (OperationLabel label : given) {
      labels.add(label.n() > 2 ? about(directionOf(label), label) : label);
    }
  }

  /**
   * Returns the labels with one direction for each axis, which the powers refer to. Noise can
   * orient two fits of one axis oppositely.
   */
  public List<OperationLabel> labels() {
    return labels;
  }

  private Vector3 directionOf(OperationLabel label) {
    if (family.isAxial()) {
      return z;
    }
    for (OperationLabel known : axes) {
      if (isParallel(known.axis(), label.axis())) {
        return known.axis();
      }
    }
    // In T and Th a turn and its inverse are in two classes, about the corners of a tetrahedron.
    boolean opposite =
        (family == Family.T || family == Family.TH)
            && !axes.isEmpty()
            && axes.get(0).axis().dot(label.axis()) > 0;
    axes.add(opposite ? reversed(label) : label);
    return axes.get(axes.size() - 1).axis();
  }

  private static OperationLabel about(Vector3 direction, OperationLabel label) {
    return label.axis().dot(direction) < 0 ? reversed(label) : label;
  }

  private static OperationLabel reversed(OperationLabel label) {
    return new OperationLabel(
        label.kind(), label.n(), label.p(), Vector3.ZERO.minus(label.axis()), -label.angle());
  }

  static boolean isParallel(Vector3 a, Vector3 b) {
    return Math.abs(a.dot(b)) > PARALLEL;
  }

  /** Returns the symbol of one of the {@link #labels}. */
  public String of(OperationLabel label) {
    if (label.n() > 2 || label.kind() == Kind.E || label.kind() == Kind.I) {
      return label.symbol();
    }
    boolean mirror = label.isMirror();
    return switch (family) {
      case T, I, IH, K, KH -> mirror ? "sigma" : "C2";
      case TD -> mirror ? "sigma_d" : "C2";
      case CN, SN, CS, CNH, TH, CINF, CINFH -> mirror ? "sigma_h" : "C2";
      case O, OH ->
          isAlongFourfold(label) ? (mirror ? "sigma_h" : "C2") : (mirror ? "sigma_d" : "C2'");
      default -> StandardGroup.isD2(group) ? inD2(label) : besideMainAxis(label);
    };
  }

  private boolean isAlongFourfold(OperationLabel label) {
    for (OperationLabel axis : axes) {
      if (axis.n() == 4 && isParallel(axis.axis(), label.axis())) {
        return true;
      }
    }
    return false;
  }

  private String inD2(OperationLabel label) {
    if (isNearer(label.axis(), z)) {
      return label.isMirror() ? "sigma(xy)" : "C2(z)";
    }
    if (isNearer(label.axis(), x)) {
      return label.isMirror() ? "sigma(yz)" : "C2(x)";
    }
    return label.isMirror() ? "sigma(xz)" : "C2(y)";
  }

  private String besideMainAxis(OperationLabel label) {
    boolean mirror = label.isMirror();
    if (isNearer(label.axis(), z)) {
      return mirror ? "sigma_h" : "C2";
    }
    if (family == Family.DND) {
      return mirror ? "sigma_d" : "C2'";
    }
    if (group.n() == 2) {
      return isNearer(label.axis(), x) ? "sigma_v'(yz)" : "sigma_v(xz)";
    }
    // An even n has two classes of side axes, and two of vertical mirrors; the first holds x.
    boolean first =
        !group.isFinite() || group.n() % 2 == 1 || isLike(x, sideOf(label, z), z, group.n());
    return mirror ? (first ? "sigma_v" : "sigma_d") : (first ? "C2'" : "C2''");
  }

  /** Tells whether an axis that is parallel or perpendicular to another is the former. */
  static boolean isNearer(Vector3 axis, Vector3 other) {
    return Math.abs(axis.dot(other)) > Math.sqrt(0.5);
  }

  /** Returns the direction across z that a side axis or a vertical mirror holds. */
  static Vector3 sideOf(OperationLabel label, Vector3 z) {
    return label.isMirror() ? z.cross(label.axis()) : label.axis();
  }

  /** Tells whether two directions are a whole number of steps of an n-fold axis z apart. */
  private static boolean isLike(Vector3 a, Vector3 b, Vector3 z, int n) {
    return Math.round(Math.atan2(a.cross(b).dot(z), a.dot(b)) * n / Math.PI) % 2 == 0;
  }
}
