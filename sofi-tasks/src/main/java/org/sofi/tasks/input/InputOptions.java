package org.sofi.tasks.input;

import java.util.List;
import org.sofi.api.Origin;
import org.sofi.io.Format;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;

/** The options that say how sources are read, and which of their frames and atoms are taken. */
public final class InputOptions {
  public static final Option<Format> FORMAT =
      Option.of(
          "format",
          "NAME",
          "Read as this format, such as xyz, pdb or gaussian-output (default: by name and content).",
          Format.class,
          Format::named);
  public static final Option<Boolean> KEEP_LABELS =
      Option.flag("keep-labels", "Take labels such as C1 and C2 as unlike atoms.");
  public static final Option<Boolean> MASSES =
      Option.flag(
          "masses",
          "Take atoms of one element as unlike if their masses differ, as is the default.");
  public static final Option<Boolean> NO_MASSES =
      Option.flag("no-masses", "Take atoms as alike whatever masses the file gives.");
  public static final Option<String> IGNORE =
      Option.text("ignore", "SPECIES", "Leave out these species, as in H or H,D (default: none).")
          .repeatable();
  public static final Option<String> ALIKE =
      Option.text("alike", "SPECIES", "Count these species as one, as in N,Cl or all.")
          .repeatable();
  public static final Option<Ranges> ATOMS =
      Option.of(
          "atoms",
          "RANGES",
          "Take only these atoms, from 1, as in 1-12,15 (default: all).",
          Ranges.class,
          Ranges::parse);
  public static final Option<Ranges> FRAMES =
      Option.of(
          "frames",
          "RANGES",
          "Take only these frames, from 1, as in 2-5, 1-:10, last or all (default: all, but only the final geometry of a program's output).",
          Ranges.class,
          Ranges::parseFrames);
  public static final Option<Boolean> MOLECULES =
      Option.flag(
          "molecules",
          "Give a result for each bonded molecule, made whole across the cell's faces.");
  public static final Option<Ranges> MOLECULE =
      Option.of(
          "molecule",
          "RANGES",
          "As --molecules, for only these molecules, from 1 (default: all).",
          Ranges.class,
          Ranges::parse);
  public static final Option<Boolean> PERIODIC =
      Option.flag(
          "periodic", "Take the periodic images within --cutoff even of a cluster in vacuum.");
  public static final Option<Boolean> NO_CELL =
      Option.flag("no-cell", "Ignore a periodic cell, and take the atoms as they are listed.");
  public static final Option<Unit> UNIT =
      Option.of(
          "unit",
          "NAME",
          "Convert the coordinates from nm, bohr or pm to Å, in which all options and results then are; angstrom takes them as they are (default: as the file says, or Å).",
          Unit.class,
          Unit::named);
  public static final Option<Origin> ORIGIN =
      Option.of(
          "origin",
          "WHERE",
          "The point that stays in place: centroid, mass, atom:N (from 1, as in the file) or X,Y,Z (default: centroid).",
          Origin.class,
          Origin::parse);
  public static final Option<Double> CUTOFF =
      Option.number(
          "cutoff",
          "R",
          "Take only the atoms within R of the origin, with the periodic images in a solid (default: all atoms).");

  /** The options of every task that reads frames. */
  public static final List<Option<?>> ALL =
      List.of(
          FORMAT,
          KEEP_LABELS,
          MASSES,
          NO_MASSES,
          IGNORE,
          ALIKE,
          ATOMS,
          FRAMES,
          MOLECULES,
          MOLECULE,
          PERIODIC,
          NO_CELL,
          UNIT);

  /** The options that place the origin and cut a sphere about it. */
  public static final List<Option<?>> SPHERE = List.of(ORIGIN, CUTOFF);

  private InputOptions() {}

  /** Returns how files are read. Whoever chooses frames of a program's output means its steps. */
  public static ReadOptions reading(Options options) {
    options.refuseBoth(MASSES, NO_MASSES);
    ReadOptions reading =
        ReadOptions.defaults()
            .withLabelsKept(options.has(KEEP_LABELS))
            .withMassesUsed(!options.has(NO_MASSES))
            .withSteps(options.has(FRAMES));
    return options.get(FORMAT).map(reading::withFormat).orElse(reading);
  }
}
