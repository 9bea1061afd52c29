package org.sofi.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sofi.io.StructureWriter;
import org.sofi.tasks.batch.OutputFile;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/** What a command writes, and what of that {@code -o} gets. */
public enum Output {
  /** The report: text, JSON or CSV. */
  REPORT("Write to this file, whole or not at all (default: standard output)."),
  /** A page that is of no use on a terminal. */
  PAGE("Write the page to this file (default: standard output, if that is no terminal)."),
  /** The structures, or with {@code --json} the report. The text is a note on standard error. */
  STRUCTURES(
      "Write to this file, whole or not at all, as XYZ unless its name asks for SDF, MOL, PDB or POSCAR (default: standard output)."),
  /** The text, and to {@code -o} the structures. With JSON or CSV, as {@link #REPORT}. */
  STRUCTURES_TO_FILE(
      "Write the structures to this file, as XYZ unless its name asks for SDF, MOL, PDB or POSCAR, or with --json or --csv the report (default: none)."),
  /** The report, and to {@code -o} the structures, unless that is named like the report. */
  STRUCTURES_BESIDE(
      "Write the structures to this file, as XYZ unless its name asks for SDF, MOL, PDB or POSCAR, or with - in place of the report (default: none). A name in .json, .jsonl or .csv takes the report of that flag instead.");

  public static final Option<String> FILE = REPORT.option();
  public static final Option<Boolean> JSON =
      Option.flag("json", "Write one JSON object on one line for each result.");
  public static final Option<Boolean> CSV =
      Option.flag("csv", "Write the results as rows of comma-separated values.");

  private final String help;

  Output(String help) {
    this.help = help;
  }

  /** Returns {@code -o} with the help that fits. */
  Option<String> option() {
    return Option.text("output", "FILE", help).alias("o");
  }

  /** Tells whether the output gets the structures, and not the report. */
  boolean takesStructures(Options options) {
    boolean isData = options.has(JSON) || options.has(CSV);
    return switch (this) {
      case REPORT, PAGE -> false;
      case STRUCTURES -> !isData;
      case STRUCTURES_TO_FILE -> options.has(FILE) && !isData;
      case STRUCTURES_BESIDE -> options.has(FILE) && !isNamedLikeTheReport(options);
    };
  }

  private static boolean isNamedLikeTheReport(Options options) {
    String file = options.get(FILE).orElseThrow();
    String name = file.toLowerCase(Locale.ROOT);
    boolean likeJson = name.endsWith(".json") || name.endsWith(".jsonl");
    boolean likeCsv = name.endsWith(".csv");
    if ((likeJson && !options.has(JSON)) || (likeCsv && !options.has(CSV))) {
      throw new OptionException(
          "-o %s would hold XYZ; add " + (likeCsv ? CSV : JSON) + " or rename it", file);
    }
    return likeJson || likeCsv;
  }

  /** Starts the file of structures, or refuses its name. */
  static StructureWriter structureWriter(Options options) {
    String name = options.get(FILE).orElse("-");
    try {
      return StructureWriter.forName(name);
    } catch (IllegalArgumentException e) {
      throw new OptionException("-o %s %s", name, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the file that {@code -o} names, unless it stands for standard output. */
  static Optional<Path> file(Options options) {
    return options
        .get(FILE)
        .filter(name -> !name.equals("-") && !name.equals("/dev/stdout"))
        .map(Path::of);
  }

  /** Writes to the file of {@code -o}, which may be none of the inputs, or to standard output. */
  public static void write(
      Options options, List<Source> inputs, Console console, OutputFile.Content content)
      throws IOException {
    Optional<Path> file = file(options);
    if (file.isPresent()) {
      OutputFile.write(file.get(), inputs, options, content);
    } else {
      content.writeTo(console.out());
    }
  }
}
