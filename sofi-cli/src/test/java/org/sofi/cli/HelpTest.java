package org.sofi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.sofi.tasks.options.Option;

class HelpTest {
  private static List<String> failing(Predicate<Option<?>> passes) {
    return Commands.names().stream()
        .flatMap(
            name ->
                Commands.named(name).options().stream()
                    .filter(passes.negate())
                    .map(option -> name + " " + option))
        .toList();
  }

  private static String text(Option<?> option) {
    return Help.description(option);
  }

  @Test
  void everyOptionOfEveryCommandSaysWhatItDoes() {
    assertThat(failing(argument -> text(argument).matches("\\S+( \\S+){2,}\\."))).isEmpty();
  }

  @Test
  void everyOptionThatTakesAValueGivesItsDefault() {
    assertThat(
            failing(
                argument ->
                    argument.isFlag()
                        || text(argument).matches(".*(default|Required|May be repeated).*")))
        .isEmpty();
  }
}
