package org.sofi.io.internal.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sofi.api.Elements;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Line;

/**
 * Adds atoms by their names, settles the names that allow two elements, and warns of each guess.
 *
 * <p>An atom's distance to a neighbour, less that neighbour's covalent radius, is about its own
 * radius: CL at 1.5 Å from carbon is carbon, and at 1.8 Å chlorine. The neighbours are the atoms
 * that the file bonds it to, or else those listed near it.
 */
public final class NamedAtoms {
  /** A frame up to this size is searched whole for neighbours. */
  private static final int SEARCHED_WHOLE = 2000;

  /** In a larger one, bonded atoms are in one residue, and so within this many rows. */
  private static final int ROWS = 150;

  /** No bond of a light element is longer, in ångström. */
  private static final double LONGEST_BOND = 3.2;

  /** The usual reading stands unless the radius is within this of the light element's... */
  private static final double SURELY_LIGHT = 0.1;

  /** ...or past it by this much. Bonds cannot tell elements whose radii differ by less than... */
  private static final double SURELY_HEAVY = 0.3;

  /** ...this, such as sulfur and silicon. */
  private static final double DISTINCT_RADII = 0.2;

  private record Doubt(int atom, String label, String name, NameReading reading) {}

  private final FrameBuilder frame;
  private final List<Doubt> doubts = new ArrayList<>();
  private final Map<Integer, List<Integer>> bonds = new HashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Map<String, Double> radii = new HashMap<>();
  private boolean listsBonds;

  public NamedAtoms(FrameBuilder frame) {
    this.frame = frame;
  }

  /**
   * Adds an atom.
   *
   * @param label the name or the type that was read, for a warning
   * @param name what tells the atom from others when labels are kept
   */
  public void add(NameReading reading, String label, String name, Vector3 position) {
    if (!reading.isCertain()) {
      doubts.add(new Doubt(frame.size(), label, name, reading));
      bonds.put(frame.size(), new ArrayList<>());
    } else if (!reading.isKnown()) {
      unknown.add(Line.quote(label));
    }
    boolean isDummy = reading.usual().equals("X");
    frame.add(isDummy ? "X" : frame.species(reading.usual(), name), position);
  }

  /** Says that the format lists bonds, so that an atom with none and no neighbour is an ion. */
  public void expectBonds() {
    listsBonds = true;
  }

  /** Records that an atom which has been added is bonded to another, counted from 0. */
  public void bond(int atom, int other) {
    List<Integer> partners = bonds.get(atom);
    if (partners != null && other >= 0 && other != atom) {
      partners.add(other);
    }
  }

  /** Settles the elements. Call it after the last atom and the cell, with lengths in ångström. */
  public void finish() {
    Set<String> guesses = new LinkedHashSet<>();
    // A neighbour may be in doubt too, so the second pass builds on the first.
    for (int pass = 0; pass < 2; pass++) {
      guesses.clear();
      for (Doubt doubt : doubts) {
        String element = settle(doubt);
        frame.rename(doubt.atom, frame.species(element, doubt.name));
        guesses.add(Line.quote(doubt.label) + " as " + element);
      }
    }
    frame.warnOf(guesses, "some elements are guessed from names and distances: %s");
    frame.warnOf(unknown, "some atoms are no element, and each name is a species: %s");
  }

  private String settle(Doubt doubt) {
    NameReading reading = doubt.reading;
    boolean isUsuallyLight = reading.usual().equals(reading.light());
    List<Integer> partners = bonds.getOrDefault(doubt.atom, List.of());
    double own = Double.POSITIVE_INFINITY;
    boolean onlyOxygen = true;
    for (int other : partners.isEmpty() ? listedNear(doubt.atom) : toArray(partners)) {
      double distance = other < frame.size() ? distance(doubt.atom, other) : LONGEST_BOND;
      if (other != doubt.atom && distance < LONGEST_BOND) {
        String species = frame.speciesOf(other);
        // A metal's bonds vary too much in length to show that its ligand is light.
        if (radius(species) > 0 && (isUsuallyLight || !Elements.isMetal(species))) {
          own = Math.min(own, distance - radius(species));
          onlyOxygen &= distance > 2 || Elements.atomicNumber(species).orElse(0) == 8;
        }
      }
    }
    if (Double.isInfinite(own)) {
      return partners.isEmpty() && isSurelyAlone(doubt) ? reading.heavy() : reading.usual();
    }
    double light = radius(reading.light());
    if (radius(reading.heavy()) < light + DISTINCT_RADII) {
      return own > light + 2 * SURELY_HEAVY ? reading.heavy() : reading.usual();
    }
    // Perchlorate's bonds are as long as an ether's.
    if (own > light + SURELY_HEAVY || (onlyOxygen && !isUsuallyLight && own > light - 0.05)) {
      return reading.heavy();
    }
    return own < light + SURELY_LIGHT ? reading.light() : reading.usual();
  }

  /** Having no neighbour is not enough: a trace of alpha carbons has none either. */
  private boolean isSurelyAlone(Doubt doubt) {
    return listsBonds || NameReading.isIonName(doubt.label);
  }

  private int[] listedNear(int atom) {
    int rows = frame.size() <= SEARCHED_WHOLE ? SEARCHED_WHOLE : ROWS;
    return IntStream.range(Math.max(0, atom - rows), Math.min(frame.size(), atom + rows)).toArray();
  }

  private static int[] toArray(List<Integer> atoms) {
    return atoms.stream().mapToInt(Integer::intValue).toArray();
  }

  private double distance(int atom, int other) {
    Vector3 offset = frame.position(other).minus(frame.position(atom));
    return frame.cell().map(cell -> CellShape.wrapped(cell, offset)).orElse(offset).norm();
  }

  private double radius(String species) {
    return radii.computeIfAbsent(species, name -> Elements.covalentRadius(name).orElse(0));
  }
}
