package org.sofi.tasks.input;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;
import org.sofi.io.Frame;
import org.sofi.io.FrameReader;
import org.sofi.io.PendingFrame;
import org.sofi.io.ReadOptions;
import org.sofi.io.StructureFile;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;

/**
 * The chosen frames of all sources in turn, unparsed. Each file gives at least one, which fails if
 * the file does. For one thread at a time.
 */
public final class FrameStream implements Iterator<Pending<Frame>>, AutoCloseable {
  private final Iterator<Source> sources;
  private final ReadOptions reading;
  private final Ranges frames;
  private final SourceFiles files;
  private Iterator<Source.Supplied> supplied = Collections.emptyIterator();
  private @Nullable FrameReader reader;
  private @Nullable Pending<Frame> ahead;
  private Place upcoming = Place.NONE;
  private boolean gaveFrame;

  /** If only a part of the file is taken, the index of the frame after it. */
  private OptionalLong partEnd = OptionalLong.empty();

  FrameStream(List<Source> sources, ReadOptions reading, Ranges frames) {
    this.sources = sources.iterator();
    this.reading = reading;
    this.frames = frames;
    this.files = new SourceFiles(reading);
  }

  public SourceFiles files() {
    return files;
  }

  @Override
  public boolean hasNext() {
    for (boolean more = true; more && ahead == null; ) {
      try {
        more = step();
      } catch (SofiException | OutOfMemoryError e) {
        closeReader();
        ahead = Pending.failed(upcoming, e);
      }
    }
    return ahead != null;
  }

  @Override
  public Pending<Frame> next() {
    Pending<Frame> frame = hasNext() ? ahead : null;
    if (frame == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return frame;
  }

  /** Takes the next frame, file or source, and returns whether there was one. */
  private boolean step() {
    if (supplied.hasNext()) {
      Source.Supplied frame = supplied.next();
      ahead = new Pending<>(take(), frame.bytes(), () -> withMasses(frame.frame().get()));
    } else if (reader != null) {
      advance(reader);
    } else {
      Optional<StructureFile> file = files.next();
      if (file.isPresent()) {
        upcoming = new Place(file.get().name(), 0);
        gaveFrame = false;
        reader = file.get().open();
      } else if (sources.hasNext()) {
        enter(sources.next());
      } else {
        return false;
      }
    }
    return true;
  }

  private void enter(Source source) {
    upcoming = new Place(source.name(), 0);
    partEnd = OptionalLong.empty();
    if (source.part.isPresent()) {
      Source.Part part = source.part.get();
      upcoming = new Place(source.name(), part.first());
      partEnd = OptionalLong.of(part.end());
      gaveFrame = frames.startsBy(part.first());
      reader = part.reader().get();
    } else if (source.frames.isEmpty()) {
      files.enter(source);
    } else {
      supplied = source.frames.get().iterator();
    }
  }

  /** Masses tell atoms in memory apart by the rule of the readers. */
  private Frame withMasses(Frame frame) {
    return new Frame(
        frame.source(),
        frame.index(),
        frame.line(),
        frame.title(),
        reading.applyMasses(frame.structure()),
        frame.warnings(),
        frame.notes(),
        frame.statedEnergy(),
        frame.original());
  }

  private Place take() {
    Place place = upcoming;
    upcoming = new Place(place.source(), place.frame() + 1);
    return place;
  }

  /** Finds the file's next chosen frame, or closes the file. */
  private void advance(FrameReader file) {
    PendingFrame skipped = null;
    while (frames.goesPast(upcoming.frame()) && file.hasNext()) {
      if (upcoming.frame() == partEnd.orElse(-1)) {
        closeReader();
        return;
      }
      PendingFrame frame = file.next();
      Place place = take().withLine(frame.line());
      if (frames.contains(place.frame() + 1) || (frames.hasLast() && !file.hasNext())) {
        ahead = new Pending<>(place, frame.bytes(), frame::parse);
        gaveFrame = true;
        return;
      }
      skipped = frame;
    }
    closeReader();
    if (frames.goesPast(upcoming.frame()) && upcoming.frame() < partEnd.orElse(-1)) {
      throw new IllegalStateException(upcoming.source() + " has changed while the job was running");
    }
    if (skipped != null) {
      // If the file broke off in a frame that was skipped, chosen frames may be lost behind it.
      String count = Text.count(upcoming.frame(), "frame");
      upcoming = new Place(upcoming.source(), skipped.index());
      skipped.parse();
      if (!gaveFrame) {
        throw new TaskException("%s: --frames chooses none of its %s", upcoming.source(), count);
      }
    }
  }

  @Override
  public void close() {
    closeReader();
    files.close();
  }

  private void closeReader() {
    FrameReader open = reader;
    reader = null;
    if (open != null) {
      open.close();
    }
  }
}
