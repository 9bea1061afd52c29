package org.sofi.tasks;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sofi.api.Plugin;
import org.sofi.api.PluginException;
import org.sofi.core.Plugins;
import org.sofi.tasks.batch.Feed;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;
import org.sofi.tasks.result.Result;

/** Lists the plug-ins of each kind. It takes no sources. */
public final class PluginsTask extends Task<PluginsTask.Entry> {
  /**
   * One plug-in.
   *
   * @param kind the option that chooses among its kind
   * @param name the name that chooses it
   * @param description one line about it
   * @param isDefault whether it is taken when none is named
   * @param className the name of its class
   * @param origin its jar or folder
   */
  public record Entry(
      String kind,
      String name,
      String description,
      boolean isDefault,
      String className,
      String origin)
      implements Result {}

  public PluginsTask() {
    super("plugins", Entry.class, List.of(PluginOptions.PLUGINS));
  }

  @Override
  protected Function<List<Source>, Feed<Entry>> prepare(Options options) {
    Plugins plugins = PluginOptions.load(options).plugins();
    List<Pending<List<Feed.Step<Entry>>>> items = new ArrayList<>();
    for (PluginOptions.Kind kind : PluginOptions.Kind.values()) {
      try {
        for (Plugin plugin : plugins.all(kind.type)) {
          items.add(Feed.Step.item(Place.NONE, 0, context -> entry(kind, plugin)));
        }
      } catch (PluginException e) {
        items.add(
            Feed.Step.item(
                Place.NONE,
                0,
                context -> {
                  throw e;
                }));
      }
    }
    return sources -> Feed.of(items);
  }

  private static Entry entry(PluginOptions.Kind kind, Plugin plugin) {
    boolean isDefault = Plugins.defaultName(kind.type).equals(Optional.of(plugin.name()));
    return new Entry(
        kind.toString(),
        plugin.name(),
        description(plugin),
        isDefault,
        plugin.getClass().getName(),
        origin(plugin));
  }

  private static String description(Plugin plugin) {
    try {
      return plugin.description().strip();
    } catch (RuntimeException | LinkageError e) {
      throw new PluginException("plug-in \"" + plugin.name() + "\" gave no description: " + e, e);
    }
  }

  private static String origin(Plugin plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    try {
      return source == null ? "" : Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException | RuntimeException notAFile) {
      return "" + source;
    }
  }
}
