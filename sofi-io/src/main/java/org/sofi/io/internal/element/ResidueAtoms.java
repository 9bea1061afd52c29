package org.sofi.io.internal.element;

import java.util.ArrayList;
import java.util.List;
import org.sofi.api.Chain;
import org.sofi.api.Structure;
import org.sofi.io.internal.frame.FrameBuilder;

/** Gathers each atom's {@link Structure#RESIDUE_ATOM}, which only a polymer's frame keeps. */
public final class ResidueAtoms {
  private final List<String> places = new ArrayList<>();
  private int residues;

  /** Takes the next atom of the frame. */
  public void add(String chain, String number, String residue, String name) {
    places.add(chain + '/' + number + '/' + residue + '/' + name);
    residues += Chain.Polymer.tracedBy(name, residue).isPresent() ? 1 : 0;
  }

  public void finish(FrameBuilder frame) {
    if (residues > 1) {
      frame.texts(Structure.RESIDUE_ATOM, places.toArray(new String[0]));
    }
  }
}
