package org.sofi.core.internal.support;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.AxisAngle;

/**
 * Tells a {@link System.Logger} what one search does. Callers ask {@link #isOn} before they build a
 * message, so a search that is not logged pays for nothing but that test.
 */
public final class SearchLog {
  public static final SearchLog OFF = new SearchLog(null);

  /** Starting the platform's logging takes tens of milliseconds, so it waits for its first use. */
  private static final class Platform {
    static final System.Logger LOGGER = System.getLogger("org.sofi.core");
  }

  private final System.@Nullable Logger logger;

  private SearchLog(System.@Nullable Logger logger) {
    this.logger = logger;
  }

  public static System.Logger loggerOf(SearchSettings settings) {
    return settings.logger().isPresent() ? settings.logger().get() : Platform.LOGGER;
  }

  public static SearchLog of(SearchSettings settings) {
    System.Logger logger = loggerOf(settings);
    return logger.isLoggable(System.Logger.Level.DEBUG) ? new SearchLog(logger) : OFF;
  }

  public boolean isOn() {
    return logger != null;
  }

  /**
   * Logs its parts as one line. A double is written as a length, a vector to three decimals, and a
   * matrix by its axis and angle.
   */
  public void say(Object... parts) {
    if (logger != null) {
      StringBuilder line = new StringBuilder();
      for (Object part : parts) {
        line.append(text(part));
      }
      logger.log(System.Logger.Level.DEBUG, line.toString());
    }
  }

  private static String text(Object part) {
    if (part instanceof Double length) {
      return Lengths.brief(length);
    }
    if (part instanceof Vector3 v) {
      return String.format(Locale.ROOT, "(%.3f, %.3f, %.3f)", v.x(), v.y(), v.z())
          .replace("-0.000", "0.000");
    }
    return part instanceof Matrix3 matrix ? describe(matrix) : part.toString();
  }

  private static String describe(Matrix3 matrix) {
    AxisAngle turn = AxisAngle.of(matrix);
    double degrees = Math.toDegrees(turn.proper() ? turn.radians() : Math.PI - turn.radians());
    Vector3 axis = turn.proper() ? turn.axis() : turn.axis().times(-1);
    if (degrees < 0.05) {
      return turn.proper() ? "identity" : "mirror normal to " + text(axis);
    }
    if (!turn.proper() && degrees > 179.95) {
      return "inversion";
    }
    return String.format(
        Locale.ROOT,
        "%s by %.1f degrees about %s",
        turn.proper() ? "rotation" : "improper rotation",
        degrees,
        text(axis));
  }
}
