package org.sofi.io;

import java.util.List;
import java.util.OptionalDouble;
import org.sofi.api.Structure;
import org.sofi.io.extras.Energy;

/**
 * One structure of a file, in ångström.
 *
 * @param source the name of the file
 * @param index the frame's place in the file, from 0; frames that fail count too
 * @param line the line on which the frame starts, from 1
 * @param title the frame's comment or name, which may be empty and may hold any character
 * @param structure the atoms, with the cell and the per-atom vectors that the file gives
 * @param warnings why the result may not be what the user wants, such as 2D coordinates
 * @param notes what the reader did beyond the obvious, such as leaving out dummy atoms
 * @param statedEnergy what an output or a data item states apart from the title
 * @param original what a writer can put back
 */
public record Frame(
    String source,
    long index,
    long line,
    String title,
    Structure structure,
    List<String> warnings,
    List<String> notes,
    Energy statedEnergy,
    Original original) {

  public Frame {
    warnings = List.copyOf(warnings);
    notes = List.copyOf(notes);
  }

  /** Makes a frame that states no energy apart from its title. */
  public Frame(
      String source,
      long index,
      long line,
      String title,
      Structure structure,
      List<String> warnings,
      List<String> notes) {
    this(source, index, line, title, structure, warnings, notes, Energy.NONE, Original.NONE);
  }

  /** Returns the total energy in kcal/mol, as it is stated or as the title gives it. */
  public OptionalDouble energy() {
    return statedEnergy.orInTitle(title).kcal();
  }
}
