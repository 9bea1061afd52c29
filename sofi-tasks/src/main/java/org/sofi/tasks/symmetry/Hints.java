package org.sofi.tasks.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sofi.analysis.Spacing;
import org.sofi.api.PointGroup;
import org.sofi.api.Rung;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.core.Sofi;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.result.Lazy;

/** Tells what else would give a higher group. A search for a hint that fails gives none. */
final class Hints {
  /** How many tolerances away is "just past". */
  private static final double TOLERANCE_FACTOR = 2;

  /** Two chains of twenty residues have about this many carbon atoms. */
  private static final int FEWEST_CARBONS = 120;

  private Hints() {}

  static List<Message> of(Symmetry found, Sofi sofi) {
    List<Message> hints = new ArrayList<>(higherGroups(found, sofi));
    if (found.operations().size() == 1 && isLikeProtein(found.structure())) {
      hints.add(
          Message.note("If this is a protein, 'sofi assembly' gives the group of its chains."));
    }
    return hints;
  }

  /** Names a higher group just past the tolerance, and the highest of all. */
  private static List<Message> higherGroups(Symmetry found, Sofi sofi) {
    Structure structure = found.structure();
    if (isUnsurpassed(found.group(), structure.size())) {
      return List.of();
    }
    double near = TOLERANCE_FACTOR * found.tolerance();
    Optional<Rung> highest = highestUpTo(Math.max(near, sameShape(structure)), sofi, structure);
    if (highest.isPresent() && !isAbove(highest.get().group(), found.group())) {
      return List.of();
    }
    Optional<Rung> next =
        highest
            .filter(rung -> rung.tolerance() <= near)
            .or(() -> highestUpTo(near, sofi, structure))
            .filter(rung -> rung.tolerance() > found.tolerance())
            .filter(rung -> isAbove(rung.group(), found.group()));
    List<Message> hints = new ArrayList<>();
    next.ifPresent(rung -> hints.add(hint("%s lies just past the tolerance", rung)));
    hints.addAll(
        highest(
            highest.filter(rung -> rung.tolerance() > found.tolerance()),
            next.map(Rung::group).orElse(found.group())));
    return hints;
  }

  /** Names the highest group, if it is above one that is shown. */
  static List<Message> highest(PointGroup shown, Sofi sofi, Structure structure) {
    return isUnsurpassed(shown, structure.size())
        ? List.of()
        : highest(highestUpTo(sameShape(structure), sofi, structure), shown);
  }

  private static List<Message> highest(Optional<Rung> highest, PointGroup shown) {
    return highest
        .filter(rung -> isAbove(rung.group(), shown))
        .map(rung -> hint("The highest group within a third of the atoms' spacing is %s", rung))
        .stream()
        .toList();
  }

  /** Returns the tolerance past which a group describes another shape, such as linear water. */
  private static double sameShape(Structure structure) {
    return Spacing.typical(structure) / 3;
  }

  /** Tells whether no search is needed: the atoms are an icosahedral cage or one regular ring. */
  private static boolean isUnsurpassed(PointGroup group, int atoms) {
    return group.family() == PointGroup.Family.IH
        || (group.family() == PointGroup.Family.DNH && group.n() == atoms && atoms > 4);
  }

  private static Message hint(String template, Rung rung) {
    return Message.note(
        template + ": --tolerance %s gives it.", rung.group(), Text.atLeast(rung.tolerance()));
  }

  private static Optional<Rung> highestUpTo(double tolerance, Sofi sofi, Structure structure) {
    try {
      return sofi.highestGroup(structure, tolerance);
    } catch (SofiException noHint) {
      return Optional.empty();
    }
  }

  private static boolean isAbove(PointGroup group, PointGroup other) {
    return rank(group) > rank(other);
  }

  /** Ranks by order, and the infinite groups past all others by the size of their part of D2h. */
  private static long rank(PointGroup group) {
    if (group.isFinite()) {
      return group.order().getAsInt();
    }
    return (long) Integer.MAX_VALUE
        + switch (group.family()) {
          case KH -> 5;
          case K -> 4;
          case DINFH -> 3;
          case CINF -> 1;
          default -> 2;
        };
  }

  /** Proteins have a nitrogen for every two to six carbons, and at least about as much oxygen. */
  private static boolean isLikeProtein(Structure structure) {
    List<String> species = Lazy.view(structure.size(), structure::species);
    int carbon = Collections.frequency(species, "C");
    int nitrogen = Collections.frequency(species, "N");
    return carbon >= FEWEST_CARBONS
        && 6 * nitrogen >= carbon
        && 2 * nitrogen <= carbon
        && 2 * Collections.frequency(species, "O") >= nitrogen;
  }
}
