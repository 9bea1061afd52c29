package org.sofi.tasks.match;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Bonds;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Lazy;

/** Says whether a structure's bonds are kept: as the options tell, or if it is covalent. */
public final class BondChoice {
  /** Among themselves, these pack as clusters do, with no clear gap between bonds and contacts. */
  private static final Set<String> CLUSTERING =
      Set.of("B", "Si", "Ge", "Sb", "Te", "He", "Ne", "Ar", "Kr", "Xe", "Rn");

  /** No nonmetal has more bonds to nonmetals, while model particles have about twelve. */
  private static final int MAX_VALENCE = 8;

  private final boolean isForced;
  private final boolean isRefused;

  /** The bonds last seen, which the next conformer shares. No answer depends on them. */
  private volatile @Nullable Known last;

  private record Known(Bonds bonds, boolean isCovalent) {}

  public BondChoice(Options options) {
    options.refuseBoth(MatchOptions.KEEP_BONDS, MatchOptions.NO_KEEP_BONDS);
    isForced = options.has(MatchOptions.KEEP_BONDS);
    isRefused = options.has(MatchOptions.NO_KEEP_BONDS);
  }

  /** Tells whether bonds that cannot be kept are an error. */
  boolean isForced() {
    return isForced;
  }

  boolean isRefused() {
    return isRefused;
  }

  public boolean keeps(Input input) {
    return !isRefused && bonds(input).isPresent();
  }

  /**
   * Returns the bonds of covalent molecules, or of anything if the options insist on them. Asks for
   * the unit if bonds are at stake and it is not known.
   */
  Optional<Bonds> bonds(Input input) {
    if (input.scale() == 1) {
      return bonds(input.structure());
    }
    if (isForced
        || (!isRefused && bonds(input.structure().scaled(1 / input.scale())).isPresent())) {
      input.requireAngstrom();
    }
    return Optional.empty();
  }

  private Optional<Bonds> bonds(Structure structure) {
    Structure finite = structure.withoutCell();
    Known known = last;
    if (known == null || !known.bonds.holdFor(finite)) {
      if (!isForced && !mayBeCovalent(finite)) {
        return Optional.empty();
      }
      try {
        Bonds bonds = Bonds.of(finite);
        known = new Known(bonds, isCovalent(bonds));
      } catch (SofiException noBonds) {
        if (isForced) {
          throw noBonds;
        }
        return Optional.empty();
      }
      last = known;
    }
    return isForced || known.isCovalent ? Optional.of(known.bonds) : Optional.empty();
  }

  /** Returns the bonds between the nonmetals of a cell, if it has nonmetals with known bonds. */
  static Optional<Bonds> covalentInCell(Input input) {
    if (input.scale() != 1 || !mayBeCovalent(input.structure())) {
      return Optional.empty();
    }
    List<Nature> atoms = natures(input.structure());
    try {
      return Optional.of(
              Bonds.of(input.structure())
                  .where((one, other) -> atoms.get(one).isCovalentWith(atoms.get(other))))
          .filter(
              bonds ->
                  IntStream.range(0, atoms.size())
                      .allMatch(atom -> bonds.atoms(atom).length <= MAX_VALENCE));
    } catch (SofiException noBonds) {
      return Optional.empty();
    }
  }

  private static List<Nature> natures(Structure structure) {
    Map<String, Nature> known = new HashMap<>();
    return Lazy.species(structure).stream()
        .map(species -> known.computeIfAbsent(species, Nature::of))
        .toList();
  }

  /** Spares metal clusters and model particles the search for bonds. */
  private static boolean mayBeCovalent(Structure structure) {
    return Lazy.species(structure).stream()
        .distinct()
        .anyMatch(species -> Nature.of(species) == Nature.MOLECULAR);
  }

  /** In covalent molecules, the bonds between nonmetals outnumber those between metals. */
  private static boolean isCovalent(Bonds bonds) {
    List<Nature> atoms = natures(bonds.structure());
    int balance = 0;
    for (int atom = 0; atom < atoms.size(); atom++) {
      Nature own = atoms.get(atom);
      int valence = 0;
      for (int neighbour : bonds.atoms(atom)) {
        Nature other = atoms.get(neighbour);
        if (own == Nature.METAL && other == Nature.METAL) {
          balance--;
        } else if (own != Nature.METAL && other != Nature.METAL) {
          valence++;
          balance += own.isCovalentWith(other) ? 1 : 0;
        }
      }
      if (valence > MAX_VALENCE) {
        return false;
      }
    }
    return balance > 0;
  }

  private enum Nature {
    METAL,
    PACKING,
    MOLECULAR;

    boolean isCovalentWith(Nature other) {
      return this != METAL && other != METAL && (this == MOLECULAR || other == MOLECULAR);
    }

    static Nature of(String species) {
      Optional<String> element = Elements.symbol(Elements.atomicNumber(species).orElse(0));
      if (element.isEmpty() || CLUSTERING.contains(element.get())) {
        return PACKING;
      }
      return Elements.isMetal(species) ? METAL : MOLECULAR;
    }
  }
}
