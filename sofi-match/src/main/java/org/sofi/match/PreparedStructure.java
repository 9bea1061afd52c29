package org.sofi.match;

import java.util.Optional;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.search.Operand;

/**
 * A structure that {@link Matcher#prepare} has made ready for any number of matches. It holds the
 * bonds if that matcher keeps them, and the origin if one was given. Immutable.
 */
public final class PreparedStructure {
  final Structure structure;
  final Optional<Vector3> origin;
  final Operand operand;

  PreparedStructure(Structure structure, Optional<Vector3> origin, boolean keepBonds) {
    this.structure = structure;
    this.origin = origin;
    operand = Operand.whole(structure, origin, keepBonds);
  }

  public Structure structure() {
    return structure;
  }

  public boolean keepsBonds() {
    return operand.keepsBonds();
  }

  /** Returns the atoms as a fragment or its host, with the species numbered as in the host. */
  Operand forFragment(Kinds ofHost) {
    return Operand.forFragment(
        structure, origin, Kinds.of(structure).numberedAs(ofHost), keepsBonds());
  }
}
