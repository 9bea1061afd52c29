package org.sofi.tasks.report;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sofi.api.NormalModes;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.io.ModeReader;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.Feed;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.labels.LabelOptions;
import org.sofi.tasks.match.MatchOptions;
import org.sofi.tasks.match.MatchResult;
import org.sofi.tasks.match.MatchRule;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.symmetry.Precision;

/** The page of a molecule or cluster, with the modes of its job or a second structure. */
final class StructurePage {
  /** Past this a browser takes seconds for each picture. */
  private static final int MAX_ATOMS = 200_000;

  private record Parts(
      double rounding,
      PointGroup exactGroup,
      int atomsInFile,
      Data ladder,
      Optional<Data> modes,
      Optional<Overlay> match)
      implements Data {}

  private final Options options;
  private final Sofi sofi;
  private final InputPipeline pipeline;

  /** A cutoff takes a fragment of the first structure, which is sought in all of the second. */
  private final InputPipeline secondPipeline;

  private final Optional<MatchRule> matcher;

  StructurePage(Options options) {
    for (Option<?> option : options.given()) {
      boolean isOfMatch = MatchOptions.FIT.contains(option) || MatchOptions.ALL.contains(option);
      if (isOfMatch && !options.has(ReportTask.MATCH)) {
        throw new OptionException(option + " needs --match FILE");
      }
    }
    this.options = options;
    sofi = SearchOptions.sofi(options);
    pipeline =
        new InputPipeline(options, InputPipeline.Extent.FINITE, !options.has(ReportTask.MATCH));
    boolean isFragment = options.has(InputOptions.CUTOFF) && !options.has(InputOptions.PERIODIC);
    secondPipeline = isFragment ? new InputPipeline(options, InputPipeline.Extent.CELL) : pipeline;
    matcher = options.get(ReportTask.MATCH).map(any -> new MatchRule(options));
    Ladder.checkEnd(options, sofi.tolerance());
  }

  Pending<List<Feed.Step<ReportResult>>> read(Source source) {
    Optional<Source> other = options.get(ReportTask.MATCH);
    if (isStandardInput(source) && other.filter(StructurePage::isStandardInput).isPresent()) {
      throw new OptionException("standard input (-) can be read only once");
    }
    // These may name folders, so they stay off the page.
    List<Message> remarks = new ArrayList<>();
    Optional<NormalModes> job = frequencyJob(source, remarks);
    Input input =
        job.map(found -> atomsOf(found, new Place(source.name(), 0)))
            .orElseGet(() -> other.isPresent() ? pipeline.first(source) : pipeline.only(source));
    Optional<Input> second = other.map(secondPipeline::only);
    second.ifPresent(atoms -> remarks.addAll(atoms.warnings()));
    return Feed.Step.item(
        input.place(),
        0,
        context -> {
          context.describe(input);
          ReportResult page = page(input, job, second, context);
          remarks.forEach(context::warn);
          return page;
        });
  }

  private static boolean isStandardInput(Source source) {
    return source.name().equals(Source.STANDARD_INPUT);
  }

  /**
   * Modes belong to all atoms of one geometry, so any choice of atoms or frames leaves them out.
   */
  private Optional<NormalModes> frequencyJob(Source source, List<Message> remarks) {
    boolean isWhole = matcher.isEmpty() && InputOptions.ALL.stream().noneMatch(options::has);
    if (!isWhole || !source.isOnDisk() || !new File(source.name()).isFile()) {
      return Optional.empty();
    }
    try {
      return ModeReader.find(Path.of(source.name()));
    } catch (SofiException e) {
      remarks.add(Message.warning("the modes are left out: %s", Message.of(e)));
      return Optional.empty();
    }
  }

  private Input atomsOf(NormalModes job, Place place) {
    return place.inErrorsOf(
        () -> pipeline.inputs(Input.of(place, "", job.structure())).get(0).get());
  }

  private ReportResult page(
      Input input, Optional<NormalModes> job, Optional<Input> second, Context context) {
    checkSize(input, "--cutoff");
    Symmetry found = context.find(sofi, input);
    Symmetry symmetry =
        job.map(
                given ->
                    LabelOptions.meant(
                        found,
                        options,
                        sofi,
                        input,
                        context,
                        tried -> Modes.areLeftOutOrPure(given, tried)))
            .orElse(found);
    Sticks sticks = Sticks.of(symmetry.structure());
    List<Integer> numbers =
        IntStream.range(0, input.structure().size())
            .mapToObj(atom -> input.indexInFrame(atom) + 1)
            .toList();
    Picture picture = Picture.of(symmetry, numbers, atom -> numbers.get(atom).toString());
    Spectra spectra = Spectra.of(symmetry, context);
    Optional<Data> modes = job.map(given -> Modes.of(given, input.inFrame(symmetry), context));
    Optional<Overlay> overlay =
        second.map(
            atoms -> Overlay.of(fit(input, atoms), options, atoms, symmetry.origin(), sticks));
    Data ladder =
        Ladder.of(
            options,
            context.search(sofi, input),
            context.quietSearch(sofi, input),
            input.structure());
    return Html.of(
        Heading.of(input, context.warnings(), options, sofi),
        picture,
        sticks,
        spectra,
        new Parts(
            picture.found().rounding(),
            Precision.exactGroup(symmetry, sofi, input, context),
            input.whole().size(),
            ladder,
            modes,
            overlay));
  }

  private MatchResult fit(Input first, Input second) {
    return second
        .place()
        .inErrorsOf(
            () -> {
              checkSize(second, "--atoms");
              return matcher.orElseThrow().match(first, second);
            });
  }

  private static void checkSize(Input input, String remedy) {
    int atoms = input.structure().size();
    if (atoms > MAX_ATOMS) {
      throw new TaskException(
          "%s atoms are past a page's limit of %s; take some with " + remedy, atoms, MAX_ATOMS);
    }
  }
}
