package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.analysis.MoleculeSet;
import org.sofi.api.Cell;
import org.sofi.api.Structure;
import org.sofi.io.Frame;
import org.sofi.io.ReadOptions;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.OptionException;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.TaskException;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Options;

/**
 * Turns a frame into the structures that a task works on. It chooses the atoms, then takes the
 * molecules or a periodic site, and then places the origin and applies the cutoff. Thread-safe.
 */
public final class InputPipeline {
  /** What a task does with a periodic cell. */
  public enum Extent {
    /** It takes finite structures, and so gets a cluster, the molecules of a cell, or a site. */
    FINITE,
    /**
     * As {@code FINITE}, but gets a solid, a slab or a box of molecules whole, with its cell. Only
     * a crystal that its symmetry filled, as from a CIF, is still split.
     */
    FINITE_OR_SOLID,
    /**
     * As {@code FINITE}, but gets a box or crystal of molecules whole, and takes them by {@link
     * InputPipeline#moleculesIn}. Molecules that the options ask for still come one by one.
     */
    FINITE_OR_MOLECULES,
    /** It follows neighbours across the faces by itself, and so gets the whole cell. */
    CELL
  }

  /** An error lists this many of the molecules to choose from. */
  private static final int MAX_LISTED = 5;

  private static final Pattern GHOSTS_LEFT_OUT =
      Pattern.compile("left out (\\d+ dummy or ghost atoms?)");

  private final Extent extent;
  private final ReadOptions reading;
  private final Ranges frames;
  private final AtomChoice atoms;
  private final Sphere sphere;
  private final MoleculeChoice molecules;
  private final CellChoice cells;
  private final boolean ignoresCell;
  private final boolean takesSite;
  private final boolean namesGroup;
  private final boolean returnsGhosts;
  private final Optional<Unit> unit;

  /** Returns the pipeline of a task that names a molecule's group if it takes finite structures. */
  public InputPipeline(Options options, Extent extent) {
    this(options, extent, extent == Extent.FINITE);
  }

  /**
   * Throws an {@link OptionException} if the input options contradict each other.
   *
   * @param namesGroup whether to refuse a drawing, and a molecule that lacks its hydrogens
   */
  public InputPipeline(Options options, Extent extent, boolean namesGroup) {
    this(options, extent, namesGroup, false);
  }

  /** As above, for a task whose result may hold the ghost atoms that it does not search. */
  public InputPipeline(Options options, Extent extent, boolean namesGroup, boolean returnsGhosts) {
    this.returnsGhosts = returnsGhosts;
    options.refuseBoth(InputOptions.MOLECULES, InputOptions.PERIODIC);
    options.refuseBoth(InputOptions.MOLECULE, InputOptions.PERIODIC);
    options.refuseBoth(InputOptions.NO_CELL, InputOptions.PERIODIC);
    this.extent = extent;
    reading = InputOptions.reading(options);
    frames = options.get(InputOptions.FRAMES).orElse(Ranges.ALL);
    atoms = new AtomChoice(options, reading);
    sphere = new Sphere(extent != Extent.CELL ? options : Options.NONE);
    Optional<Ranges> all =
        Optional.of(Ranges.ALL).filter(any -> options.has(InputOptions.MOLECULES));
    molecules = new MoleculeChoice(options.get(InputOptions.MOLECULE).or(() -> all), sphere);
    cells = new CellChoice(extent, options.has(InputOptions.ATOMS), sphere, molecules, namesGroup);
    ignoresCell = options.has(InputOptions.NO_CELL);
    takesSite = extent != Extent.CELL && options.has(InputOptions.PERIODIC);
    this.namesGroup = namesGroup;
    unit = options.get(InputOptions.UNIT);
    if (takesSite && sphere.cutoff().isEmpty()) {
      throw new OptionException("--periodic needs --cutoff R, the radius of the site");
    }
  }

  /** Returns the chosen frames. Nothing is opened until one is asked for. */
  public FrameStream frames(List<Source> sources) {
    return new FrameStream(sources, reading, frames);
  }

  /** Returns one input or more. If the frame fails, that is one input which fails. */
  public List<Pending<Input>> inputs(Pending<Frame> pending) {
    try {
      Frame frame = pending.get();
      Input input =
          Input.of(
              pending.place(),
              frame.title(),
              frame.statedEnergy(),
              frame.original(),
              frame.structure());
      List<String> lacking = frame.structure().texts().get(Structure.UNLISTED_HYDROGENS);
      for (String warning : frame.warnings()) {
        // A task that needs the hydrogens refuses the frame.
        boolean isNote = lacking != null && warning.startsWith(lacking.get(0));
        input = input.warned(isNote ? Message.note(warning) : Message.warning(warning));
      }
      for (String note : frame.notes()) {
        input = input.warned(Message.note(returnsGhosts ? unsearched(note) : note));
      }
      return inputs(input);
    } catch (RuntimeException | Error e) {
      return List.of(Pending.failed(pending.place(), e));
    }
  }

  private static String unsearched(String note) {
    Matcher ghosts = GHOSTS_LEFT_OUT.matcher(note);
    return ghosts.matches()
        ? ghosts.group(1) + (note.endsWith("s") ? " were" : " was") + " not searched"
        : note;
  }

