package org.sofi.core.internal.context;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/**
 * Finds the axis about which a test allows every turn, from its verdicts alone.
 *
 * <p>As vectors of axis times angle, the turns that keep a direction to some precision fill a thin
 * tube about it. A walk that starts at the identity goes out to the wall, moves to the middle, and
 * goes out again. It takes about 2,000 verdicts, and at most 30,000.
 */
public record FreeAxis(Predicate<Matrix3> allows) {
  /** In radians: a test that rejects this turn rejects rounding. */
  private static final double LEAST = 1e-13;

  private static final double FAR = 1;
  private static final int MAX_ROUNDS = 40;
  private static final int BISECTIONS = 22;
  private static final int LAST_CENTRINGS = 6;

  /** Returns nothing if there is no such axis. It may pass over x, y and z. */
  public Optional<Vector3> find() {
    // A walk that starts at right angles to the tube gets nowhere.
    return from(Vector3.Z).or(() -> from(Vector3.X)).or(() -> from(Vector3.Y));
  }

  private Optional<Vector3> from(Vector3 start) {
    Vector3 axis = start;
    double length = allowedTurn(start);
    if (length == 0 || length == FAR) {
      return Optional.empty();
    }
    for (int round = 0; round < MAX_ROUNDS && length < FAR; round++) {
      axis = centred(axis.times(0.8 * length), round).unit();
      double longer = allowedTurn(axis);
      if (longer < 1.01 * length) {
        return Optional.empty();
      }
      length = longer;
    }
    for (int round = 0; round < LAST_CENTRINGS; round++) {
      axis = centred(axis.times(length), round).unit();
    }
    return length == FAR ? Optional.of(axis) : Optional.empty();
  }

  /** Returns the angle, of at most one radian, up to which turns about an axis are allowed. */
  public double allowedTurn(Vector3 axis) {
    return extent(angle -> allowsTurn(axis.times(angle)), FAR);
  }

  /**
   * Moves to the middle of the tube, however flat that is. The middles of two parallel chords lie
   * on a diameter.
   */
  private Vector3 centred(Vector3 turn, int round) {
    // Chords that cut a corner may stall, so each round has another direction.
    Vector3 east = Matrix3.rotation(turn.unit(), round).apply(turn.unit().perpendicular());
    Vector3 north = turn.unit().cross(east);
    Vector3 first = middle(middle(turn, north), east);
    Vector3 second = middle(first.plus(north.times(room(first, north) / 2)), east);
    return second.equals(first) ? first : middle(first, second.minus(first).unit());
  }

  private Vector3 middle(Vector3 turn, Vector3 along) {
    return turn.plus(along.times((room(turn, along) - room(turn, along.times(-1))) / 2));
  }

  private double room(Vector3 turn, Vector3 along) {
    return extent(step -> allowsTurn(turn.plus(along.times(step))), 16 * turn.norm());
  }

  private boolean allowsTurn(Vector3 turn) {
    return allows.test(Matrix3.rotation(turn.unit(), turn.norm()));
  }

  /** Bisects the logarithm of the last allowed length. */
  private static double extent(DoublePredicate allowed, double limit) {
    if (allowed.test(limit)) {
      return limit;
    }
    double inside = LEAST;
    double outside = limit;
    if (!allowed.test(inside)) {
      return 0;
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double next = Math.sqrt(inside * outside);
      if (allowed.test(next)) {
        inside = next;
      } else {
        outside = next;
      }
    }
    return inside;
  }
}
