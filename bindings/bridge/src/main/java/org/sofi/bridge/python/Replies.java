package org.sofi.bridge.python;

import static org.sofi.bridge.python.Pickler.DICT;
import static org.sofi.bridge.python.Pickler.TUPLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.sofi.tasks.batch.Listener;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.match.MatchResult;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;
import org.sofi.tasks.symmetry.FindResult;
import org.sofi.tasks.symmetry.LocalResult;

/** Turns the outcomes and messages of a batch into the tuples that {@code _run.py} describes. */
final class Replies<R extends Result> implements Listener<R> {
  /** A long trajectory may have another warning for every frame. Each result still has its own. */
  private static final int MAX_WARNINGS = 100;

  /** Enough for the result of a small molecule. */
  private static final int USUAL_BYTES = 2048;

  private final PythonWording wording;
  private final boolean isBrief;
  private final Consumer<List<Pickler>> sink;
  private final Set<String> warned = new HashSet<>();
  private List<Pickler> delivered = new ArrayList<>();

  Replies(PythonWording wording, boolean isBrief, Consumer<List<Pickler>> sink) {
    this.wording = wording;
    this.isBrief = isBrief;
    this.sink = sink;
  }

  static Pickler of(String kind, String text) {
    return new Pickler(64).open().text(kind).text(text).close(TUPLE);
  }

  static Pickler of(Message message, PythonWording wording) {
    return of(message.kind().name(), wording.placed(message));
  }

  @Override
  public Delivery accept(Outcome<R> outcome) {
    Pickler reply = new Pickler(USUAL_BYTES);
    write(outcome, new Values(reply));
    List<Message> warnings = outcome.warnings();
    return () -> {
      for (Message warning : warnings) {
        if (warned.size() < MAX_WARNINGS && warned.add(warning.text(wording))) {
          delivered.add(of(warning, wording));
        }
      }
      delivered.add(reply);
    };
  }

  private void write(Outcome<R> outcome, Values values) {
    Pickler out = values.out();
    Place place = outcome.place();
    Result result = outcome.answer().orElse(null);
    long index = wording.indexOf(place);
    out.open().text(outcome.error().map(error -> error.kind().name()).orElse("RESULT"));
    if (result instanceof FindResult found) {
      out.text(found.group().name());
    } else if (result instanceof MatchResult match) {
      out.number(match.rmsd());
    } else {
      out.text(outcome.error().map(wording::placed).orElse(""));
    }
    out.text(index < 0 ? place.source() : "").integer(index < 0 ? place.frame() : index);
    values.value(place.molecule());
    out.text(outcome.input().map(Input::title).orElse(""));
    out.truth(outcome.input().filter(Input::isPart).isPresent());
    out.deferred(() -> writeFields(outcome, values)).close(TUPLE);
  }

  private void writeFields(Outcome<R> outcome, Values values) {
    values.out().open();
    if (isBrief && outcome.answer().orElse(null) instanceof FindResult found) {
      Answers.writeBriefly(values, found);
    } else if (!(isBrief && outcome.answer().orElse(null) instanceof MatchResult)) {
      if (!outcome.place().equals(Place.NONE)) {
        values.fields(outcome.head());
      }
      if (isBrief && outcome.answer().orElse(null) instanceof LocalResult local) {
        Answers.writeBriefly(values, local);
      } else {
        outcome.answer().ifPresent(result -> Answers.write(values, result, outcome.input()));
      }
    }
    values.fields(outcome.tail(wording));
    values.out().close(DICT);
  }

  @Override
  public void flush() {
    sink.accept(delivered);
    delivered = new ArrayList<>();
  }

  @Override
  public void tell(Message message) {
    sink.accept(List.of(of(message, wording)));
  }
}
