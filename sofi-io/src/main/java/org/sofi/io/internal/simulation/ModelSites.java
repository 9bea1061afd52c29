package org.sofi.io.internal.simulation;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sofi.api.Elements;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;

/** The sites of a force field that are named as atoms, and that only distances give away. */
final class ModelSites {
  /** In ångström. The charge site of a four-site water is nearer to the oxygen than this. */
  private static final double VIRTUAL = 0.5;

  /** In ångström, and above any bond of hydrogen to carbon. */
  private static final double BONDED = 1.3;

  /** A carbon's hydrogens are listed within this many rows after it. */
  private static final int ROWS = 12;

  private final Set<String> united = new LinkedHashSet<>();
  private final FrameBuilder frame;
  private int lastCarbon = -1;
  private boolean hasOwnHydrogens;

  ModelSites(FrameBuilder frame) {
    this.frame = frame;
  }

  /** Looks at the atom that was added last. */
  void check(String name) {
    int atom = frame.size() - 1;
    Vector3 position = frame.position(atom);
    if (name.equals("HW3")
        && atom >= 3
        && position.distanceTo(frame.position(atom - 3)) < VIRTUAL) {
      frame.rename(atom, "X");
    } else if (name.startsWith("CH") && name.matches("CH[1-4]")) {
      united.add(name);
      lastCarbon = atom;
    } else if (!hasOwnHydrogens && lastCarbon >= 0 && atom - lastCarbon <= ROWS) {
      hasOwnHydrogens =
          position.distanceTo(frame.position(lastCarbon)) < BONDED
              && Elements.atomicNumber(frame.speciesOf(atom)).orElse(0) == 1;
    }
  }

  /** All-atom force fields use the names CH2 and CH3 too, but list the hydrogens. */
  void report() {
    if (!hasOwnHydrogens) {
      frame.warnOf(
          united, "some atoms are named as carbon with hydrogens, which are not added: %s");
    }
  }
}
