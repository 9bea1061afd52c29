package org.sofi.tasks.match;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.sofi.api.Chain;
import org.sofi.io.Biomolecule;
import org.sofi.io.Format;
import org.sofi.match.assembly.Assembly;
import org.sofi.match.assembly.AssemblySearch;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FileTask;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/** Finds the group and stoichiometry of the chains in a PDB or mmCIF file. */
public final class AssemblyTask extends FileTask<Biomolecule, AssemblyResult> {
  public static final Option<String> BUILD =
      Option.text(
          "build",
          "N",
          "First build the file's biological assembly N (default: the chains as given).");
  public static final Option<Boolean> ALL_MODELS =
      Option.flag("all-models", "Take the chains of all models together, as a .pdb1 file needs.");
  public static final Option<Boolean> NO_NCS =
      Option.flag(
          "no-ncs",
          "Take only the chains that are listed, and not the copies that MTRIX or struct_ncs_oper stand for.");
  public static final Option<Double> WITHIN =
      Option.number(
          "within",
          "RMSD",
          "The largest RMSD that a rotation may leave between chains, in Å (default: 7).");

  public static final List<Option<?>> OPTIONS = List.of(BUILD, ALL_MODELS, NO_NCS, WITHIN);

  public AssemblyTask() {
    super("assembly", "chains", AssemblyResult.class, OPTIONS);
  }

  @Override
  protected Optional<Biomolecule> read(InputStream in, String name, boolean isInFolder) {
    boolean isEntry =
        Format.ofFileName(name).filter(Set.of(Format.PDB, Format.MMCIF)::contains).isPresent();
    return isInFolder && !isEntry ? Optional.empty() : Optional.of(Biomolecule.read(in, name));
  }

  @Override
  protected BiFunction<Biomolecule, Context, AssemblyResult> analysis(Options options) {
    options.refuseBoth(BUILD, ALL_MODELS);
    AssemblySearch search =
        WITHIN.check(
            () -> AssemblySearch.within(options.get(WITHIN).orElse(AssemblySearch.DEFAULT_RMSD)));
    boolean allModels = options.has(ALL_MODELS);
    return (entry, context) -> {
      Supplier<List<Chain>> firstModel = options.has(NO_NCS) ? entry::listedChains : entry::chains;
      List<Chain> chains =
          options
              .get(BUILD)
              .map(entry::build)
              .orElseGet(allModels ? entry::chainsOfAllModels : firstModel);
      Assembly assembly = search.find(chains);
      context.describe(Input.of(context.place(), entry.title(), assembly.symmetry().structure()));
      context.warn(entry.warnings());
      if (entry.models() > 1 && !allModels) {
        context.warn(
            Message.note(
                "took the first of %s models; if they are parts of one assembly, give --all-models",
                entry.models()));
      }
      return AssemblyResult.of(
          assembly,
          chains.size(),
          allModels || options.has(BUILD) ? List.of() : entry.assemblies());
    };
  }
}
