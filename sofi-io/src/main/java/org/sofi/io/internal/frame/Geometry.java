package org.sofi.io.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.extras.Energy;
import org.sofi.io.internal.text.AtomLabels;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * Labelled points in ångström, read while the file is split. This suits a file in which the atoms
 * are a small part, so that to find them is the work. It is not changed once it is supplied.
 */
public class Geometry implements FrameBody {
  /** An atom or a ghost, as the readers of modes and orbitals take it. */
  public record Centre(String species, Vector3 position) {
    public boolean isGhost() {
      return species.equals(AtomLabels.DUMMY);
    }
  }

  /** About what a row of coordinates takes as text. */
  private static final int BYTES_PER_ATOM = 60;

  public final long line;
  public String title = "";

  /** In kcal/mol. */
  public OptionalDouble energy = OptionalDouble.empty();

  /** The one, two or three edges of the cell, or none. */
  public final List<Vector3> edges = new ArrayList<>(0);

  public final List<String> warnings = new ArrayList<>(0);
  public final List<String> notes = new ArrayList<>(0);

  /** The mass of each atom and dummy, or none. */
  public double[] masses = {};

  private final String source;
  private final List<String> labels = new ArrayList<>();
  private final List<Vector3> positions = new ArrayList<>();

  public Geometry(String source, long line) {
    this.source = source;
    this.line = line;
  }

  /** Adds an atom or a dummy, whose label is read as that of an XYZ file. */
  public void add(String label, Vector3 position) {

    if (labels.size() == Structure.MAX_ATOMS) {
      throw new ReadException(source, line, "the frame is " + Line.TOO_MANY_ATOMS);
    }
    positions.add(position);
    labels.add(label);
  }

  public int size() {
    return labels.size();
  }

  public String label(int atom) {
    return labels.get(atom);
  }

  public void relabel(int atom, String label) {
    labels.set(atom, label);
  }

  public Vector3 position(int atom) {
    return positions.get(atom);
  }

  public boolean isDummy(int atom) {
    return !SpeciesNames.isExactSymbol(label(atom)) && SpeciesNames.isDummy(label(atom));
  }

  /** Returns the element or isotope that a label names, without any tag. */
  public String species(int atom) {
    String label = label(atom);
    return SpeciesNames.isExactSymbol(label) ? label : SpeciesNames.ofLabel(label, false);
  }

  public List<Centre> centres() {
    return IntStream.range(0, size())
        .mapToObj(k -> new Centre(isDummy(k) ? AtomLabels.DUMMY : species(k), position(k)))
        .toList();
  }

  /** Makes this the splitter's next frame. */
  public void supplyTo(FrameSplitter frame) {
    frame.supply(line, (long) BYTES_PER_ATOM * size(), this);
  }

  @Override
  public void parse(FrameBuilder frame) {
    frame.title = title;
    frame.energy =
        energy.isEmpty()
            ? Energy.NONE
            : new Energy(energy, "the program's output, in its own unit");
    frame.reserve(size());
    for (int atom = 0; atom < size(); atom++) {
      frame.add(frame.species(label(atom)), position(atom));
    }
    if (masses.length == size()) {
      frame.nameIsotopes(masses);
    }
    frame.periodicCell(line, edges);
    warnings.forEach(frame::warn);
    notes.forEach(frame::note);
  }
}
