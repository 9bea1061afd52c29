package org.sofi.tasks.message;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;

/**
 * Where a structure comes from.
 *
 * @param source the file as the user named it, or the name of a list of structures in memory
 * @param frame the frame's index in the source, from 0
 * @param line the line on which the frame starts, from 1; 0 if that is not known
 * @param molecule the index of a molecule in the frame, if the frame is split into them
 */
public record Place(String source, long frame, long line, OptionalInt molecule) {
  /** The place of what concerns no structure. */
  public static final Place NONE = new Place("", 0);

  public Place(String source, long frame) {
    this(source, frame, 0, OptionalInt.empty());
  }

  public Place withLine(long first) {
    return new Place(source, frame, first, molecule);
  }

  public Place withMolecule(int index) {
    return new Place(source, frame, line, OptionalInt.of(index));
  }

  /** Does some work, and gives its error this place if it has none. */
  public <T> T inErrorsOf(Supplier<T> work) {
    try {
      return work.get();
    } catch (SofiException e) {
      throw new TaskException(Message.of(e).at(this), e);
    }
  }

  /** Ignores the line. A generated method would also take longer to link than a small search. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place that
        && frame == that.frame
        && source.equals(that.source)
        && molecule.equals(that.molecule);
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, frame, molecule);
  }

  @Override
  public String toString() {
    return source
        + ", frame "
        + (frame + 1)
        + (molecule.isPresent() ? ", molecule " + (molecule.getAsInt() + 1) : "");
  }
}
