package org.sofi.tasks.symmetry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sofi.analysis.Images;
import org.sofi.analysis.OperationClasses;
import org.sofi.api.OperationLabel;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.result.Transform;

/**
 * Gives the distinct copies of a displacement under the symmetry of the structure that it starts
 * from.
 */
public final class ImagesTask extends FrameTask<ImagesResult> {
  public static final Option<Source> DISPLACED =
      Option.of(
          "displaced",
          "FILE",
          "The same atoms in the same order, at their displaced positions.",
          Source.class,
          Source::file);
  public static final Option<Double> SAME_WITHIN =
      Option.number(
          "same-within",
          "D",
          "Copies are one if no atom differs by more (default: 2% of the largest move, and at most the tolerance).");

  public ImagesTask() {
    super(
        "images",
        ImagesResult.class,
        List.of(DISPLACED, SAME_WITHIN),
        SearchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  public boolean takesOne() {
    return true;
  }

  @Override
  protected Analysis<ImagesResult> analysis(Options options, InputPipeline pipeline) {
    Optional<Double> within = options.get(SAME_WITHIN);
    if (within.isPresent() && !(within.get() >= 0)) {
      throw new OptionException("--same-within: expected a length, found %s", within.get());
    }
    Source displaced =
        options
            .get(DISPLACED)
            .orElseThrow(() -> new OptionException("the displaced structure is needed"));
    Sofi sofi = SearchOptions.sofi(options);
    return (start, context) -> {
      Input moved = pipeline.only(displaced);
      // All atoms of the frames take part, so that messages count them as the user does.
      Symmetry symmetry = start.inFrame(context.find(sofi, start));
      Images images =
          moved
              .place()
              .inErrorsOf(
                  () ->
                      within.isEmpty()
                          ? Images.of(symmetry, start.whole(), moved.whole())
                          : Images.of(symmetry, start.whole(), moved.whole(), within.get()));
      if (!images.holdsLargestMove()) {
        throw new TaskException(
            "the atom that moves most is not among those searched; choose --origin and --cutoff so that they take it");
      }
      images.warnings().forEach(text -> context.warn(Message.note("%s", text).at(moved.place())));
      return new ImagesResult(
          symmetry.group(),
          symmetry.group().order(),
          Lazy.species(start.whole()),
          rows(symmetry, images),
          images);
    };
  }

  /** The images of a linear structure come from other operations than those that it lists. */
  private static List<ImagesResult.Image> rows(Symmetry symmetry, Images images) {
    Map<OperationLabel, String> known = new HashMap<>();
    List<String> symbols =
        symmetry.group().isFinite() ? OperationClasses.of(symmetry).symbols() : List.of();
    for (int k = 0; k < symbols.size(); k++) {
      known.put(symmetry.operations().get(k).label(), symbols.get(k));
    }
    return Lazy.view(
        images.operations().size(),
        k -> {
          OperationLabel label = images.operations().get(k).label();

          return new ImagesResult.Image(
              Transform.of(
                  label,
                  known.getOrDefault(label, label.symbol()),
                  images.operations().get(k).matrix()),
              Lazy.list(() -> Lazy.positions(images.structures().get(k))));
        });
  }
}
