package org.sofi.io.internal.xyz;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/** The columns that the {@code Properties} key of extended XYZ lists. */
final class XyzColumns {
  /** Where the species may stand, best first. */
  private static final List<String> SPECIES =
      List.of("species", "element", "symbols", "z", "numbers", "type");

  /** Bounds the work that a stated width can cause, whatever rows follow it. */
  private static final int MAX_VALUES_PER_ATOM = 1000;

  private final List<InputColumn> others = new ArrayList<>(0);
  private final List<Integer> vectorFields = new ArrayList<>(0);
  private final List<List<Vector3>> vectors = new ArrayList<>(0);
  private int speciesRank = SPECIES.size();
  private int species = -1;
  private int position = -1;
  private int width;
  private int valuesPerAtom;

  XyzColumns(String properties, Line in, FrameBuilder frame) {
    String list = XyzComment.unbracketed(properties);
    Fields parts = Fields.of(list.replace(':', ' '));
    for (int k = 0; k < parts.count; k += 3) {
      long size = parts.natural(k + 2);
      String type = parts.word(k + 1).toUpperCase(Locale.ROOT);
      if (size < 1
          || size + width > LineSource.MAX_LINE
          || type.length() != 1
          || !"SRIL".contains(type)) {
        throw in.expected("name:type:columns for each of the Properties", list);
      }
      add(parts.word(k), type.charAt(0), (int) size, frame);
      width += (int) size;
    }
    others.removeIf(column -> column.firstField() == species);
    if (position < 0) {
      throw in.expected("pos:R:3 among the Properties", list);
    }
    if (species < 0) {
      frame.note("Properties has no species column, so all atoms are taken as one species");
    }
  }

  private void add(String name, char type, int size, FrameBuilder frame) {
    boolean isVector = type == 'R' && size == 3;
    String key = name.toLowerCase(Locale.ROOT);
    int rank = SPECIES.indexOf(key);
    if (isVector && position < 0 && (key.equals("pos") || key.equals("positions"))) {
      position = width;
    } else if (isVector) {
      vectorFields.add(width);
      vectors.add(frame.vectors(name));
    } else {
      if (size == 1 && rank >= 0 && rank < speciesRank) {
        species = width;
        speciesRank = rank;
      }
      addOther(name, type, size, frame);
    }
  }

  private void addOther(String name, char type, int size, FrameBuilder frame) {
    if (valuesPerAtom + size <= MAX_VALUES_PER_ATOM) {
      valuesPerAtom += size;
      others.add(new InputColumn(name, type, width, size));
    } else if (species != width) {
      frame.note(
          "left out the columns past the limit of " + MAX_VALUES_PER_ATOM + " values for an atom");
    }
  }

  void readAtom(Line in, FrameBuilder frame) {
    Fields row = in.fields();
    if ((row.count < width && !hasOverflowed(in)) || (row.commasInDoubt && row.count > width)) {
      throw in.expected("the " + width + " columns that Properties lists");
    }
    row = in.fields();
    frame.add(species(row, frame), in, position);
    for (int k = 0; k < vectors.size(); k++) {
      vectors.get(k).add(row.vector(vectorFields.get(k)));
    }
    for (InputColumn column : others) {
      column.readRow(in, frame);
    }
  }

  /**
   * Tells whether Fortran's stars have run some columns together, after those of the geometry.
   * Later values would be misplaced, so the line is read as if all were stars.
   */
  private boolean hasOverflowed(Line in) {
    Fields row = in.fields();
    int stars = 0;
    while (stars < row.count && !row.word(stars).contains("***")) {
      stars++;
    }
    if (stars == row.count || stars <= Math.max(species, position + 2)) {
      return false;
    }
    StringBuilder line = new StringBuilder();
    for (int field = 0; field < width; field++) {
      line.append(field < stars ? row.word(field) : "***").append(' ');
    }
    in.replace(line.toString());
    return true;
  }

  /** Gives the frame its per-atom numbers and texts, after the last atom. */
  void finish(FrameBuilder frame) {
    for (InputColumn column : others) {
      column.addTo(frame);
    }
  }

  /** A type's number is no atomic number. */
  private String species(Fields row, FrameBuilder frame) {
    if (species < 0) {
      return "1";
    }
    boolean isType = SPECIES.get(speciesRank).equals("type") && row.isReal(species);
    return isType ? row.word(species) : frame.species(row.label(species));
  }
}
