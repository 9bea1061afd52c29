package org.sofi.tasks.symmetry;

import java.util.List;
import java.util.OptionalInt;
import org.sofi.analysis.Images;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.result.Transform;
import org.sofi.tasks.result.XyzFrames;

/**
 * The distinct symmetry-equivalent copies of a displacement.
 *
 * @param group of the structure before the displacement
 * @param order its number of operations; null if that is infinite
 * @param species of every atom of the frame
 * @param images the copies, the displacement itself first
 */
public record ImagesResult(
    PointGroup group, OptionalInt order, List<String> species, List<Image> images, Images copies)
    implements Result {
  /**
   * One copy, with the operation that gives it.
   *
   * @param positions of every atom of the frame
   */
  public record Image(Transform transform, List<Vector3> positions) implements Data {}

  @Override
  public List<XyzWriter> structures(Input input) {
    return Lazy.view(
        images.size(),
        k -> {
          Image image = images.get(k);
          return XyzFrames.of(copies.structures().get(k), input)
              .key("image", Integer.toString(k + 1))
              .key("operation", image.transform.label())
              .key("symbol", image.transform.symbol())
              .key("axis", Text.columns(image.transform.axis(), 6).strip());
        });
  }
}
