package org.sofi.spark;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;
import org.sofi.io.Bookmark;
import org.sofi.io.FrameReader;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFiles;
import org.sofi.tasks.input.Source;

/**
 * Frames in a row of one file. A slice is fixed before any task runs, so a task that is run again
 * gives the same rows.
 *
 * @param from where the first frame is, or null for the whole file
 * @param first the index of that frame
 * @param frames how many there are, if this is not the whole file
 * @param isFound whether the file was found in a folder, and may yet prove to be no structure file
 */
record Slice(
    String path, @Nullable Bookmark from, long first, long frames, long bytes, boolean isFound)
    implements Serializable {
  static Slice whole(String path, long bytes, boolean isFound) {
    return new Slice(path, null, 0, 0, bytes, isFound);
  }

  /** Tells whether this is a log or the like in a folder, whose content shows no format. */
  boolean isPassedOver(Configuration hadoop, ReadOptions reading) {
    return isFound
        && !StructureFiles.isTaken(path, reading, name -> HadoopStream.open(name, hadoop));
  }

  /** Returns the slice that goes on through the one after it. */
  Slice through(Slice next) {
    return new Slice(path, from, first, frames + next.frames, bytes + next.bytes, false);
  }

  Source source(Configuration hadoop, ReadOptions reading) {
    Bookmark start = from;
    return start == null
        ? Source.stored(path, name -> HadoopStream.open(name, hadoop))
        : Source.part(path, () -> resume(start, hadoop, reading), first, frames);
  }

  private FrameReader resume(Bookmark start, Configuration hadoop, ReadOptions reading) {
    try {
      return FrameReader.resume(HadoopStream.open(path, hadoop), path, reading, start);
    } catch (IOException | SofiException e) {
      // The file did open before, and one row with an error cannot stand for the slice's frames.
      throw new IllegalStateException(path + " has changed while the job was running", e);
    }
  }
}
