package org.sofi.tasks.labels;

import java.util.List;
import java.util.stream.Stream;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.PointGroup.Family;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/** The x, y and z that the labels of modes and orbitals refer to. */
public enum LabelAxes {
  MULLIKEN,
  INPUT;

  public static final Option<LabelAxes> OPTION =
      Option.of(
          "axes",
          "AXES",
          "With input, label on the file's own x, y and z where the group allows it (default: mulliken).",
          LabelAxes.class,
          LabelAxes::named);

  private static LabelAxes named(String name) {
    return Stream.of(values())
        .filter(axes -> axes.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException("expected input or mulliken, found \"" + name + '"'));
  }

  static boolean areOfInput(Options options) {
    return options.get(OPTION).orElse(MULLIKEN) == INPUT;
  }

  /** Warns if the frame that the labels got is not the input's, and B1 and B2 depend on it. */
  static void check(Matrix3 frame, PointGroup group, Context context) {
    boolean matters =
        List.of(Family.CNV, Family.DN, Family.DNH).contains(group.family())
            && (group.n() == 2 || group.n() % 4 == 0);
    if (matters && frame.distanceTo(Matrix3.IDENTITY) > 0.1) {
      context.warn(
          Message.warning(
              "the file's x, y and z are not axes of %s as its character table has them, so the labels are on Mulliken's",
              group));
    }
  }
}
