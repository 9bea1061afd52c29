package org.sofi.io.internal.output;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.text.LineSource;

/**
 * Reads the output of any {@link Program} in one pass, holding two geometries at most. It gives the
 * last geometry, or each step. A job that did not end gives its last whole geometry, with a
 * warning.
 */
final class OutputScanner implements FormatParser {
  private final Program program;

  /** The last whole geometry, which a repeat may still replace. */
  private @Nullable Printed latest;

  /**
   * A table that may be what is left of a longer one, until a later marker shows that it is not.
   */
  private @Nullable Printed doubtful;

  /** Why a table after the last whole one could not be read. */
  private @Nullable ReadException fault;

  /** The rows that were real atoms in any of the longest tables, and the length of those. */
  private final BitSet realRows = new BitSet();

  private int mostRows;
  private long unreadableLine;
  private boolean hasEnded;
  private boolean hasNoLastLine;
  private boolean hasConverged = true;
  private boolean hadOtherMolecule;
  private Program.Meaning displacement = Program.Meaning.UNDISPLACED;
  private boolean isAtEnd;

  OutputScanner(Program program) {
    this.program = program;
  }

  @Override
  public Evidence detect(FileHead head) {
    return head.phrase(Evidence.Strength.HEADER, program.banners.toArray(String[]::new));
  }

  @Override
  public boolean canResume() {
    return false;
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    while (frame.isEmpty() && !isAtEnd && in.next()) {
      // Zero bytes are common in the output of a job that crashed, and matter only in a table.
      unreadableLine = in.takeFault().isPresent() ? in.number : unreadableLine;
      Program.Marker marker = markerOf(in);
      if (marker == null) {
        continue;
      }
      Program.Reader reader = marker.reader();
      if (doubtful != null) {
        in.pushBack();
        take(doubtful, frame);
      } else if (reader == null) {
        follow(marker.meaning());
      } else if (fault != null && frame.wantsSteps) {
        in.pushBack();
        flush(frame);
      } else if (displacement != Program.Meaning.DISPLACED) {
        read(reader, in, frame);
      }
    }
    if (frame.isEmpty()) {
      finish(frame);
    }
  }

  private Program.@Nullable Marker markerOf(LineSource in) {
    int first = in.first();
    List<Program.Marker> markers = program.markers;
    for (int k = 0; k < markers.size(); k++) {
      Program.Marker marker = markers.get(k);
      if (marker.words().charAt(0) == first && in.startsWithWords(marker.words())) {
        return marker;
      }
    }
    return null;
  }

  private void follow(Program.Meaning meaning) {
    switch (meaning) {
      case JOB_STARTS, JOB_ENDS -> {
        hasEnded = meaning == Program.Meaning.JOB_ENDS;
        hasConverged |= !hasEnded;
        displacement = Program.Meaning.UNDISPLACED;
      }
      case HAS_NO_LAST_LINE -> hasNoLastLine = true;
      case NOT_CONVERGED -> hasConverged = false;
      // Where nothing came before, the first "displacement" is the geometry itself.
      case DISPLACED ->
          displacement = latest == null ? Program.Meaning.DISPLACED_AFTER_NEXT : meaning;
      default -> displacement = meaning;
    }
  }

  private void read(Program.Reader reader, LineSource in, FrameSplitter frame) {
    Printed next;
    try {
      next = reader.apply(in);
    } catch (ReadException e) {
      if (e.getCause() instanceof IOException) {
        throw e;
      }
      fault = e;
      hasEnded = hasNoLastLine;
      return;
    }
    if (next != null && latest != null && !hasEnded && next.isStartOf(latest)) {
      doubtful = next;
    } else if (next != null) {
      take(next, frame);
    }
  }

  private void take(Printed next, FrameSplitter frame) {
    doubtful = null;
    fault = null;
    unreadableLine = 0;
    hasEnded = hasNoLastLine;
    if (displacement == Program.Meaning.DISPLACED_AFTER_NEXT) {
      displacement = Program.Meaning.DISPLACED;
    }
    noteRealRows(next);
    Printed before = latest;
    if (before != null && next.repeats(before)) {
      latest = next.isBetterThan(before) ? next : before;
      return;
    }
    latest = next;
    hadOtherMolecule |= before != null && before.atomCount() != next.atomCount();
    if (before != null && frame.wantsSteps) {
      before.geometry.supplyTo(frame);
    }
  }

  private void noteRealRows(Printed next) {
    if (next.geometry.size() > mostRows) {
      mostRows = next.geometry.size();
      realRows.clear();
    }
    if (next.geometry.size() == mostRows) {
      Arrays.stream(next.atoms()).forEach(realRows::set);
    }
  }

  /** Gives the step that is held, and on the next call the faulty one after it. */
  private void flush(FrameSplitter frame) {
    if (latest != null) {
      latest.geometry.supplyTo(frame);
      latest = null;
    } else if (fault != null) {
      frame.fail(fault);
      fault = null;
    }
  }

  private void finish(FrameSplitter frame) {
    boolean isFirstCall = !isAtEnd;
    isAtEnd = true;
    if (fault != null && (hasEnded || latest == null)) {
      latest = frame.wantsSteps ? latest : null;
    } else if (latest != null) {
      fault = null;
      addWarnings(latest, frame.wantsSteps);
    } else if (isFirstCall) {
      frame.fail(0, "this output of " + program.name + " prints no geometry; " + program.advice);
    }
    flush(frame);
  }

  private void addWarnings(Printed last, boolean wantsSteps) {
    List<String> warnings = last.geometry.warnings;
    long line = last.geometry.line;
    if (!hasEnded) {
      warnings.add(
          "the job did not end normally; this is its last whole geometry, from line " + line);
    }
    if (!hasConverged) {
      warnings.add("the optimisation did not converge");
    }
    if (unreadableLine > 0) {
      warnings.add(
          "line " + unreadableLine + " is binary or too long, and may hide a later geometry");
    }
    if (last.geometry.size() == mostRows && last.atomCount() < realRows.cardinality()) {
      warnings.add(
          "this is only part of a complex: some of its ghosts are atoms earlier in the file;"
              + " give the job's input for the whole");
    }
    if (hadOtherMolecule && !(wantsSteps && hasEnded)) {
      warnings.add(
          "earlier geometries in the file have other numbers of atoms; --frames all reads each");
    }
  }
}
