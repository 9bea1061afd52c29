package org.sofi.tasks.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sofi.api.Origin;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.MessageLogger;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/** What an analysis of one input can tell besides its result, and the threads that it may use. */
public final class Context {
  private final Place place;
  private final Job<?> job;
  private final boolean isAlone;
  private final Consumer<Message> atOnce;
  private final List<Message> warnings = new ArrayList<>(0);
  private Optional<Input> input = Optional.empty();

  Context(Place place, Job<?> job, boolean isAlone, Consumer<Message> atOnce) {
    this.place = place;
    this.job = job;
    this.isAlone = isAlone;
    this.atOnce = atOnce;
  }

  public Place place() {
    return place;
  }

  /** Records which atoms the outcome is about, and takes over their warnings. */
  public void describe(Input atoms) {
    input = Optional.of(atoms);
    atoms.warnings().forEach(this::warn);
  }

  /** Adds a warning, or a note of what was rightly done. */
  public void warn(Message warning) {
    Message placed = warning.at(place);
    if (!warnings.contains(placed)) {
      warnings.add(placed);
    }
  }

  /** Adds the warnings of a library's result. */
  public void warn(List<String> texts) {
    for (String text : texts) {
      warn(Message.warning("%s", text));
    }
  }

  /** Returns the warnings and notes so far. */
  public List<Message> warnings() {
    return List.copyOf(warnings);
  }

  /** Tells whether the batch has no other input to keep its threads busy. */
  public boolean isAlone() {
    return isAlone;
  }

  /** Returns the number of threads of the whole batch. */
  public int threads() {
    return job.threads;
  }

  /**
   * Returns a search about an input's origin and on its scale, which logs to the batch's listener.
   */
  public Sofi search(Sofi sofi, Input atoms) {
    return search(
        sofi, atoms, job.isVerbose ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING);
  }

  private Sofi search(Sofi sofi, Input atoms, System.Logger.Level threshold) {
    Sofi.Builder builder = sofi.toBuilder().logger(new MessageLogger(threshold, place, atOnce));
    if (!job.hasTolerance && atoms.scale() != 1) {
      builder.tolerance(sofi.tolerance() / Math.rint(1 / atoms.scale()));
    }
    atoms.origin().ifPresent(point -> builder.origin(Origin.point(point)));
    return builder.build();
  }

  /** As {@link #search}, for a hint or a check, of which even {@code --verbose} tells nothing. */
  public Sofi quietSearch(Sofi sofi, Input atoms) {
    return search(sofi, atoms, System.Logger.Level.WARNING);
  }

  /** Finds the group of an input, and takes over the warnings. */
  public Symmetry find(Sofi sofi, Input atoms) {
    Symmetry symmetry = search(sofi, atoms).find(atoms.structure());
    warn(symmetry.warnings());
    return symmetry;
  }

  <R extends Result> Outcome<R> outcome(Optional<R> result) {
    return new Outcome<>(place, input, result, List.copyOf(warnings), Optional.empty());
  }
}
