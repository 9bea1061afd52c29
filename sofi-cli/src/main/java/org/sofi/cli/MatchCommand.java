package org.sofi.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sofi.cli.run.Command;
import org.sofi.cli.run.Console;
import org.sofi.cli.run.Output;
import org.sofi.cli.run.TaskCommand;
import org.sofi.cli.text.MatchText;
import org.sofi.tasks.match.AllPairsTask;
import org.sofi.tasks.match.MatchTask;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/** Fits frames to a reference, or with {@code --all-pairs} to each other. */
final class MatchCommand implements Command {
  private final Command fit =
      new TaskCommand<>(new MatchTask(), any -> new MatchText())
          .writing(Output.STRUCTURES_BESIDE)
          .taking("A B...", 0, MatchTask.REFERENCE);

  @Override
  public String operands() {
    return fit.operands();
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> all = new ArrayList<>(fit.options());
    all.add(all.indexOf(MatchTask.PAIRS) + 1, AllPairsTask.ALL_PAIRS);
    return all;
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Options options = arguments.options();
    if (!options.has(AllPairsTask.ALL_PAIRS)) {
      fit.run(arguments, console);
      return;
    }
    options.refuseBoth(AllPairsTask.ALL_PAIRS, MatchTask.PAIRS);
    options.refuseBoth(Output.JSON, Output.CSV);
    // The text of the table is CSV already.
    new TaskCommand<>(new AllPairsTask(), any -> MatchText::table)
        .run(
            new Arguments(options.without(Output.CSV), arguments.texts(), arguments.operands()),
            console);
  }
}
