package org.sofi.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sofi.io.Format;
import org.sofi.io.StructureWriter;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.batch.Listener;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Csv;
import org.sofi.tasks.result.Json;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/** Writes each outcome's report and structures, with its messages beside it on standard error. */
final class Printer<R extends Result> implements Listener<R> {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Task<R> task;
  private final Options options;
  private final View<R> view;
  private final Console console;
  private final boolean isText;
  private final boolean summarises;
  private final Optional<OutputStream> report;
  private final Optional<OutputStream> structures;
  private final StructureWriter file;
  private Optional<Csv> table = Optional.empty();
  private boolean isSingle;

  Printer(
      Task<R> task,
      Options options,
      View<R> view,
      Output output,
      OutputStream out,
      Console console) {
    this.task = task;
    this.options = options;
    this.view = view;
    this.console = console;
    isText = !options.has(Output.JSON) && !options.has(Output.CSV);
    summarises = isText && output == Output.STRUCTURES;
    Optional<OutputStream> buffered = Optional.of(new BufferedOutputStream(out, BUFFER_BYTES));
    structures = buffered.filter(any -> output.takesStructures(options));
    file = Output.structureWriter(structures.isPresent() ? options : Options.NONE);
    if (structures.isEmpty()) {
      report = buffered;
    } else if (Output.file(options).isPresent() && !summarises) {
      report = Optional.of(new BufferedOutputStream(console.outBesideFile(), BUFFER_BYTES));
    } else {
      report = Optional.empty();
    }
  }

  @Override
  public void begin(boolean single) throws IOException {
    isSingle = single;
    table = options.get(Output.CSV).map(given -> new Csv(task.columns()));
    print(table.map(Csv::heading).orElse(isText && !single ? view.heading() : ""));
  }

  @Override
  public Delivery accept(Outcome<R> outcome) throws IOException {
    boolean hasResult = outcome.answer().isPresent();
    Supplier<String> before = hasResult && isText ? view.inTurn(outcome) : () -> "";
    if (hasResult && !outcome.result().isListed()) {
      return () -> print(before.get());
    }
    Delivery lines = Draft.of(report, out -> writeReport(outcome, out));
    Delivery frames = hasResult && structures.isPresent() ? frames(outcome) : () -> {};
    // Thousands of deliveries wait at a time, so they hold on to no result.
    Optional<Message> error = outcome.error();
    List<Message> remarks = outcome.remarks();
    String summary = hasResult && summarises && isSingle ? view.sheet(outcome) : "";
    return () -> {
      if (error.isPresent()) {
        show(error.get());
      }
      print(before.get());
      lines.run();
      frames.run();
      for (Message remark : remarks) {
        show(remark);
      }
      if (!summary.isEmpty()) {
        console.note(summary);
      }
    };
  }

  private void writeReport(Outcome<R> outcome, OutputStream out) throws IOException {
    if (table.isPresent()) {
      out.write(table.get().rows(outcome).getBytes(UTF_8));
    } else if (!isText && (outcome.answer().isPresent() || !outcome.place().equals(Place.NONE))) {
      Json.write(outcome, Wording.COMMAND, out);
    } else if (isText && outcome.answer().isPresent()) {
      out.write((isSingle ? view.sheet(outcome) : view.row(outcome)).getBytes(UTF_8));
    }
  }

  /** XYZ is formatted ahead. The other formats depend on the frames before. */
  private Delivery frames(Outcome<R> outcome) throws IOException {
    if (file.format() != Format.XYZ && outcome.input().orElseThrow().scale() != 1) {
      throw new TaskException(
          "this format holds ångström, and the atoms are too close for that; give --unit NAME, or write XYZ");
    }
    return file.format() == Format.XYZ
        ? Draft.of(structures, out -> writeStructures(outcome, out))
        : () -> writeStructures(outcome, structures.orElseThrow());
  }

  private void writeStructures(Outcome<?> outcome, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    for (XyzWriter frame : outcome.result().structures(outcome.input().orElseThrow())) {
      file.write(frame, text);
    }
    text.flush();
  }

  /** A message stands at its frame for those who read both streams on one screen. */
  private void show(Message message) throws IOException {
    if (console.wouldShow(message)) {
      flush();
      console.tell(message);
    }
  }

  private void print(String text) throws IOException {
    if (report.isPresent() && !text.isEmpty()) {
      report.get().write(text.getBytes(UTF_8));
    }
  }

  @Override
  public void flush() throws IOException {
    for (Optional<OutputStream> stream : List.of(report, structures)) {
      if (stream.isPresent()) {
        stream.get().flush();
      }
    }
  }

  @Override
  public void tell(Message message) {
    console.tell(message);
  }

  /** Writes what follows the last outcome. With no room for a report, it goes to standard error. */
  void end() throws IOException {
    if (structures.isPresent()) {
      StringBuilder rest = new StringBuilder();
      file.finish(rest);
      structures.get().write(rest.toString().getBytes(UTF_8));
    }
    String text = isText ? view.end() : "";
    print(text);
    flush();
    if (report.isEmpty()) {
      text.lines().filter(line -> !line.isEmpty()).forEach(console::note);
    }
    (isText ? view.notes() : List.<String>of()).forEach(console::note);
  }
}
