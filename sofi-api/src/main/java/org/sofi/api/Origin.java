package org.sofi.api;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The point about which symmetry is sought. No translation is fitted about it. */
public final class Origin {
  private enum Rule {
    CENTROID,
    MASS,
    ATOM,
    POINT
  }

  private static final Origin CENTROID = new Origin(Rule.CENTROID, 0, Vector3.ZERO);

  private final Rule rule;
  private final int atom;
  private final Vector3 point;

  private Origin(Rule rule, int atom, Vector3 point) {
    this.rule = rule;
    this.atom = atom;
    this.point = point;
  }

  /** Returns the geometric centre, which every operation of a structure leaves in place. */
  public static Origin centroid() {
    return CENTROID;
  }

  /**
   * Returns the centre of mass, by the per-atom numbers {@code masses} or else {@link
   * Elements#mass}.
   */
  public static Origin centreOfMass() {
    return new Origin(Rule.MASS, 0, Vector3.ZERO);
  }

  /** Returns the position of an atom, counted from 0. */
  public static Origin atom(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("the origin's atom index is negative: " + index);
    }
    return new Origin(Rule.ATOM, index, Vector3.ZERO);
  }

  public static Origin point(Vector3 point) {
    if (!(point.norm() <= 1e60)) {
      throw new IllegalArgumentException(
          "the origin must be finite and within 1e60, found " + point);
    }
    return new Origin(Rule.POINT, 0, point);
  }

  /**
   * Reads {@code centroid}, {@code mass}, {@code atom:N} with N counted from 1, or {@code X,Y,Z}.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static Origin parse(String text) {
    if (text.equals("centroid")) {
      return centroid();
    }
    if (text.equals("mass")) {
      return centreOfMass();
    }
    if (text.matches("atom:0*[1-9]\\d{0,8}")) {
      return atom(Integer.parseInt(text.substring("atom:".length())) - 1);
    }
    if (text.contains(",")) {
      return point(Vector3.parse(text));
    }
    throw new IllegalArgumentException(
        "expected centroid, mass, atom:N (from 1) or X,Y,Z as the origin, found \"" + text + "\"");
  }

  /** Returns the atom, counted from 0, if this origin is one. */
  public OptionalInt atomIndex() {
    return rule == Rule.ATOM ? OptionalInt.of(atom) : OptionalInt.empty();
  }

  /**
   * Returns this origin's place in a structure.
   *
   * @throws SofiException if the structure lacks the atom, or a species has no mass
   */
  public Vector3 in(Structure structure) {
    return switch (rule) {
      case CENTROID -> structure.centroid();
      case MASS -> centreOfMassOf(structure);
      case POINT -> point;
      case ATOM -> {
        if (atom >= structure.size()) {
          throw new SofiException(
              "the origin is atom "
                  + (atom + 1)
                  + ", but there are only "
                  + structure.size()
                  + " atoms");
        }
        yield structure.position(atom);
      }
    };
  }

  private static Vector3 centreOfMassOf(Structure structure) {
    double[] masses = structure.masses();
    Vector3 first = structure.position(0);
    Vector3 moment = Vector3.ZERO;
    double total = 0;
    for (int atom = 0; atom < structure.size(); atom++) {
      double mass = masses[atom];
      moment = moment.plus(structure.position(atom).minus(first).times(mass));
      total += mass;
    }
    return first.plus(moment.times(1 / total));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Origin that
            && rule == that.rule
            && atom == that.atom
            && point.equals(that.point));
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, atom, point);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return switch (rule) {
      case CENTROID -> "centroid";
      case MASS -> "mass";
      case ATOM -> "atom:" + (atom + 1);
      case POINT -> point.x() + "," + point.y() + "," + point.z();
    };
  }
}
