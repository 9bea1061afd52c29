package org.sofi.tasks.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.SofiException;
import org.sofi.io.Frame;
import org.sofi.match.shape.ReferenceShape;
import org.sofi.tasks.input.FrameStream;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.options.Options;

/** The standard shapes that the user named, and those that the user's own files hold. */
final class ShapeChoice {
  private static final Pattern NAME = Pattern.compile("(?<!\\S)name=(?:\"([^\"]+)\"|(\\S+))");

  private ShapeChoice() {}

  static List<ReferenceShape> of(List<String> labels, List<Source> references) {
    List<ReferenceShape> shapes =
        new ArrayList<>(
            labels.isEmpty()
                ? ReferenceShape.standard()
                : labels.stream()
                    .map(label -> ShapeTask.SHAPE.check(() -> ReferenceShape.named(label)))
                    .distinct()
                    .toList());
    try (FrameStream frames =
        new InputPipeline(Options.NONE, InputPipeline.Extent.CELL).frames(references)) {
      frames.forEachRemaining(
          frame ->
              shapes.add(
                  frame.place().inErrorsOf(() -> shape(frame.place(), frame.get(), shapes))));
    }
    return shapes;
  }

  private static ReferenceShape shape(Place place, Frame frame, List<ReferenceShape> known) {
    String label = label(place, frame.title());
    if (known.stream().anyMatch(shape -> shape.label().equals(label))) {
      throw new SofiException(
          "there is a shape \"" + label + "\" already; put name=LABEL in the comment line");
    }
    return ReferenceShape.of(label, frame.structure());
  }

  /** Returns the name in the title, or else that of the file, numbered from its second frame on. */
  private static String label(Place place, String title) {
    Matcher name = NAME.matcher(title);
    if (name.find()) {
      return name.group(name.group(1) == null ? 2 : 1);
    }
    String stem = place.source().replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\..*$", "");
    return place.frame() == 0 ? stem : stem + "#" + (place.frame() + 1);
  }
}
