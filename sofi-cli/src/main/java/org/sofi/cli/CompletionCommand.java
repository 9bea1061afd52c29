package org.sofi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.sofi.cli.run.Command;
import org.sofi.cli.run.Console;
import org.sofi.cli.run.Output;
import org.sofi.io.Format;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;

/** Prints the script that completes commands and options in bash and zsh. */
final class CompletionCommand implements Command {
  private static final String SCRIPT =
      """
      # Completes the commands and options of sofi. Other words are completed as file names.
      _complete_sofi() {
        local word=${COMP_WORDS[COMP_CWORD]} choices=
        if ((COMP_CWORD == 1)); then
          choices='%s'
        elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == --format ]]; then
          choices='%s'
        elif [[ $word == -* ]]; then
          case ${COMP_WORDS[1]} in
      %s    esac
        fi
        COMPREPLY=($(compgen -W "$choices" -- "$word"))
      }
      [ -z "${ZSH_VERSION:-}" ] || { autoload -U +X bashcompinit && bashcompinit; }
      complete -o default -F _complete_sofi sofi
      """;

  @Override
  public List<Option<?>> options() {
    return List.of(Output.FILE);
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    checkOperands(arguments);
    StringBuilder cases = new StringBuilder();
    for (String name : Commands.names()) {
      cases
          .append("      ")
          .append(name)
          .append(") choices='")
          .append(words(Commands.named(name).options()))
          .append(" --help' ;;\n");
    }
    String script =
        SCRIPT.formatted(words(Commands.names()), words(List.of(Format.values())), cases);
    Output.write(arguments.options(), List.of(), console, out -> out.write(script.getBytes(UTF_8)));
  }

  private static String words(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
