package org.sofi.io.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.internal.modes.ModeTables;
import org.sofi.io.internal.text.LineSource;

/**
 * What an output has told so far. It decides which tables are steps of the molecule, which only
 * repeat a step, and which are fragments of it.
 */
final class Job {
  /** The masses that are stated ahead of the next table, one for each of its rows. */
  final List<Double> nextMasses = new ArrayList<>();

  /** The masses of some rows, where all others have the standard weight. */
  final Map<Integer, Double> changedMasses = new HashMap<>();

  /** The energy that is stated ahead of the next table. */
  OptionalDouble nextEnergy = OptionalDouble.empty();

  /** The number of atoms that is stated ahead of all tables, or -1. */
  long atomCount = -1;

  /** The current step, which a repeat may still replace. */
  @Nullable Printed step;

  /** The last table, in the orientation to which what follows it refers. */
  @Nullable Printed last;

  /** Whether a job has started, and has printed no table yet. */
  boolean isNew;

  /** Whether the program has announced a calculation on a fragment. */
  boolean expectsFragment;

  /** Whether the output is whole although no line will say that the job ended. */
  boolean hasNoLastLine;

  boolean hadOtherMolecule;

  final ModeTables modes =
      new ModeTables(
          () -> last == null ? null : new ModeTables.Atoms(last.centres(), last::allMasses));

  private final List<Vector3> edges = new ArrayList<>();
  private @Nullable ReadException cellFault;

  /** Reads the three edges of a cell from the next lines. */
  void readCell(LineSource in, Function<LineSource, Vector3> edge) {
    edges.clear();
    cellFault = null;
    try {
      while (edges.size() < 3) {
        Table.nextLine(in);
        edges.add(edge.apply(in));
      }
    } catch (ReadException e) {
      cellFault = e;
      throw e;
    }
  }

  /**
   * Returns the edges of the last cell, or none. A damaged cell fails each geometry that has it.
   */
  List<Vector3> edges() {
    if (cellFault != null) {
      throw cellFault;
    }
    return edges;
  }

  /** Takes the next table, and returns the step that it brings to an end, if any. */
  @Nullable Printed take(Printed next) {
    if (nextMasses.size() == next.size()) {
      nextMasses.forEach(mass -> next.stated.put(next.stated.size(), mass));
    } else if (next.stated.isEmpty() && !isNew && last != null && next.hasRowsOf(last)) {
      next.stated = last.stated;
    }
    if (atomCount >= 0) {
      next.counts.add(atomCount);
    }
    Printed ended = follow(next);
    nextMasses.clear();
    last = next;
    isNew = false;
    expectsFragment = false;
    stateEnergy(nextEnergy);
    nextEnergy = OptionalDouble.empty();
    return ended;
  }

  private @Nullable Printed follow(Printed next) {
    Printed before = step;
    if (before != null && next.repeats(before)) {
      before.shareAtomsWith(next);
      next.energy = before.energy;
      step = next.isBetterThan(before) ? next : before;
      return null;
    }
    if (before != null && isFragment(next, before)) {
      before.notes.add("passed over the geometries that are fragments of this one");
      return null;
    }
    step = next;
    if (before == null || isFragment(before, next)) {
      return null;
    }
    hadOtherMolecule |= before.atomCount() != next.atomCount();
    return before;
  }

  /** A lone atom fits any molecule that has its element, so a job on it stands by itself. */
  private boolean isFragment(Printed part, Printed whole) {
    return part.atomCount() < whole.atomCount()
        && (expectsFragment || ((part.atomCount() > 1 || !isNew) && part.liesIn(whole)));
  }

  /** After the job on a fragment, the output goes on about the whole. */
  void end() {
    expectsFragment = false;
    if (last != null && step != null && last.atomCount() < step.atomCount()) {
      last = step;
    }
  }

  /** Notes a mass that is stated after the last table, for a row counted from 0. */
  void stateMass(long row, double mass) {
    if (last != null && row >= 0 && row < last.size()) {
      last.stated.put((int) row, mass);
    }
  }

  /** Notes the energy of the current step. A later one is of a better method, and replaces it. */
  void stateEnergy(OptionalDouble energy) {
    boolean isOfWhole = step != null && last != null && last.atomCount() >= step.atomCount();
    if (step != null && isOfWhole && !expectsFragment && !isNew && energy.isPresent()) {
      step.energy = energy;
    }
  }

  /** Notes a number of atoms that is stated after the last table. */
  void stateCount(long count) {
    if (last != null && !isNew && count >= 0) {
      last.counts.add(count);
    }
  }
}
