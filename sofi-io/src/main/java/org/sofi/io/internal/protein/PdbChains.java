package org.sofi.io.internal.protein;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sofi.api.Chain.Polymer;
import org.sofi.api.Vector3;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.LineSource;

/** Reads the chains of a PDB file. Columns count from 1, as in the format's specification. */
public final class PdbChains {
  private final ChainBuilder chains = new ChainBuilder();
  private final PdbAssemblies assemblies = new PdbAssemblies();
  private final StringBuilder title = new StringBuilder();

  /** The chains of this model that a TER record or another chain has ended. */
  private final Set<String> ended = new HashSet<>();

  private Optional<String> current = Optional.empty();
  private long lastNumber;
  private int model;

  private PdbChains() {}

  public static Entry read(LineSource in) {
    PdbChains reader = new PdbChains();
    PdbEnding ending = new PdbEnding();
    while (in.nextNonBlank()) {
      ending.take(in);
      reader.take(in);
    }
    Optional<String> cut = ending.fault();
    if (cut.isPresent()) {
      throw in.error(cut.get());
    }
    return new Entry(
        in.source,
        reader.title.toString().strip(),
        reader.chains.finish(),
        reader.assemblies.recipes(),
        reader.assemblies::unlistedCopies);
  }

  private void take(LineSource in) {
    if (PdbParser.isAtom(in)) {
      atom(in);
    } else if (in.startsWith("TER")) {
      current.ifPresent(ended::add);
    } else if (in.startsWith("MODEL") || PdbParser.isEnd(in)) {
      model += current.isPresent() ? 1 : 0;
      current = Optional.empty();
      ended.clear();
    } else if (in.startsWith("REMARK 350")) {
      assemblies.take(in);
    } else if (in.startsWith("MTRIX")) {
      assemblies.takeMatrix(in);
    } else if (in.startsWith("TITLE") && title.length() < 1000) {
      title.append(' ').append(in.columns(11, 80));
    } else if (PdbAtoms.looksLikeOne(in)) {
      throw in.expected("ATOM or HETATM before the coordinates", in.columns(1, 6));
    }
  }

  private void atom(LineSource in) {
    String residue = in.columns(18, 21);
    Optional<Polymer> polymer = Polymer.tracedBy(in.columns(13, 16), residue);
    if (polymer.isEmpty()) {
      return;
    }
    // Simulation programs tell chains apart by a segment, or by TER alone.
    String id = in.columns(22, 22);
    String segment = in.columns(73, 76);
    String key = id + " " + segment;
    boolean hetero = in.startsWith("HETATM");
    if (hetero && ended.contains(key)) {
      return;
    }
    long number = Fields.of(in.columns(23, 26)).natural(0);
    boolean restarts = ended.contains(key) && (id.isEmpty() || number < lastNumber);
    if (!current.equals(Optional.of(key)) || restarts) {
      current.ifPresent(ended::add);
      current = Optional.of(key);
      chains.start(id, id.isEmpty() ? segment : id, model);
    }
    ended.remove(key);
    lastNumber = number;
    Vector3 position = PdbAtoms.position(in);
    chains.add(
        polymer.get(),
        residue,
        in.columns(23, 27),
        in.columns(17, 17),
        position,
        hetero && !residue.equals("MSE"));
  }
}