  /** As {@link #inputs(Pending)}, for atoms that are read already. A failure is thrown. */
  public List<Pending<Input>> inputs(Input whole) {
    Input checked = whole.whole().texts().isEmpty() ? whole : withGeometry(whole);
    Input chosen =
        atoms.apply(
            unit.isPresent() ? checked.scaled(unit.get().inAngstrom) : Unit.judged(checked));
    List<Pending<Input>> parts = parts(ignoresCell ? chosen.withoutCell() : chosen);
    return whole.structure().numbers().containsKey(Structure.UNRESOLVED)
        ? parts.stream().map(part -> part.map(this::resolved)).toList()
        : parts;
  }

  /** Returns every molecule of a cell that was taken {@linkplain Input#isSolid whole}. */
  public List<Pending<Input>> moleculesIn(Input box) {
    MoleculeChoice all = new MoleculeChoice(Optional.of(Ranges.ALL), sphere);
    return new CellChoice(Extent.FINITE, false, sphere, all, true)
        .of(box).stream().map(part -> part.map(this::resolved)).toList();
  }

  /** A frame that is only read keeps its marks, for the task that gets it next. */
  private Input withGeometry(Input frame) {
    Structure all = frame.whole();
    List<String> drawn = all.texts().get(Structure.NO_GEOMETRY);
    List<String> lacking = all.texts().get(Structure.UNLISTED_HYDROGENS);
    if (namesGroup && drawn != null) {
      throw new TaskException(
          "%s; a point group needs the 3D positions of all atoms", drawn.get(0));
    }
    if (namesGroup && lacking != null && !atoms.ignoresHydrogen()) {
      throw new TaskException("%s; add them, or take the skeleton with --ignore H", lacking.get(0));
    }
    Structure kept = extent == Extent.CELL ? all : all.withoutTexts(Structure.NO_GEOMETRY);
    boolean isSkeleton = extent != Extent.CELL || atoms.ignoresHydrogen();
    return frame.withFrame(isSkeleton ? kept.withoutTexts(Structure.UNLISTED_HYDROGENS) : kept);
  }

  /** Atoms whose disorder is unresolved are no structure that the crystal holds. */
  private Input resolved(Input input) {
    if (extent == Extent.FINITE_OR_MOLECULES && input.isSolid()) {
      return input;
    }
    List<Double> marks = input.structure().numbers().getOrDefault(Structure.UNRESOLVED, List.of());
    long count = marks.stream().filter(mark -> mark != 0).count();
    if (count > 0 && (extent != Extent.CELL || input.isPart())) {
      throw new TaskException(
          "the disorder of this molecule cannot be resolved, so its %s are no structure that the crystal holds",
          Text.count(count, "atom"));
    }
    return count == 0
        ? input
        : input.warned(
            Message.warning(
                "the disorder of %s cannot be resolved, so results near them mean little",
                Text.count(count, "atom")));
  }

  private List<Pending<Input>> parts(Input input) {
    if (takesSite) {
      return List.of(Pending.of(input.place(), sphere.site(input)));
    }
    if (molecules.wanted().isPresent()) {
      input.requireAngstrom();
      return molecules.of(input, MoleculeSet.of(input.structure()));
    }
    if (extent != Extent.CELL && input.structure().cell().filter(Cell::isPeriodic).isPresent()) {
      List<Pending<Input>> parts = cells.of(input);
      return extent == Extent.FINITE_OR_MOLECULES && parts.get(0).place().molecule().isPresent()
          ? List.of(Pending.of(input.place(), input.asSolid()))
          : parts;
    }
    return List.of(Pending.of(input.place(), sphere.cut(input)));
  }

  /** Reads the first frame of a source, whatever {@code --frames} says, and its first molecule. */
  public Input first(Source source) {
    try (FrameStream stream =
        new FrameStream(List.of(source), reading.withSteps(false), Ranges.ALL)) {
      List<Pending<Input>> parts = inputs(stream.next());
      Input first = placed(parts.get(0));
      if (parts.size() > 1) {
        first =
            first.warned(
                Message.warning("only the first of its %s molecules is used", parts.size()));
      }
      return stream.hasNext()
          ? first.warned(Message.warning("only the first of its frames is used"))
          : first;
    }
  }

  /**
   * Reads the one chosen frame or molecule of a source.
   *
   * @throws SofiException if the source is faulty or has several
   */
  public Input only(Source source) {
    try (FrameStream stream = frames(List.of(source))) {
      List<Pending<Input>> parts = inputs(stream.next());
      Input first = placed(parts.get(0));
      if (stream.hasNext()) {
        placed(stream.next());
        throw new TaskException(
            "%s: there are several frames; choose one with --frames N", source.name());
      }
      if (parts.size() > 1) {
        throw severalMolecules(parts);
      }
      return first;
    }
  }

  private static TaskException severalMolecules(List<Pending<Input>> parts) {
    StringJoiner some = new StringJoiner(", ", "(", parts.size() > MAX_LISTED ? ", ...)" : ")");
    Place frame = new Place(parts.get(0).place().source(), parts.get(0).place().frame());
    List<Object> arguments = new ArrayList<>(List.of(frame));
    for (Pending<Input> part : parts.subList(0, Math.min(parts.size(), MAX_LISTED))) {
      some.add("%s is %s");
      arguments.add(new Message.Chosen("molecule", part.place().molecule().orElseThrow()));
      arguments.add(placed(part).structure().formula());
    }
    return new TaskException(
        "%s: there are several molecules; choose one with --molecule N " + some,
        arguments.toArray());
  }

  private static <T> T placed(Pending<T> pending) {
    return pending.place().inErrorsOf(pending::get);
  }
}
