package org.sofi.tasks.uses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sofi.analysis.uses.Displacements;
import org.sofi.api.Elements;
import org.sofi.api.PointGroup;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.labels.LabelOptions;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;
import org.sofi.tasks.result.Lazy;
import org.sofi.tasks.uses.DisplaceResult.Displacement;
import org.sofi.tasks.uses.DisplaceResult.Representation;

/** Gives only the displaced structures that a Hessian by finite differences needs. */
public final class DisplaceTask extends FrameTask<DisplaceResult> {
  private static final double DEFAULT_STEP = 0.01;

  /**
   * The share of the usual tolerance that applies by default. The atoms move onto the group, and at
   * the usual tolerance that would take a Jahn–Teller minimum up to its saddle point.
   */
  private static final double STRICTER = 0.2;

  public static final Option<Double> STEP =
      Option.number("step", "D", "The length of each displacement (default: 0.01).");

  public DisplaceTask() {
    super(
        "displace",
        DisplaceResult.class,
        List.of(STEP, LabelOptions.GROUP),
        SearchOptions.ALL,
        InputOptions.SPHERE);
  }

  @Override
  protected Analysis<DisplaceResult> analysis(Options options, InputPipeline pipeline) {
    Sofi sofi = SearchOptions.sofi(options);
    double step = options.get(STEP).orElse(DEFAULT_STEP);
    if (!(step > 0 && Double.isFinite(step))) {
      throw new OptionException("--step: expected a length above 0, found %s", step);
    }
    return (input, context) -> {
      if (!input.isPart() && input.structure().size() < input.whole().size()) {
        throw new TaskException(
            "a Hessian needs the symmetry of all %s atoms, and the options leave %s",
            input.whole().size(), input.structure().size());
      }
      Symmetry symmetry = context.find(sofi, input);
      if (!options.has(SearchOptions.TOLERANCE) && !options.has(LabelOptions.GROUP)) {
        symmetry = stricter(symmetry, context.quietSearch(sofi, input), context);
      }
      PointGroup group = options.get(LabelOptions.GROUP).orElse(symmetry.group());
      return result(
          group,
          new Displacements(symmetry, group),
          options.has(STEP) ? step : step * input.scale());
    };
  }

  private static Symmetry stricter(Symmetry usual, Sofi sofi, Context context) {
    double tolerance = STRICTER * usual.tolerance();
    Symmetry strict = sofi.toBuilder().tolerance(tolerance).build().find(usual.structure());
    if (!strict.group().equals(usual.group())) {
      context.warn(
          Message.note(
              "%s holds only roughly, so %s is used; if the rest is noise, --tolerance %s saves displacements",
              usual.group(), strict.group(), Text.brief(usual.tolerance())));
    }
    return strict;
  }

  private static DisplaceResult result(PointGroup group, Displacements plan, double step) {
    List<Displacement> displacements = new ArrayList<>();
    for (Displacements.Move move : plan.moves()) {
      displacements.add(
          new Displacement(
              move.atom(), move.direction().times(step), () -> plan.displaced(move, step)));
    }
    List<Representation> irreps = new ArrayList<>();
    plan.irreps()
        .forEach(
            (label, row) ->
                irreps.add(
                    new Representation(
                        label,
                        Lazy.view(plan.matrices().size(), row::character),
                        row.isInfraredActive(),
                        row.isRamanActive())));
    Structure exact = plan.structure();
    return new DisplaceResult(
        group,
        group.order(),
        step,
        Lazy.species(exact),
        masses(exact),
        Lazy.positions(exact),
        displacements,
        plan.matrices(),
        plan.permutations(),
        irreps);
  }

  private static Optional<List<Double>> masses(Structure atoms) {
    List<Double> usual =
        Lazy.species(atoms).stream().map(name -> Elements.mass(name).orElse(0)).toList();
    List<Double> stated =
        atoms.numbers().getOrDefault("masses", atoms.numbers().getOrDefault("mass", usual));
    return Optional.of(stated).filter(masses -> Collections.min(masses) > 0);
  }
}
