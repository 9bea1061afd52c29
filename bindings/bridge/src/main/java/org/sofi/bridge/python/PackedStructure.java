package org.sofi.bridge.python;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.sofi.api.Cell;
import org.sofi.api.Elements;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.bridge.Bridge;
import org.sofi.io.Frame;
import org.sofi.io.Original;
import org.sofi.io.ReadOptions;
import org.sofi.io.extras.Energies;

/**
 * A structure as a block: the count of atoms, the form of the species, the species, the positions,
 * and then any extras, each as its kind, its name and its values. A frame that could not be read
 * has no atoms, and then its error.
 */
final class PackedStructure {
  // The forms of the species. Names differ in how labels such as H1 are taken: form 2 keeps them.
  private static final int NUMBERS = 0;
  static final int NAMES = 1;
  private static final int NAMES_TO_ELEMENTS = 3;

  // The kinds of extra, where 3 is texts. The name of a cell has T or F for each edge, and a title
  // is only a name. An energy is a name and a text, as a data item of an SD file is.
  private static final int CELL = 0;
  private static final int VECTORS = 1;
  private static final int SCALARS = 2;
  private static final int TITLE = 4;
  private static final int ENERGY = 5;

  private PackedStructure() {}

  static Frame read(Unpacker in) {
    int atoms = in.integer();
    if (atoms == 0) {
      throw new SofiException(in.text());
    }
    int form = in.integer();
    List<String> warnings = new ArrayList<>(0);
    Structure structure;
    if (form == NUMBERS) {
      structure = Bridge.structure(in.integers(atoms), in.doubles(3 * atoms));
    } else {
      String[] names = in.text().split("\0", -1);
      if (form == NAMES_TO_ELEMENTS) {
        Arrays.setAll(names, atom -> ReadOptions.defaults().speciesOf(names[atom]));
      } else if (form == NAMES && !areSymbols(names)) {
        warnings.addAll(labelWarnings(names));
      }
      structure = Structure.ofFlat(names, in.doubles(3 * atoms));
    }
    String title = "";
    Map<String, String> items = new HashMap<>();
    while (in.hasMore()) {
      int kind = in.integer();
      String name = in.text();
      if (kind == TITLE) {
        title = name;
      } else if (kind == ENERGY) {
        items.put(name, in.text());
      } else {
        structure = withExtra(structure, kind, name, in);
      }
    }
    if (structure.texts().containsKey(Structure.NO_GEOMETRY)) {
      warnings.add(structure.texts().get(Structure.NO_GEOMETRY).get(0));
    }
    return new Frame(
        "", 0, 1, title, structure, warnings, List.of(), Energies.inItems(items), Original.NONE);
  }

  private static Structure withExtra(Structure structure, int kind, String name, Unpacker in) {
    int atoms = structure.size();
    return switch (kind) {
      case CELL -> structure.withCell(cell(Bridge.vectors(in.doubles(9)), name));
      case VECTORS -> structure.withVectors(name, Bridge.vectors(in.doubles(3 * atoms)));
      case SCALARS ->
          structure.withNumbers(name, Arrays.stream(in.doubles(atoms)).boxed().toList());
      default -> structure.withTexts(name, Arrays.asList(in.text().split("\0", -1)));
    };
  }

  private static Cell cell(List<Vector3> edges, String periodic) {
    return new Cell(
        edges.get(0),
        edges.get(1),
        edges.get(2),
        periodic.charAt(0) == 'T',
        periodic.charAt(1) == 'T',
        periodic.charAt(2) == 'T');
  }

  private static boolean areSymbols(String[] names) {
    for (String name : names) {
      if (!name.equals(Elements.symbol(Elements.atomicNumber(name).orElse(0)).orElse(""))) {
        return false;
      }
    }
    return true;
  }

  /** Warns of the first two names that differ here, and that a file's reader would take as one. */
  private static List<String> labelWarnings(String[] names) {
    Map<String, String> firstNames = new HashMap<>();
    for (String name : new LinkedHashSet<>(Arrays.asList(names))) {
      String species = ReadOptions.defaults().speciesOf(name);
      String first = firstNames.putIfAbsent(species, name);
      if (first != null) {
        return List.of(
            ("\"%s\" and \"%s\" count as unlike atoms, though in a file both are read as %s; give"
                    + " keep_labels=False to make them alike, or keep_labels=True if it is meant")
                .formatted(first, name, species));
      }
    }
    return List.of();
  }
}
