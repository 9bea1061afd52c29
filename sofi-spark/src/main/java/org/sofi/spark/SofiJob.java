package org.sofi.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.sofi.api.SofiException;
import org.sofi.tasks.Tasks;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Arguments;
import org.sofi.tasks.options.Option;
import scala.jdk.javaapi.OptionConverters;

/**
 * The job for {@code spark-submit}: reads structure files, and writes a row of Parquet for each
 * frame or molecule. A bad frame is a row with an error, and leaves the exit status 0.
 */
public final class SofiJob {
  private static final int WRONG_CALL = 2;
  private static final Option<String> OUTPUT =
      Option.text("output", "FOLDER", "Write to this folder, which must not exist.").alias("o");
  private static final String USAGE =
      """
      Usage: spark-submit sofi-spark-VERSION-all.jar COMMAND [OPTION...] -o FOLDER PATH...
      Writes a row of Parquet for each frame or molecule.
      COMMAND is one of sofi's that takes each frame by itself, such as find, local or match.
      PATH is a file, a folder or a pattern, on any file system of Hadoop.
      COMMAND --help lists the options.
      """;

  private SofiJob() {}

  public static void main(String[] arguments) {
    int status;
    try {
      status = run(List.of(arguments), () -> SparkSession.builder().getOrCreate(), System.err);
    } finally {
      OptionConverters.toJava(SparkSession.getDefaultSession()).ifPresent(SparkSession::stop);
    }
    // On YARN, a driver that calls exit is taken to have failed, even with 0.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns the exit status. */
  static int run(List<String> words, Supplier<SparkSession> session, PrintStream messages) {
    try {
      if (words.contains("--help")) {
        System.out.print(help(words.get(0)));
      } else if (words.isEmpty()) {
        throw new OptionException("expected a command, such as find");
      } else {
        messages.println("sofi: " + write(words.get(0), words.subList(1, words.size()), session));
      }
      return 0;
    } catch (IllegalArgumentException e) {
      messages.println("sofi: " + e.getMessage() + "\nsofi: try --help");
      return WRONG_CALL;
    } catch (SofiException | UncheckedIOException e) {
      messages.println("sofi: " + Message.of(e));
      return 1;
    }
  }

  private static List<Option<?>> known(String command) {
    List<Option<?>> known = new ArrayList<>(Call.known(Tasks.named(command)));
    known.add(OUTPUT);
    return known;
  }

  private static String help(String command) {
    StringBuilder help = new StringBuilder(USAGE);
    if (Tasks.NAMES.contains(command)) {
      for (Option<?> option : known(command)) {
        help.append("\n  " + option + " " + option.label() + "\n      " + option.help());
      }
      help.append('\n');
    }
    return help.toString();
  }

  /** Asks for the session as late as it can, as a cluster is slow to start. */
  private static String write(String command, List<String> words, Supplier<SparkSession> session) {
    Arguments arguments = Arguments.parse(known(command), words);
    String output =
        arguments
            .options()
            .get(OUTPUT)
            .orElseThrow(() -> new OptionException("expected -o FOLDER"));
    if (arguments.operands().isEmpty()) {
      throw new OptionException("expected a path to read");
    }
    Map<String, List<String>> texts = new TreeMap<>(arguments.texts());
    texts.remove(OUTPUT.name());
    Call call = new Call(command, texts);
    FrameTable.job(call, () -> FrameTable.hadoopConfiguration(session.get()));
    SparkSession spark = session.get();
    refuseExisting(new Path(output), spark);
    FrameTable table = FrameTable.of(spark, arguments.operands(), call);
    table.rows().write().parquet(output);
    return "wrote %s rows to %s, %s of them with an error"
        .formatted(table.total().value(), output, table.failed().value());
  }

  /** Spark would refuse it too, but only after the pass over the large files. */
  private static void refuseExisting(Path output, SparkSession spark) {
    try {
      if (output.getFileSystem(FrameTable.hadoopConfiguration(spark)).exists(output)) {
        throw new OptionException("%s exists; name a new folder for the results", output);
      }
    } catch (IOException e) {
      throw InputFiles.unreachable(output.toString(), e);
    }
  }
}
