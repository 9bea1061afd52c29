package org.sofi.tasks.labels;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sofi.analysis.labels.OrbitalLabels;
import org.sofi.api.MolecularOrbitals;
import org.sofi.api.Symmetry;
import org.sofi.io.OrbitalReader;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.batch.FileTask;
import org.sofi.tasks.options.Options;

/** Labels each orbital of a Molden or fchk file. */
public final class OrbitalsTask extends FileTask<MolecularOrbitals, OrbitalsResult> {
  public OrbitalsTask() {
    super(
        "orbitals", "orbitals", OrbitalsResult.class, List.of(LabelAxes.OPTION), LabelOptions.ALL);
  }

  @Override
  protected Optional<MolecularOrbitals> read(InputStream in, String name, boolean isInFolder) {
    return isInFolder ? OrbitalReader.find(in, name) : Optional.of(OrbitalReader.read(in, name));
  }

  @Override
  protected BiFunction<MolecularOrbitals, Context, OrbitalsResult> analysis(Options options) {
    LabelOptions.Search search = LabelOptions.search(options);
    return (job, context) -> {
      Symmetry symmetry =
          search.apply(job.structure(), context, tried -> OrbitalLabels.of(job, tried).arePure());
      OrbitalLabels labels =
          OrbitalLabels.of(job, symmetry, options.get(LabelOptions.GROUP).orElse(symmetry.group()));
      if (LabelAxes.areOfInput(options)) {
        labels = labels.onInputAxes();
        LabelAxes.check(labels.frame(), labels.group(), context);
      }
      context.warn(job.warnings());
      context.warn(labels.warnings());
      return OrbitalsResult.of(labels);
    };
  }
}
