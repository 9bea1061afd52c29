package org.sofi.io.internal.protein;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sofi.io.internal.text.Line;

/** Tells from the records of a PDB file whether it is cut off. */
final class PdbEnding {
  /** The records that come among and after the atoms. */
  private static final List<String> RECORDS =
      List.of("ATOM", "HETATM", "ANISOU", "TER", "MODEL", "END", "CONECT", "MASTER");

  /** From this column on, whole records differ in length. */
  private static final int ELEMENT_COLUMN = 77;

  /** The chains that SEQRES announces, and that have had no atom yet. */
  private final Set<String> awaited = new LinkedHashSet<>();

  private boolean isArchived;
  private boolean isOnAtom;
  private boolean isClosed;
  private int shortestAtom = Integer.MAX_VALUE;
  private String incomplete = "";

  void take(Line in) {
    boolean isAtom = PdbParser.isAtom(in);
    isOnAtom = isAtom || in.startsWith("ANISOU");
    if (!in.terminated && isIncomplete(in, isAtom)) {
      incomplete = in.text();
    }
    if (isAtom) {
      shortestAtom = Math.min(shortestAtom, width(in));
      if (!awaited.isEmpty()) {
        awaited.remove(in.columns(22, 22));
      }
    } else if (in.startsWith("SEQRES")) {
      isArchived = true;
      awaited.add(in.columns(12, 12));
    } else {
      isClosed |= PdbParser.isEnd(in) || in.startsWith("MODEL");
    }
  }

  private boolean isIncomplete(Line in, boolean isAtom) {
    if (isAtom) {
      return PdbAtoms.isInColumns(in)
          && shortestAtom != Integer.MAX_VALUE
          && width(in) < Math.min(shortestAtom, ELEMENT_COLUMN);
    }
    String text = in.text().strip();
    return RECORDS.stream().anyMatch(name -> name.startsWith(text) && !name.equals(text));
  }

  private static int width(Line in) {
    int end = in.end;
    while (in.bytes[end - 1] == ' ') {
      end--;
    }
    return end - in.start;
  }

  boolean isOnAtom() {
    return isOnAtom;
  }

  /** Says why the file cannot end after the records so far. */
  Optional<String> fault() {
    if (!incomplete.isEmpty()) {
      return Optional.of("the file is cut off inside the record " + Line.quote(incomplete));
    }
    if (isArchived && isOnAtom) {
      return Optional.of("the file is cut off: expected END");
    }
    return awaited.stream()
        .filter(chain -> !isClosed)
        .map(
            chain ->
                "the file is cut off: it has no END, and no atom of chain "
                    + Line.quote(chain)
                    + " of SEQRES")
        .findFirst();
  }
}
