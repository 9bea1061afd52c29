package org.sofi.tasks.measure;

import java.util.List;
import java.util.stream.Collectors;
import org.sofi.match.shape.Coordination;
import org.sofi.match.shape.ReferenceShape;
import org.sofi.match.shape.ShapeSearch;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/**
 * Compares coordination polyhedra with the ideal shapes. Neighbours are followed across a cell's
 * faces.
 */
public final class ShapeTask extends FrameTask<ShapeResult> {
  public static final Option<String> CENTRE =
      Option.text(
              "centre",
              "ATOMS",
              "The central atoms: numbers from 1 or species, as in 1,5 or Fe,Si (default: the metals, or with none the central atom).")
          .alias("center");
  public static final Option<Integer> NEIGHBOURS =
      Option.count(
              "neighbours",
              "K",
              "Take the K nearest atoms as the vertices (default: the coordination sphere).")
          .alias("neighbors");
  public static final Option<String> SHAPE =
      Option.text(
              "shape",
              "LABELS",
              "Compare with these standard shapes only, as in OC-6,TPR-6 (default: all).")
          .repeatable();
  public static final Option<Source> REFERENCE =
      Option.of(
              "reference",
              "FILE",
              "Add a shape for each frame of this file, with the central atom first.",
              Source.class,
              Source::file)
          .repeatable();

  public ShapeTask() {
    super("shape", ShapeResult.class, List.of(CENTRE, NEIGHBOURS, SHAPE, REFERENCE));
  }

  @Override
  public List<String> columns() {
    return List.of("atom", "species", "site", "neighbours", "shape", "measure", "proved");
  }

  @Override
  protected InputPipeline.Extent extent() {
    return InputPipeline.Extent.CELL;
  }

  @Override
  protected Analysis<ShapeResult> analysis(Options options, InputPipeline pipeline) {
    CentreChoice centres = CentreChoice.of(options.words(CENTRE));
    List<ReferenceShape> shapes = ShapeChoice.of(options.words(SHAPE), options.all(REFERENCE));
    ShapeSearch search =
        options.apply(ShapeSearch.defaults().shapes(shapes), NEIGHBOURS, ShapeSearch::neighbours);
    return (input, context) -> {
      if (!options.has(NEIGHBOURS)) {
        input.requireAngstrom();
      }
      List<Coordination> found =
          centres
              .applyTo(search.threads(context.isAlone() ? context.threads() : 1), input)
              .find(input.structure());
      for (Coordination centre : found) {
        if (centre.measures().isEmpty()) {
          context.warn(
              Message.note(
                  "there is no shape to compare with for %s%s; --neighbours K takes the K nearest atoms",
                  Text.count(centre.neighbours().size(), "neighbour"), needs(shapes, options)));
        }
      }
      return new ShapeResult(
          found.stream().map(centre -> ShapeResult.Centre.of(centre, input)).toList());
    };
  }

  /** Says how many neighbours each shape needs, of those that the user named. */
  private static String needs(List<ReferenceShape> shapes, Options options) {
    return shapes.stream()
        .filter(shape -> options.has(SHAPE) || !ReferenceShape.standard().contains(shape))
        .map(shape -> "; " + shape.label() + " needs " + shape.size())
        .collect(Collectors.joining());
  }
}
