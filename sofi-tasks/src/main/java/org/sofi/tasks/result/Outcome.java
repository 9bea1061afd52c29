package org.sofi.tasks.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Wording;

/**
 * What became of one input: a result with its warnings, or an error.
 *
 * @param input the atoms, if they could be read
 * @param answer the result, unless there is an error
 * @param remarks the warnings, and the notes of what was rightly done
 */
public record Outcome<R extends Result>(
    Place place,
    Optional<Input> input,
    Optional<R> answer,
    List<Message> remarks,
    Optional<Message> error) {
  /**
   * Returns the result.
   *
   * @throws TaskException with the error, if there is none
   */
  public R result() {
    return answer.orElseThrow(() -> new TaskException(error.orElseThrow(), null));
  }

  /** Returns why the result may not be the one meant. */
  public List<Message> warnings() {
    return remarks.isEmpty()
        ? remarks
        : remarks.stream().filter(remark -> remark.kind() != Message.Kind.NOTE).toList();
  }

  /** Returns this outcome with an error in the place of its result. */
  public Outcome<R> failed(Throwable fault) {
    return new Outcome<>(
        place, input, Optional.empty(), remarks, Optional.of(Message.of(fault).at(place)));
  }

  /** Returns the number of atoms that took part, if they could be read. */
  public OptionalInt atoms() {
    if (input.isEmpty()) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        answer.isPresent() ? answer.get().atoms(input.get()) : input.get().structure().size());
  }

  /** Returns the fields that go before those of the result. */
  public Head head() {
    Optional<Input> read = input.filter(any -> error.isEmpty());
    return new Head(
        place.source(),
        place.frame(),
        place.molecule().isPresent() ? Optional.of(place.molecule().getAsInt()) : Optional.empty(),
        atoms(),
        read.map(Input::title));
  }

  /** Returns the fields that go after those of the result. */
  public Tail tail(Wording wording) {
    if (error.isPresent()) {
      return new Tail(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.of(text(error.get(), wording)));
    }
    return new Tail(
        input.flatMap(Input::selection),
        texts(Message.Kind.WARNING, wording),
        texts(Message.Kind.NOTE, wording),
        Optional.empty());
  }

  private Optional<List<String>> texts(Message.Kind kind, Wording wording) {
    if (remarks.isEmpty()) {
      return Optional.empty();
    }
    List<String> texts =
        remarks.stream()
            .filter(remark -> remark.kind() == kind)
            .map(remark -> remark.text(wording))
            .toList();
    return Optional.of(texts).filter(any -> !texts.isEmpty());
  }

  /** An error names its place only if that is another than this outcome's. */
  private String text(Message message, Wording wording) {
    return message.place().equals(place) ? message.text(wording) : message.placed(wording);
  }

  /**
   * Where a result comes from.
   *
   * @param source the file as it was named
   * @param frame the frame's index in the file
   * @param molecule the molecule's index in the frame, if the frame was split
   * @param atoms the number of atoms that took part; null if the frame could not be read
   * @param title the frame's comment
   */
  public record Head(
      String source,
      long frame,
      Optional<Integer> molecule,
      OptionalInt atoms,
      Optional<String> title)
      implements Data {}

  /**
   * What any result may have.
   *
   * @param selectedAtoms the index in the frame of each atom that took part, if some were chosen
   * @param warnings why the result may not be the one meant, if there is a reason
   * @param notes what was done beyond the obvious, if anything
   * @param error why a frame has no result
   */
  public record Tail(
      Optional<List<Integer>> selectedAtoms,
      Optional<List<String>> warnings,
      Optional<List<String>> notes,
      Optional<String> error)
      implements Data {}
}
