package org.sofi.io.internal.protein;

import static org.sofi.io.internal.frame.OutputFrame.line;

import java.util.Optional;
import org.sofi.io.internal.frame.OutputFrame;

/**
 * Writes the frames of a PDB file, version 3.3, as models if there are several. Each frame is held
 * back until it is known whether another follows.
 */
public final class PdbWriter {
  private Optional<PdbModel> held = Optional.empty();
  private int models;

  /** Bonds that hold for every model are written once, after the last. */
  private String bonds = "";

  /** Takes a frame, and returns the text of the one before. */
  public String next(OutputFrame frame) {
    PdbModel model = new PdbModel(frame);
    String own = model.bonds();
    // Only a model that was read as one shares the bonds of the model before.
    boolean differs = (!own.isEmpty() || frame.text().isEmpty()) && !own.equals(bonds);
    String text = held.map(earlier -> model(earlier, differs ? bonds : "")).orElse("");
    held = Optional.of(model);
    bonds = differs ? own : bonds;
    return text;
  }

  /** Returns the rest of the file. */
  public String end() {
    return held.map(last -> models == 0 ? last.heading() + last.atoms() : model(last, ""))
        .map(text -> text + bonds + "END\n")
        .orElse("");
  }

  private String model(PdbModel model, String ownBonds) {
    return model.heading() + line("MODEL %8d", ++models) + model.atoms() + ownBonds + "ENDMDL\n";
  }
}
