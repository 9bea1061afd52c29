package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.BondTable;
import org.sofi.io.internal.frame.BondTable.Bond;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.SpeciesNames;

/**
 * The atoms and bonds of a molfile, MOL2 or CML. It warns of hydrogens that the table implies and
 * does not list: those that would fill each atom's lowest valence.
 */
final class ConnectionTable {
  /** The valence electrons of the elements that take hydrogens, by atomic number. */
  private static final Map<Integer, Integer> ELECTRONS =
      Map.of(5, 3, 6, 4, 7, 5, 8, 6, 14, 4, 15, 5, 16, 6, 34, 6);

  /** Three unit bonds add up to 1 at a tetrahedral atom, to 0.6 in C60, and to 0 in a plane. */
  private static final double FLAT = 0.7;

  static final class Atom {
    /** The place in the table from 0, or -1 for an atom that the table lacks. */
    final int index;

    final String label;
    final Vector3 position;

    /** 0 if the file states none. */
    int massNumber;

    int charge;

    /** Whether its valence is not to be filled, as a radical's is not. */
    boolean isExempt;

    private double bondOrders;

    /** A unit vector along each bond. */
    private final List<Vector3> directions = new ArrayList<>();

    private Atom(int index, String label, Vector3 position) {
      this.index = index;
      this.label = label;
      this.position = position;
    }

    /** Returns the label in a symbol's usual case. LA more often names a model particle. */
    String symbol() {
      return label.equals("LA") ? label : SpeciesNames.symbol(label).orElse(label);
    }
  }

  final List<Atom> atoms = new ArrayList<>();
  private final Map<String, Atom> byId = new HashMap<>();
  private final List<Bond> bonds = new ArrayList<>();
  private final FrameBuilder frame;

  ConnectionTable(FrameBuilder frame) {
    this.frame = frame;
    frame.bonds = this::stated;
  }

  private BondTable stated() {
    Map<Integer, Integer> charges = new HashMap<>();
    atoms.stream()
        .filter(atom -> atom.charge != 0)
        .forEach(atom -> charges.put(atom.index, atom.charge));
    return new BondTable(List.copyOf(bonds), charges);
  }

  Atom add(String id, String label, Vector3 position) {
    Atom atom = new Atom(atoms.size(), label, position);
    atoms.add(atom);
    byId.put(id, atom);
    return atom;
  }

  /** The geometry does not depend on a faulty reference, so that gives an atom of no effect. */
  Atom atom(String id) {
    Atom atom = byId.get(id);
    return atom == null ? new Atom(-1, "", Vector3.ZERO) : atom;
  }

  /** Takes a molfile's type of bond. Query and coordination bonds count as single. */
  void bond(String from, String to, long type) {
    if (byId.containsKey(from) && byId.containsKey(to)) {
      int known = type == 2 || type == 3 || type == BondTable.AROMATIC ? (int) type : 1;
      bonds.add(new Bond(atom(from).index, atom(to).index, known));
    }
  }

  /** Refuses a table that is empty, or lacks the atoms that a line announced. */
  void requireCount(int count, long countLine) {
    if (atoms.size() != count) {
      throw frame.error(countLine, FrameBuilder.wrongCount(count, atoms.size()));
    } else if (count == 0) {
      throw frame.error("the molecule has no atoms");
    }
  }

  /** Adds each atom as an element, an isotope or a dummy, or else with a warning as its label. */
  void addAtoms() {
    for (Atom atom : atoms) {
      String symbol = atom.symbol();
      boolean isDummy = symbol.equals("*") || SpeciesNames.isDummy(symbol);
      if (!isDummy && !SpeciesNames.isExactSymbol(symbol)) {
        frame.note("some atoms are no element, and each of their labels is taken as a species");
        atom.massNumber = 0;
      }
      frame.add(isDummy ? "X" : SpeciesNames.isotope(symbol, atom.massNumber), atom.position);
    }
  }

  /**
   * Adds the warning, if any is due, once the atoms are in the frame. A table of several atoms and
   * no bonds is only coordinates, and valence says nothing about the bonds of a metal.
   *
   * @param statesCharges if not, a nitrogen or oxygen may be an anion, and is counted only where
   *     the file has no hydrogen at all
   */
  void checkHydrogens(boolean statesCharges) {
    for (Bond bond : bonds) {
      addBondTo(atoms.get(bond.from()), atoms.get(bond.to()), bond.type());
      addBondTo(atoms.get(bond.to()), atoms.get(bond.from()), bond.type());
    }
    boolean countsAll = statesCharges || listedHydrogens() == 0;
    if (!bonds.isEmpty() || atoms.size() == 1) {
      warnOfHydrogens(
          atoms.stream()
              .filter(atom -> countsAll || element(atom) == 6)
              .mapToLong(this::missing)
              .sum());
    }
  }

  private void addBondTo(Atom end, Atom other, int type) {
    end.bondOrders += type == BondTable.AROMATIC ? 1.5 : type;
    end.isExempt |= takesAnyBonds(end) || takesAnyBonds(other);
    Vector3 along = frame.position(other.index).minus(frame.position(end.index));
    end.directions.add(along.times(1 / along.norm()));
  }

  long listedHydrogens() {
    return atoms.stream().filter(atom -> element(atom) == 1).count();
  }

  private int element(Atom atom) {
    return Elements.atomicNumber(frame.speciesOf(atom.index)).orElse(0);
  }

  private boolean takesAnyBonds(Atom atom) {
    return element(atom) == 0 || Elements.isMetal(frame.speciesOf(atom.index));
  }

  /**
   * Force-field tools write every bond as single. Two bonds in a line or three in a plane leave no
   * room for a hydrogen, whatever their orders.
   */
  private static boolean isFlat(Atom atom) {
    int count = atom.directions.size();
    return (count == 2 || count == 3)
        && atom.directions.stream().reduce(Vector3.ZERO, Vector3::plus).norm()
            < (count == 2 ? FLAT / 2 : FLAT);
  }

  private int missing(Atom atom) {
    Integer neutral = ELECTRONS.get(element(atom));
    if (neutral == null || atom.isExempt || isFlat(atom)) {
      return 0;
    }
    int electrons = neutral - atom.charge;
    return (int) Math.max(0, Math.min(electrons, 8 - electrons) - atom.bondOrders);
  }

  void warnOfHydrogens(long hydrogens) {
    if (hydrogens > 0) {
      String reason =
          "the file implies "
              + hydrogens
              + (hydrogens == 1 ? " hydrogen" : " hydrogens")
              + " that it does not list";
      frame.mark(Structure.UNLISTED_HYDROGENS, reason);
      frame.warn(reason + "; the result is for the listed atoms alone");
    }
  }
}
