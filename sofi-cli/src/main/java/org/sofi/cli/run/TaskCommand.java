package org.sofi.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sofi.api.SofiException;
import org.sofi.io.Format;
import org.sofi.tasks.batch.Batch;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Result;

/** A command that runs a task. It is set up once, by the methods that return it. */
public final class TaskCommand<R extends Result> implements Command {
  private static final Option<Boolean> NO_PROGRESS =
      Option.flag("no-progress", "Show no progress bar on a terminal.");

  private final Task<R> task;
  private final Function<Options, View<R>> views;
  private final List<Option<?>> ownOptions = new ArrayList<>();
  private Output output = Output.REPORT;
  private Predicate<Options> hasStructures = any -> true;
  private String operands = "FILE...";
  private Optional<Option<?>> operandOption = Optional.empty();
  private int operandIndex;
  private boolean hasValues;

  /** Takes what makes the view for one run. */
  public TaskCommand(Task<R> task, Function<Options, View<R>> views) {
    this.task = task;
    this.views = views;
  }

  /** Adds an option that only the view reads. */
  public TaskCommand<R> withOption(Option<?> option) {
    ownOptions.add(option);
    return this;
  }

  public TaskCommand<R> writing(Output kind) {
    output = kind;
    return this;
  }

  /** As {@link #writing(Output)} for some calls. In the others, {@code -o} gets the report. */
  public TaskCommand<R> writing(Output kind, Predicate<Options> when) {
    hasStructures = when;
    return writing(kind);
  }

  /** Says that the result is among the atoms' values, which only XYZ can hold. */
  public TaskCommand<R> withAtomValues() {
    hasValues = true;
    return this;
  }

  private Output output(Options options) {
    return hasStructures.test(options) ? output : Output.REPORT;
  }

  /** Names the operands, which are the task's sources. */
  public TaskCommand<R> taking(String names) {
    operands = names;
    return this;
  }

  /** Names the operands, of which one is the value of an option of the task. */
  public TaskCommand<R> taking(String names, int index, Option<?> option) {
    operandIndex = index;
    operandOption = Optional.of(option);
    return taking(names);
  }

  @Override
  public String operands() {
    return operands;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> all = new ArrayList<>(output == Output.PAGE ? List.of() : List.of(Output.JSON));
    all.addAll(task.columns().isEmpty() ? List.of() : List.of(Output.CSV));
    all.addAll(ownOptions);
    all.add(output(Options.NONE).option());
    all.addAll(task.options());
    all.add(NO_PROGRESS);
    operandOption.ifPresent(all::remove);
    return all;
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    checkOperands(arguments);
    List<String> names = new ArrayList<>(arguments.operands());
    Options given = arguments.options();
    if (operandOption.isPresent() && operandIndex < names.size()) {
      given = given.withText(operandOption.get(), names.remove(operandIndex));
    }
    List<Source> sources = names.stream().map(name -> console.resolve(Source.file(name))).toList();
    Options options = given.replacing(Source.class, console::resolve);
    check(options, console);
    View<R> view = views.apply(options);
    Job<R> job = task.with(options.only(task.options()));
    Output.write(
        options,
        sources,
        console,
        out -> run(job.on(sources), sources, options, view, out, console));
  }

  private void check(Options options, Console console) {
    options.refuseBoth(Output.JSON, Output.CSV);
    for (Option<?> ofText : ownOptions) {
      options.refuseBoth(ofText, Output.JSON);
      options.refuseBoth(ofText, Output.CSV);
    }
    if (output == Output.PAGE
        && !options.has(Output.FILE)
        && console.screen() == Console.Screen.ALL) {
      throw new OptionException("name the page with -o PAGE.html");
    }
    if (output(options).takesStructures(options)
        && Output.structureWriter(options).format() != Format.XYZ
        && hasValues) {
      throw new OptionException(
          "-o %s cannot hold a result for each atom; write a file named .xyz",
          options.get(Output.FILE).orElseThrow());
    }
  }

  private void run(
      Batch<R> batch,
      List<Source> sources,
      Options options,
      View<R> view,
      OutputStream out,
      Console console)
      throws IOException {
    Printer<R> printer = new Printer<>(task, options, view, output(options), out, console);
    try (Progress progress = new Progress(console, batch, sources)) {
      if (!options.has(NO_PROGRESS) && console.screen() != Console.Screen.NONE) {
        progress.start();
      }
      batch.run(printer);
    }
    printer.end();
    if (batch.failed() == batch.done() && Output.file(options).isPresent()) {
      throw new SofiException("there is no result, so the output file is not written");
    }
  }
}
