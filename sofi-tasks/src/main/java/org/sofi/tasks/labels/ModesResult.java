package org.sofi.tasks.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sofi.analysis.labels.Distortion;
import org.sofi.analysis.labels.ModeLabels;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.XyzFrames;

/**
 * The labels of a frequency job's modes.
 *
 * @param group the group of the labels
 * @param order its number of operations; null if that is infinite
 * @param modes in the file's order
 * @param axes the x, y and z that the labels refer to
 * @param followed with {@code follow}, a structure for each largest subgroup that the mode can keep
 */
public record ModesResult(
    PointGroup group,
    OptionalInt order,
    List<Mode> modes,
    Matrix3 axes,
    Optional<List<Followed>> followed,
    ModeLabels labels)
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

  /**
   * The structure displaced along a mode.
   *
   * @param mode the mode's number
   * @param group the subgroup that is left
   * @param species of each atom
   * @param positions of each atom
   */
  public record Followed(
      int mode,
      PointGroup group,
      List<String> species,
      List<Vector3> positions,
      Structure structure)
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
        labels.group(),
        labels.group().order(),
        modes,
        labels.frame().transpose(),
        Optional.empty(),
        labels);
  }

  ModesResult following(int number, double step) {
    List<Followed> all = new ArrayList<>();
    for (Distortion one : labels.follow(numbered(number), step)) {
      Structure atoms = one.structure();
      all.add(new Followed(number, one.group(), Lazy.species(atoms), Lazy.positions(atoms), atoms));
    }
    return new ModesResult(group, order, modes, axes, Optional.of(all), labels);
  }

  private ModeLabels.Entry numbered(int number) {
    for (ModeLabels.Entry entry : labels.modes()) {
      if (entry.mode().number() == number) {
        return entry;
      }
    }
    throw new TaskException(
        "--follow names mode %s, but the file has %s",
        number,
        modes.isEmpty()
            ? "none"
            : "modes " + modes.get(0).number + " to " + modes.get(modes.size() - 1).number);
  }

  @Override
  public List<XyzWriter> structures(Input input) {
    return followed.orElse(List.of()).stream()
        .map(
            one ->
                XyzFrames.of(one.structure, input)
                    .key("group", one.group.name())
                    .key("mode", Integer.toString(one.mode)))
        .toList();
  }
}
