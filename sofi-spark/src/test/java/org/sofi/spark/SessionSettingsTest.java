package org.sofi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sofi.spark.Fixtures.SPARK;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file system that only the session knows stands for its credentials and endpoints. */
class SessionSettingsTest {
  @TempDir Path folder;
  private final SparkSession session = SPARK.newSession();

  /** The local files under another scheme. */
  public static final class SessionFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("session:///");
    }

    @Override
    public String getScheme() {
      return "session";
    }
  }

  @BeforeEach
  void registerTheFileSystem() throws IOException {
    session.conf().set("fs.session.impl", SessionFileSystem.class.getName());
    // Or the tasks would be handed the driver's instance, whatever their own settings.
    session.conf().set("fs.session.impl.disable.cache", "true");
    Files.writeString(folder.resolve("frames.xyz"), Fixtures.molecules(3));
  }

  @Test
  void theDriverAndTheTasksReadWithTheSettingsOfTheSession() {
    List<Row> rows =
        SofiFunctions.frames(session, List.of("session://" + folder), Map.of())
            .select("source", "atoms")
            .collectAsList();
    assertThat(rows)
        .hasSize(3)
        .allMatch(row -> row.getString(0).startsWith("session:") && row.getInt(1) == 7);
  }

  @Test
  void theJobLooksForItsOutputWithTheSettingsOfTheSession() {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    List<String> call = List.of("find", "-o", "session://" + folder, folder.toString());
    assertThat(SofiJob.run(call, () -> session, new PrintStream(messages))).isEqualTo(2);
    assertThat(messages.toString(UTF_8)).contains("exists; name a new folder");
  }
}
