package org.sofi.io.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.modes.FrequencyJob;
import org.sofi.io.internal.text.LineSource;

/**
 * Reads the output of any {@link Program} in one pass, holding two geometries at most. It gives the
 * last geometry, or each step. A job that did not end gives its last whole geometry, with a
 * warning.
 */
public final class OutputScanner implements FormatParser {
  private final Program program;
  private final Job job = new Job();

  /**
   * A table that may be what is left of a longer one, until a later marker shows that it is not.
   */
  private @Nullable Printed doubtful;

  /** Why a table after the last whole one could not be read. */
  private @Nullable ReadException fault;

  private long unreadableLine;
  private boolean hasEnded;
  private boolean hasConverged = true;
  private Program.Meaning displacement = Program.Meaning.UNDISPLACED;
  private boolean isAtEnd;

  public OutputScanner(Program program) {
    this.program = program;
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    while (frame.isEmpty() && !isAtEnd && in.next()) {
      // Zero bytes are common in the output of a job that crashed, and matter only in a table.
      unreadableLine = in.takeFault().isPresent() ? in.number : unreadableLine;
      Program.Marker marker = markerOf(in);
      if (marker == null || marker.meaning() == Program.Meaning.MODES) {
        continue;
      }
      if (fault != null && doubtful == null && marker.reader() != null && frame.wantsSteps) {
        in.pushBack();
        flush(frame);
        continue;
      }
      Printed ended = follow(marker, in);
      if (ended != null && frame.wantsSteps) {
        ended.supplyTo(frame);
      }
    }
    if (frame.isEmpty()) {
      finish(frame);
    }
  }

  /** Reads the last set of modes, with the geometry that is printed before it. */
  public Optional<FrequencyJob> modes(LineSource in) {
    boolean printsModes =
        program.markers.stream().anyMatch(marker -> marker.meaning() == Program.Meaning.MODES);
    while (printsModes && in.next()) {
      Program.Marker marker = markerOf(in);
      if (marker != null) {
        if (fault != null && doubtful == null && marker.meaning() == Program.Meaning.MODES) {
          throw fault;
        }
        follow(marker, in);
      }
    }
    return job.modes.last();
  }

  /** Acts on a marker, and returns the step that this brings to an end, if any. */
  private @Nullable Printed follow(Program.Marker marker, LineSource in) {
    Program.Reader reader = marker.reader();
    if (doubtful != null) {
      in.pushBack();
      return take(doubtful);
    }
    if (reader == null) {
      follow(marker.meaning());
      return null;
    }
    return marker.meaning() == Program.Meaning.MODES
        ? reader.apply(in, job)
        : read(marker.words(), reader, in);
  }

  private Program.@Nullable Marker markerOf(LineSource in) {
    int first = in.first();
    List<Program.Marker> markers = program.markers;
    for (int k = 0; k < markers.size(); k++) {
      Program.Marker marker = markers.get(k);
      if (marker.words().charAt(0) == first && in.startsWith(marker.words())) {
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
        job.isNew = !hasEnded;
        if (hasEnded) {
          job.end();
        }
      }
      case FRAGMENT -> job.expectsFragment = true;
      case NOT_CONVERGED -> hasConverged = false;
      // Where nothing came before, the first "displacement" is the geometry itself.
      case DISPLACED ->
          displacement = job.step == null ? Program.Meaning.DISPLACED_AFTER_NEXT : meaning;
      default -> displacement = meaning;
    }
  }

  private @Nullable Printed read(String words, Program.Reader reader, LineSource in) {
    Printed next;
    try {
      next = displacement == Program.Meaning.DISPLACED ? null : reader.apply(in, job);
    } catch (ReadException e) {
      if (e.getCause() instanceof IOException) {
        throw e;
      }
      fault = fault == null ? e : fault;
      hasEnded = job.hasNoLastLine;
      return null;
    }
    if (next == null) {
      return null;
    }
    next.marker = words;
    doubtful = job.step != null && !hasEnded && next.isStartOf(job.step) ? next : null;
    return doubtful == null ? take(next) : null;
  }

  private @Nullable Printed take(Printed next) {
    doubtful = null;
    fault = null;
    unreadableLine = 0;
    hasEnded = job.hasNoLastLine;
    if (displacement == Program.Meaning.DISPLACED_AFTER_NEXT) {
      displacement = Program.Meaning.DISPLACED;
    }
    return job.take(next);
  }

  /** Gives the step that is held, and on the next call the faulty one after it. */
  private void flush(FrameSplitter frame) {
    if (job.step != null) {
      job.step.supplyTo(frame);
      job.step = null;
    } else if (fault != null) {
      frame.fail(fault);
      fault = null;
    }
  }

  private void finish(FrameSplitter frame) {
    boolean isFirstCall = !isAtEnd;
    isAtEnd = true;
    if (fault != null && (hasEnded || job.step == null)) {
      job.step = frame.wantsSteps ? job.step : null;
    } else if (job.step != null) {
      fault = null;
      addWarnings(job.step, frame.wantsSteps);
    } else if (isFirstCall) {
      frame.fail(0, "this output of " + program.name + " prints no geometry; " + program.advice);
    }
    flush(frame);
  }

  private void addWarnings(Printed last, boolean wantsSteps) {
    List<String> warnings = last.warnings;
    long line = last.line;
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
    if (job.hadOtherMolecule && !(wantsSteps && hasEnded)) {
      warnings.add(
          "earlier geometries in the file have other numbers of atoms; --frames all reads each");
    }
  }
}
