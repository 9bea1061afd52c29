package org.sofi.tasks.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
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
    /** It follows neighbours across the faces by itself, and so gets the whole cell. */
    CELL
  }

  /** An error lists this many of the molecules to choose from. */
  private static final int MAX_LISTED = 5;

  /** This many names are searched for a CIF before the heading of a table is written. */
  private static final int NAMES_SEEN = 10_000;

  private final Extent extent;
  private final ReadOptions reading;
  private final Ranges frames;
  private final AtomChoice atoms;
  private final Sphere sphere;
  private final MoleculeChoice molecules;
  private final CellChoice cells;
  private final boolean ignoresCell;
  private final boolean takesSite;
  private final boolean splitsCrystals;

  /** Throws an {@link OptionException} if the input options contradict each other. */
  public InputPipeline(Options options, Extent extent) {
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
    cells = new CellChoice(extent, options.has(InputOptions.ATOMS), sphere, molecules);
    ignoresCell = options.has(InputOptions.NO_CELL);
    takesSite = extent != Extent.CELL && options.has(InputOptions.PERIODIC);
    splitsCrystals =
        extent != Extent.CELL && !options.has(InputOptions.ATOMS) && !sphere.isInCell();
    if (takesSite && sphere.cutoff().isEmpty()) {
      throw new OptionException("--periodic needs --cutoff R, the radius of the site");
    }
  }

  public ReadOptions reading() {
    return reading;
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
          Input.of(pending.place(), frame.title(), frame.statedEnergy(), frame.structure());
      for (List<String> remarks : List.of(frame.warnings(), frame.notes())) {
        for (String remark : remarks) {
          input = input.warned(Message.warning(remark));
        }
      }
      return inputs(input);
    } catch (RuntimeException | Error e) {
      return List.of(Pending.failed(pending.place(), e));
    }
  }

  /** As {@link #inputs(Pending)}, for atoms that are read already. A failure is thrown. */
  public List<Pending<Input>> inputs(Input whole) {
    List<Pending<Input>> parts =
        parts(ignoresCell ? atoms.apply(whole).withoutCell() : atoms.apply(whole));
    return whole.structure().numbers().containsKey(Structure.UNRESOLVED)
        ? parts.stream().map(part -> part.map(this::resolved)).toList()
        : parts;
  }

  /** Atoms whose disorder is unresolved are no structure that the crystal holds. */
  private Input resolved(Input input) {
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
      return molecules.of(input, MoleculeSet.of(input.structure()));
    }
    if (extent != Extent.CELL && input.structure().cell().filter(Cell::isPeriodic).isPresent()) {
      return cells.of(input);
    }
    return List.of(Pending.of(input.place(), sphere.cut(input)));
  }

  /** Tells whether the options or the names of the files point to results for molecules. */
  public boolean mayGiveMolecules(List<Source> sources) {
    Iterator<String> files =
        Source.files(splitsCrystals ? sources : List.of(), ReadOptions.defaults());
    for (int k = 0; k < NAMES_SEEN && files.hasNext(); k++) {
      if (files.next().toLowerCase(Locale.ROOT).contains(".cif")) {
        return true;
      }
    }
    return molecules.wanted().isPresent();
  }

  /** Reads the first frame of a source, whatever {@code --frames} says, and its first molecule. */
  public Input first(Source source) {
    try (FrameStream stream =
        new FrameStream(List.of(source), reading.withSteps(false), Ranges.ALL)) {
      return placed(inputs(stream.next()).get(0));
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
