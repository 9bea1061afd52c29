package org.sofi.tasks.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.sofi.api.SofiException;
import org.sofi.io.extras.Energy;
import org.sofi.match.DistinctStructures;
import org.sofi.match.Membership;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.TaskException;

/**
 * Sorts the frames of one batch from the lowest energy up, so that the lowest represents its class.
 * It holds them all, and sorts when the first result is asked for.
 */
final class EnergyRanking {
  private static final class Member {
    final long order;
    final double energy;
    final Input input;
    final PreparedStructure structure;
    Supplier<Membership> membership = () -> new Membership(UniqueResult.PAST_WINDOW, 0, false);

    Member(long order, double energy, Input input, PreparedStructure structure) {
      this.order = order;
      this.energy = energy;
      this.input = input;
      this.structure = structure;
    }
  }

  private final DistinctStructures classes;
  private final double window;
  private final List<Member> members = new ArrayList<>();
  private final Queue<Input> unwritten = new ArrayDeque<>();
  private final Set<String> sources = new TreeSet<>();
  private Energy firstLacking = Energy.NONE;
  private long firstLackingOrder = Long.MAX_VALUE;
  private boolean isSorted;

  EnergyRanking(DistinctStructures classes, double window) {
    this.classes = classes;
    this.window = window;
  }

  /**
   * Takes a frame, divided by a unit, on any thread. Among equal energies, the lower order comes
   * first.
   */
  Supplier<UniqueResult> take(long order, Input input, PreparedStructure structure, double unit) {
    Energy energy = input.statedEnergy().orInTitle(input.title());
    if (energy.kcal().isEmpty()) {
      return lacking(order, energy);
    }
    Member member = new Member(order, energy.kcal().getAsDouble(), input, structure);
    synchronized (this) {
      members.add(member);
      sources.add(energy.source());
    }
    return () -> resultOf(member, unit);
  }

  /** If no frame has an energy, that is one error of the batch. */
  private synchronized Supplier<UniqueResult> lacking(long order, Energy energy) {
    firstLacking = order < firstLackingOrder ? energy : firstLacking;
    firstLackingOrder = Math.min(order, firstLackingOrder);
    return () -> {
      synchronized (this) {
        if (!members.isEmpty()) {
          throw error(energy);
        }
      }
      return new UniqueResult(
          UniqueResult.PAST_WINDOW, 0, false, false, Optional.empty(), Optional.empty());
    };
  }

  private static TaskException error(Energy lacking) {
    return lacking.source().isEmpty()
        ? new TaskException(
            "there is no energy, which --by-energy and --window need; it is read from a comment line, a data item named as an energy, or a program's output")
        : new TaskException(
            "the items %s may each be the energy; keep one, or put \"total\" in its name",
            lacking.source());
  }

  /** Returns a note on what was read, or throws the error of a batch with no energy. */
  synchronized List<Message> summary() {
    if (members.isEmpty() && firstLackingOrder != Long.MAX_VALUE) {
      throw error(firstLacking);
    }
    return sources.stream().map(source -> Message.note("energies are from %s", source)).toList();
  }

  private synchronized UniqueResult resultOf(Member member, double unit) {
    if (!isSorted) {
      isSorted = true;
      members.sort(
          Comparator.<Member>comparingDouble(one -> one.energy)
              .thenComparingLong(one -> one.order)
              .thenComparingInt(one -> one.input.place().molecule().orElse(0)));
      members.forEach(this::sort);
    }
    Membership found = member.membership.get();
    return new UniqueResult(
        found.classIndex(),
        unit * found.rmsd(),
        found.representative(),
        member.structure.keepsBonds(),
        Optional.of(member.energy - members.get(0).energy),
        found.representative() ? Optional.of(unwritten.remove()) : Optional.empty());
  }

  /** A frame past the window may join a class, but starts none. */
  private void sort(Member member) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      DistinctStructures.Prepared prepared = classes.prepare(member.structure);
      if (prepared.found().isPresent() || member.energy - members.get(0).energy <= window) {
        Membership found = classes.add(prepared);
        member.membership = () -> found;
        if (found.representative()) {
          unwritten.add(member.input);
        }
      }
    } catch (SofiException e) {
      member.membership = Pending.<Membership>failed(member.input.place(), e).maker();
    }
  }
}
