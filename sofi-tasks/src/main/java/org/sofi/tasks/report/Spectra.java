package org.sofi.tasks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sofi.analysis.CharacterTable;
import org.sofi.analysis.InfiniteTable;
import org.sofi.analysis.Irrep;
import org.sofi.analysis.Vibrations;
import org.sofi.api.Matrix3;
import org.sofi.api.PointGroup;
import org.sofi.api.SofiException;
import org.sofi.api.Symmetry;
import org.sofi.tasks.batch.Context;
import org.sofi.tasks.group.GroupResult;
import org.sofi.tasks.result.Data;

/** The vibrations and the character table, either of which may be {@link Missing}. */
record Spectra(Data vibrations, Data characters) implements Data {
  /** A table grows as the square of its classes. The 366 of D360h take about a megabyte. */
  private static final int MAX_CLASSES = 400;

  private record Counts(List<Count> rows) implements Data {}

  private record Count(String label, int count, int dimension, boolean infrared, boolean raman)
      implements Data {}

  private record Characters(
      PointGroup sample, Matrix3 axes, List<String> classes, List<GroupResult.Row> rows)
      implements Data {}

  static Spectra of(Symmetry symmetry, Context context) {
    try {
      Vibrations vibrations = Vibrations.of(symmetry);
      context.warn(vibrations.warnings());
      return new Spectra(counts(vibrations), characters(vibrations));
    } catch (SofiException e) {
      Missing missing = new Missing("Not computed: " + e.getMessage() + ".");
      return new Spectra(missing, missing);
    }
  }

  private static Counts counts(Vibrations vibrations) {
    List<Count> rows = new ArrayList<>();
    for (Irrep irrep : vibrations.table().irreps()) {
      Integer count = vibrations.counts().get(irrep.label());
      if (count != null) {
        rows.add(
            new Count(
                irrep.label(),
                count,
                irrep.dimension(),
                irrep.isInfraredActive(),
                irrep.isRamanActive()));
      }
    }
    return new Counts(rows);
  }

  private static Data characters(Vibrations vibrations) {
    CharacterTable table = vibrations.table();
    int classes = table.classes().size();
    if (classes > MAX_CLASSES) {
      return new Missing(
          classes + " classes are too many here; run sofi group " + vibrations.group() + ".");
    }
    return new Characters(
        table.sample(),
        vibrations.frame().transpose(),
        InfiniteTable.of(table).map(InfiniteTable::headings).orElseGet(table::headings),
        table.irreps().stream().map(irrep -> row(table, irrep)).toList());
  }

  private static GroupResult.Row row(CharacterTable table, Irrep irrep) {
    List<Double> rounded = irrep.characters().stream().map(x -> Math.round(1e4 * x) / 1e4).toList();
    return GroupResult.Row.of(table, irrep, Optional.of(rounded));
  }
}
