package org.sofi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.example.OutsideConstraints.Field;
import org.example.OutsideConstraints.Proper;
import org.example.OutsideConstraints.Twin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sofi.api.Constraint;
import org.sofi.api.PluginException;

class PluginPrecedenceTest {
  @TempDir Path folder;
  private final List<String> logged = new ArrayList<>();

  /** Stands for a shipped plug-in. */
  public static class Shipped extends Proper {}

  public static final class ShippedTwin extends Proper {}

  public static final class ShippedField extends Proper {
    @Override
    public String name() {
      return "electric-field";
    }
  }

  private final class Recorder implements System.Logger {
    @Override
    public String getName() {
      return "recorder";
    }

    @Override
    public boolean isLoggable(Level level) {
      return true;
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String text, Throwable thrown) {
      logged.add(level + " " + text);
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String text, Object... values) {
      logged.add(level + " " + text);
    }
  }

  private Plugins with(Class<?>... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Constraint.class.getName()),
        Stream.of(providers).map(Class::getName).toList());
    URL[] urls = {folder.toUri().toURL()};
    return Plugins.from(new URLClassLoader(urls, getClass().getClassLoader()))
        .withLogger(new Recorder());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aShippedPluginYieldsWithOneWarning(boolean oursFirst) throws IOException {
    Plugins plugins =
        oursFirst ? with(Shipped.class, Proper.class) : with(Proper.class, Shipped.class);
    assertThat(plugins.named(Constraint.class, "newer")).isExactlyInstanceOf(Proper.class);
    assertThat(plugins.all(Constraint.class)).noneMatch(Shipped.class::isInstance);
    assertThat(logged).hasSize(1);
    assertThat(logged.get(0)).startsWith("WARNING").contains("\"newer\"", Proper.class.getName());
  }

  @Test
  void withoutAClashOursIsUsedInSilence() throws IOException {
    assertThat(with(Shipped.class).named(Constraint.class, "newer")).isInstanceOf(Shipped.class);
    assertThat(logged).isEmpty();
  }

  @Test
  void twoOutsidePluginsAreAnErrorThatNamesThemAndNotOurs() throws IOException {
    assertClash(with(Proper.class, Shipped.class, Twin.class), "$Proper and ", "$Twin");
  }

  @Test
  void twoOfOursAreAnError() throws IOException {
    assertClash(with(Shipped.class, ShippedTwin.class), "$Shipped and ", "$ShippedTwin");
  }

  @Test
  void aUserMayReplaceTheElectricField() throws IOException {
    assertThat(with(ShippedField.class, Field.class).named(Constraint.class, "electric-field"))
        .isExactlyInstanceOf(Field.class);
  }

  private void assertClash(Plugins plugins, String... parts) {
    assertThatThrownBy(() -> plugins.all(Constraint.class))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll(parts);
    assertThat(logged).isEmpty();
  }
}
