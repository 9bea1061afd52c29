package org.sofi.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.sofi.api.SofiException;
import org.sofi.io.FrameReader;
import org.sofi.io.PendingFrame;
import org.sofi.io.ReadOptions;

/**
 * Divides files among tasks: a large one is cut between frames, and small ones are packed.
 *
 * <p>Text formats cannot be entered at an arbitrary byte without guessing, and a row has to know
 * its frame's index and line. So one task passes over each large file first, and parses nothing.
 */
record Slicer(ReadOptions reading, long taskBytes, int cores) implements Serializable {
  /** Enough tasks for each core that the last one to end holds up little. */
  private static final int TASKS_PER_CORE = 4;

  /** Less text than this is done sooner than a task is started. */
  private static final long LEAST_BYTES = 1 << 20;

  /** About 600,000 atoms: under a minute of local symmetry to do again if an executor is lost. */
  private static final long MOST_BYTES = 32 << 20;

  /** What it costs to open a file, in bytes of text. */
  private static final long OPENING = 16 << 10;

  /** By about this much compression shrinks coordinates. */
  private static final int PACKING = 3;

  static Slicer of(List<Slice> files, ReadOptions reading, Optional<Long> taskBytes, int cores) {
    long share = files.stream().mapToLong(Slicer::cost).sum() / ((long) TASKS_PER_CORE * cores);
    long chosen = Math.max(LEAST_BYTES, Math.min(MOST_BYTES, share));
    return new Slicer(reading, taskBytes.orElse(chosen), cores);
  }

  private static long cost(Slice slice) {
    return OPENING + (slice.from() == null && isPacked(slice) ? PACKING : 1) * slice.bytes();
  }

  private static boolean isPacked(Slice file) {
    return file.path().toLowerCase(Locale.ROOT).matches(".*\\.(t?gz|t?bz2|t?xz|t?zst|zip)");
  }

  boolean isLarge(Slice file) {
    return cost(file) - OPENING > taskBytes;
  }

  /** An archive stays whole, and so does a file that does not open, for its task to report. */
  List<Slice> slices(Slice file, Configuration hadoop) {
    try {
      return file.isPassedOver(hadoop, reading) ? List.of() : cut(file, hadoop);
    } catch (SofiException | IOException e) {
      return List.of(file);
    }
  }

  private List<Slice> cut(Slice file, Configuration hadoop) throws IOException {
    try (FrameReader reader =
        FrameReader.open(HadoopStream.open(file.path(), hadoop), file.path(), reading)) {
      List<Slice> slices = new ArrayList<>();
      while (reader.hasNext()) {
        slices.add(nextSlice(file.path(), reader));
      }
      return !isPacked(file) && reader.resumesBySkipping() ? slices : fewer(slices);
    }
  }

  private Slice nextSlice(String path, FrameReader reader) {
    PendingFrame first = reader.next();
    long frames = 1;
    long bytes = first.bytes();
    for (; bytes < taskBytes && reader.hasNext(); frames++) {
      bytes += reader.next().bytes();
    }
    return new Slice(path, first.bookmark(), first.index(), frames, bytes, false);
  }

  /** A task that cannot seek reads all that is before its slice, so there must be few of them. */
  private List<Slice> fewer(List<Slice> slices) {
    int joined = (slices.size() - 1) / (TASKS_PER_CORE * cores) + 1;
    List<Slice> fewer = new ArrayList<>();
    for (int k = 0; k < slices.size(); k += joined) {
      fewer.add(
          slices.subList(k, Math.min(slices.size(), k + joined)).stream()
              .reduce(Slice::through)
              .orElseThrow());
    }
    return fewer;
  }

  /** Returns the slices of each task. */
  List<List<Slice>> tasks(List<Slice> slices) {
    List<List<Slice>> tasks = new ArrayList<>();
    long load = taskBytes;
    for (Slice slice : slices) {
      if (load >= taskBytes) {
        tasks.add(new ArrayList<>());
        load = 0;
      }
      tasks.get(tasks.size() - 1).add(slice);
      load += cost(slice);
    }
    return tasks;
  }
}
