package org.sofi.tasks.labels;

import java.util.List;
import java.util.OptionalInt;
import org.sofi.analysis.labels.ModeLabels;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;

/**
 * The labels of a frequency job's modes.
 *
 * @param group the group of the labels
 * @param order its number of operations; null if that is infinite
 * @param modes in the file's order
 * @param axes the x, y and z that the labels refer to
 */
public record ModesResult(
    PointGroup group, OptionalInt order, List<Mode> modes, Matrix3 axes, ModeLabels labels)
    implements Result {
  /**
   * One normal mode.
   *
   * @param number as in the file
   * @param frequency in cm⁻¹; negative if it is imaginary
   * @param infrared whether symmetry lets it be infrared active
   * @param raman whether symmetry lets it be Raman active
   */
  public record Mode(int number, double frequency, Label label, boolean infrared, boolean raman)
      implements Data {}

  public static ModesResult of(ModeLabels labels) {
    List<Mode> modes =
        labels.modes().stream()
            .map(
                entry ->
                    new Mode(
                        entry.mode().number(),
                        entry.mode().frequency(),
                        Label.of(entry.label()),
                        entry.infrared(),
                        entry.raman()))
            .toList();
    return new ModesResult(
        labels.group(), labels.group().order(), modes, labels.frame().transpose(), labels);
  }
}
