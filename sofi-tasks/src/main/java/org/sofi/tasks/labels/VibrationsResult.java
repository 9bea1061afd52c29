package org.sofi.tasks.labels;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sofi.analysis.Vibrations;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Result;

/**
 * The vibrations by irreducible representation.
 *
 * @param group the group of the labels
 * @param order its number of operations; null if that is infinite
 * @param fullGroup with {@code group}, the group that was found
 * @param orientations with {@code group}, the counts for each way in which it lies in the full one
 */
public record VibrationsResult(
    PointGroup group,
    OptionalInt order,
    Counts counts,
    Optional<PointGroup> fullGroup,
    Optional<List<Orientation>> orientations)
    implements Result {
  /**
   * The vibrations on one choice of axes.
   *
   * @param vibrations how often each label occurs
   * @param infrared the labels that are infrared active
   * @param raman the labels that are Raman active
   * @param axes the x, y and z that the labels refer to
   */
  public record Counts(
      Map<String, Integer> vibrations,
      List<String> infrared,
      List<String> raman,
      Matrix3 axes,
      Vibrations all)
      implements Data.Inline {
    static Counts of(Vibrations all) {
      return new Counts(all.counts(), all.infrared(), all.raman(), all.frame().transpose(), all);
    }
  }

  /**
   * One way in which the subgroup lies.
   *
   * @param kept the classes of the full group that stay
   */
  public record Orientation(String kept, Counts counts) implements Data {}
}
