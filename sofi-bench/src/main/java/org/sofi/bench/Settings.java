package org.sofi.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sofi.core.Plugins;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.options.PluginOptions;

/** The system properties that the pom hands over. */
final class Settings {
  static final String PLUGINS = "bench.plugins";

  private Settings() {}

  static String text(String property) {
    return System.getProperty(property, "").strip();
  }

  /** Returns the parts of a text between commas. */
  static List<String> items(String text) {
    return Arrays.stream(text.split(",", -1)).map(String::strip).filter(s -> !s.isEmpty()).toList();
  }

  static List<String> words(String text) {
    return Arrays.stream(text.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  /** Loads the shipped plug-ins, and those that the property names as {@code --plugins} does. */
  static Plugins plugins() {
    Options options = Options.NONE;
    for (String path : items(text(PLUGINS))) {
      options = options.with(PluginOptions.PLUGINS, Path.of(path));
    }
    return Plugins.from(PluginOptions.load(options).loader());
  }
}
