package org.sofi.io.internal.quantum;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.LineSource;

/**
 * Molden's format. The geometry is that of [Atoms], or else of [FR-COORD], or else the last of
 * [GEOMETRIES], which also holds the steps of an optimisation.
 */
public final class MoldenParser implements FormatParser {
  private final LineSource in;
  private final MoldenSections sections;
  private boolean isAmongSteps;
  private boolean isDone;

  /** The number of atoms, if the file states it as Molcas does, or -1. */
  private long count = -1;

  public MoldenParser(LineSource in) {
    this.in = in;
    this.sections = new MoldenSections(in);
  }

  public static boolean isTelltaleHeading(String line) {
    return line.startsWith("[")
        && line.toLowerCase(Locale.ROOT)
            .matches("\\[(molden\\s++format|fr-coord)].*|\\[atoms]\\s*+\\(?a.*");
  }

  @Override
  public void split(LineSource source, FrameSplitter frame) {
    Geometry next = isDone ? null : isAmongSteps ? step() : first(frame);
    isDone = next == null || !isAmongSteps;
    if (next != null) {
      next.supplyTo(frame);
    }
  }

  private @Nullable Geometry first(FrameSplitter frame) {
    Geometry best = null;
    boolean hasAtoms = false;
    while ((!hasAtoms || frame.wantsSteps) && sections.next()) {
      if (sections.name().equals("atoms") || (sections.name().equals("fr-coord") && !hasAtoms)) {
        hasAtoms = sections.name().equals("atoms");
        best = sections.atoms();
        if (hasAtoms && count >= 0 && count != best.size()) {
          throw new ReadException(
              in.source, best.line, FrameBuilder.wrongCount(count, best.size()));
        }
      } else if (sections.name().equals("n_atoms") && sections.nextRow()) {
        count = in.count(0);
      } else if (sections.name().equals("geometries") && sections.argument().contains("xyz")) {
        isAmongSteps = frame.wantsSteps;
        if (isAmongSteps) {
          return step();
        }
        best = best == null ? lastStep() : best;
      }
    }
    return best;
  }

  private @Nullable Geometry lastStep() {
    Geometry last = null;
    for (Geometry next = step(); next != null; next = step()) {
      last = next;
    }
    return last;
  }

  /** A step is a frame of XYZ. */
  private @Nullable Geometry step() {
    if (!sections.nextRow()) {
      return null;
    }
    Geometry geometry = new Geometry(in.source, in.number);
    int count = in.count(0);
    geometry.title = in.next() ? in.text().strip() : "";
    while (geometry.size() < count) {
      if (!sections.nextRow()) {
        throw in.error(FrameBuilder.wrongCount(count, geometry.size()));
      }
      geometry.add(in.fields().word(0), in.vector(1));
    }
    return geometry;
  }
}
