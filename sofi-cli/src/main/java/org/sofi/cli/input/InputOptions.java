package org.sofi.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sofi.api.SofiException;
import org.sofi.cli.console.Console;
import org.sofi.cli.console.ErrorMessages;
import org.sofi.cli.console.UsageException;
import org.sofi.io.Format;
import org.sofi.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How files are read, and which of their frames and atoms are taken. */
public final class InputOptions {
  private static final int MAX_LISTED = 5;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      completionCandidates = FormatNames.class,
      description =
          "Read as this format, such as xyz, pdb or gaussian-output (default: by name and content).")
  private @Nullable String format;

  @Option(names = "--keep-labels", description = "Take labels such as C1 and C2 as unlike atoms.")
  private boolean keepLabels;

  @Option(
      names = "--masses",
      description =
          "Take atoms of one element as unlike if the file gives them unequal masses (default).")
  private boolean masses;

  @Option(
      names = "--no-masses",
      description = "Take atoms as alike whatever masses the file gives.")
  private boolean noMasses;

  @Option(
      names = "--ignore",
      paramLabel = "SPECIES",
      description = "Leave out these species, as in H or H,D (default: none).")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--alike",
      paramLabel = "SPECIES",
      description = "Count these species as one, as in N,Cl or all. May be repeated.")
  private List<String> alike = new ArrayList<>();

  @Option(
      names = "--atoms",
      paramLabel = "RANGES",
      description = "Take only these atoms, from 1, as in 1-12,15 (default: all).")
  private @Nullable String atoms;

  @Option(
      names = "--frames",
      paramLabel = "RANGES",
      description =
          "Take only these frames, from 1, as in 2-5, 1-:10, last or all (default: all, but only the final geometry of a program's output).")
  private @Nullable String frames;

  @Mixin private PartOptions parts = new PartOptions();

  /** Returns the files behind the names, with folders expanded. */
  public Sources sources(List<String> names) {
    return new Sources(names, format != null);
  }

  /**
   * Returns the chosen frames of the files, for a command that takes no molecules or sites out of
   * them. Nothing is opened until a frame is asked for.
   */
  public FrameStream frames(Console console, List<String> names) {
    if (parts.areGiven()) {
      throw new UsageException(
          "--molecules, --molecule and --periodic do not apply here: whole frames are needed");
    }
    return wholeFrames(console, names);
  }

  /** As {@link #frames}, for a caller that passes each frame through {@link #parts}. */
  public FrameStream wholeFrames(Console console, List<String> names) {
    return stream(console, names, frames);
  }

  /** Returns what takes the molecules or the site out of a frame. */
  public PartChoice parts() {
    return parts.choice(atoms != null);
  }

  private FrameStream stream(Console console, List<String> names, @Nullable String chosen) {
    if (Collections.frequency(names, "-") > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    ReadOptions options = readOptions();
    Ranges numbers =
        chosen == null
            ? Ranges.ALL
            : UsageException.unlessLegal("--frames", () -> Ranges.parseFrames(chosen));
    return new FrameStream(sources(names), console.in(), options, numbers, atomChoice(options));
  }

  /**
   * Reads the one chosen frame or molecule of a file, and shows the reader's warnings.
   *
   * @throws SofiException if the file is faulty or has several
   */
  public Input single(Console console, String name) {
    PartChoice choice = parts();
    try (FrameStream stream = wholeFrames(console, List.of(name))) {
      Input frame = read(stream.next());
      if (stream.hasNext()) {
        read(stream.next());
        throw new SofiException(name + ": there are several frames; choose one with --frames N");
      }
      return shown(console, read(new QueuedFrame(frame.place(), 0, () -> only(choice.of(frame)))));
    }
  }

  /** As {@link #single}, for the first frame and its first molecule, whatever --frames says. */
  public Input first(Console console, String name) {
    PartChoice choice = parts();
    try (FrameStream stream = stream(console, List.of(name), null)) {
      QueuedFrame frame = stream.next();
      return shown(
          console,
          read(new QueuedFrame(frame.place(), 0, () -> choice.of(frame.read()).get(0).read())));
    }
  }

  private static Input only(List<QueuedFrame> parts) {
    if (parts.size() == 1) {
      return parts.get(0).read();
    }
    StringJoiner some = new StringJoiner(", ", "(", parts.size() > MAX_LISTED ? ", ...)" : ")");
    for (QueuedFrame part : parts.subList(0, Math.min(parts.size(), MAX_LISTED))) {
      int number = part.place().molecule().orElseThrow() + 1;
      some.add(number + " is " + part.read().structure().formula());
    }
    throw new SofiException("there are several molecules; choose one with --molecule N " + some);
  }

  private static Input shown(Console console, Input input) {
    input.warnings().forEach(warning -> console.warn(input.place(), warning));
    return input;
  }

  private static Input read(QueuedFrame frame) {
    try {
      return frame.read();
    } catch (SofiException e) {
      throw new SofiException(frame.place().prefixed(ErrorMessages.describe(e)), e);
    }
  }

  private ReadOptions readOptions() {
    ReadOptions options =
        ReadOptions.defaults().withLabelsKept(keepLabels).withMassesUsed(masses || !noMasses);
    String name = format;
    return name == null
        ? options
        : options.withFormat(UsageException.unlessLegal("--format", () -> Format.named(name)));
  }

  private AtomChoice atomChoice(ReadOptions options) {
    boolean allAlike = alike.contains("all");
    List<String> sets = allAlike ? List.of() : alike;
    Set<String> named = new HashSet<>();
    for (String set : sets) {
      if (!set.contains(",") && !keepLabels) {
        throw new UsageException(
            "--alike: expected two species or more as in N,Cl, or all, found \"" + set + '"');
      }
      for (String name : new SpeciesList("--alike", set, options).spelledAs(List.of())) {
        if (!named.add(name)) {
          throw new UsageException("--alike: " + name + " is in two sets; give them as one");
        }
      }
    }
    return new AtomChoice(
        ranges("--atoms", atoms),
        speciesLists("--ignore", ignored, options),
        speciesLists("--alike", sets, options),
        allAlike);
  }

  private static List<SpeciesList> speciesLists(
      String flag, List<String> lists, ReadOptions options) {
    List<SpeciesList> parsed = new ArrayList<>();
    for (String list : lists) {
      parsed.add(new SpeciesList(flag, list, options));
    }
    return parsed;
  }

  static Ranges ranges(String flag, @Nullable String text) {
    return text == null ? Ranges.ALL : UsageException.unlessLegal(flag, () -> Ranges.parse(text));
  }

  private static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Format.values()).map(Format::toString).iterator();
    }
  }
}
