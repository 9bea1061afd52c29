package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.OptionalInt;
import org.sofi.api.PointGroup;
import org.sofi.api.Rung;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;

/**
 * Each group in turn as the tolerance grows.
 *
 * @param maxTolerance where the scan ends
 * @param ladder the groups, the lowest first
 * @param rounding the deviation that the rounding of the coordinates alone can give
 * @param significant the ladder without the groups that come only from that rounding
 * @param hints the highest group past the end
 */
public record ScanResult(
    double maxTolerance,
    List<Step> ladder,
    double rounding,
    List<Rung> significant,
    List<Message> hints)
    implements Result {
  /**
   * One group of the ladder.
   *
   * @param group its name
   * @param tolerance the least at which {@code find} gives it
   * @param order its number of operations; null if that is infinite
   */
  public record Step(PointGroup group, double tolerance, OptionalInt order) implements Data {
    public static Step of(Rung rung) {
      return new Step(rung.group(), rung.tolerance(), rung.group().order());
    }
  }

  @Override
  public List<Step> rows() {
    return ladder;
  }
}
