package org.sofi.tasks.labels;

import java.util.List;
import org.sofi.analysis.labels.Salcs;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.batch.Analysis;
import org.sofi.tasks.batch.FrameTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.SearchOptions;

/** Combines the atomic orbitals of any structure by symmetry. */
public final class SalcsTask extends FrameTask<SalcsResult> {
  public static final Option<String> SHELLS =
      Option.text(
          "salcs",
          "SHELLS",
          "Give the symmetry-adapted combinations of these shells on every atom, as in s,p,d (default: label the file's orbitals).");

  public SalcsTask() {
    super("salcs", SalcsResult.class, List.of(SHELLS), LabelOptions.ALL);
  }

  @Override
  protected Analysis<SalcsResult> analysis(Options options, InputPipeline pipeline) {
    String shells =
        options.get(SHELLS).orElseThrow(() -> new OptionException("--salcs SHELLS is needed"));
    SHELLS.check(() -> Salcs.momenta(shells));
    Sofi sofi = SearchOptions.sofi(options);
    return (input, context) -> {
      Symmetry symmetry = context.find(sofi, input);
      Salcs salcs =
          Salcs.of(symmetry, shells, options.get(LabelOptions.GROUP).orElse(symmetry.group()));
      return new SalcsResult(
          salcs.group(),
          salcs.group().order(),
          salcs.counts(),
          salcs.combinations().stream().map(each -> row(each, input)).toList(),
          salcs.frame().transpose());
    };
  }

  private static SalcsResult.Salc row(Salcs.Combination each, Input input) {
    List<SalcsResult.Term> terms =
        each.terms().stream()
            .map(
                term ->
                    new SalcsResult.Term(
                        input.indexInFrame(term.atom()), term.orbital(), term.coefficient()))
            .toList();
    return new SalcsResult.Salc(
        each.label(), each.shell(), each.set(), each.partner(), terms, each);
  }
}
