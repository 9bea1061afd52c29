package org.sofi.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.sofi.cli.run.Command;
import org.sofi.cli.run.Console;
import org.sofi.cli.run.TaskCommand;
import org.sofi.cli.text.OrbitalsText;
import org.sofi.cli.text.SalcsText;
import org.sofi.tasks.labels.LabelAxes;
import org.sofi.tasks.labels.OrbitalsTask;
import org.sofi.tasks.labels.SalcsTask;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;

/**
 * Labels a file's orbitals, or with {@code --salcs} combines the atomic orbitals of a structure.
 */
final class OrbitalsCommand implements Command {
  private final Command labels = new TaskCommand<>(new OrbitalsTask(), any -> new OrbitalsText());
  private final Command salcs = new TaskCommand<>(new SalcsTask(), any -> new SalcsText());

  @Override
  public String operands() {
    return labels.operands();
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(salcs.options().stream(), Stream.of(LabelAxes.OPTION)).toList();
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    arguments.options().refuseBoth(SalcsTask.SHELLS, LabelAxes.OPTION);
    Command chosen = arguments.options().has(SalcsTask.SHELLS) ? salcs : labels;
    for (Option<?> option : arguments.options().given()) {
      if (!chosen.options().contains(option)) {
        throw new OptionException(
            option + " needs --salcs: a file's orbitals belong to all of its atoms");
      }
    }
    chosen.run(arguments, console);
  }
}
