package org.sofi.cli.text;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.sofi.cli.run.View;
import org.sofi.tasks.PluginsTask;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Outcome;

/** The text of {@code plugins}: those of each kind under its heading. */
public final class PluginsText implements View<PluginsTask.Entry> {
  private String kind = "";

  @Override
  public Supplier<String> inTurn(Outcome<PluginsTask.Entry> outcome) {
    return () -> take(outcome);
  }

  private String take(Outcome<PluginsTask.Entry> outcome) {
    if (kind.equals(outcome.result().kind())) {
      return "";
    }
    kind = outcome.result().kind();
    return PluginOptions.Kind.valueOf(kind.toUpperCase(Locale.ROOT)).type.getSimpleName()
        + " (--"
        + kind
        + ")\n";
  }

  @Override
  public String sheet(Outcome<PluginsTask.Entry> outcome) {
    PluginsTask.Entry entry = outcome.result();
    String from =
        entry.origin().endsWith(".jar")
            ? "" + Path.of(entry.origin()).getFileName()
            : entry.origin();
    return Text.printable(
            "  "
                + Text.left(entry.name() + (entry.isDefault() ? " (default)" : ""), 22)
                + " "
                + entry.description()
                + " ["
                + from
                + "]")
        + "\n";
  }
}
