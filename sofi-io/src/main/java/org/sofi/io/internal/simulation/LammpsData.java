package org.sofi.io.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sofi.api.Vector3;
import org.sofi.api.internal.math.Rows;
import org.sofi.io.internal.element.TypeElements;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.FrameLines;
import org.sofi.io.internal.text.Fields;

/** Parses a LAMMPS data file. Its sections may come in any order. */
final class LammpsData {
  private final FrameLines in;
  private final FrameBuilder frame;

  /** The numbers on each line of the header, by the keyword that follows them. */
  private final Map<String, double[]> header = new HashMap<>();

  private final Map<String, Double> masses = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final List<String> types = new ArrayList<>();
  private final Map<String, String> distinctTypes = new HashMap<>();
  private final List<Long> ids = new ArrayList<>();
  private long countLine;
  private boolean hadImages;
  private boolean inMasses;

  LammpsData(FrameLines in, FrameBuilder frame) {
    this.in = in;
    this.frame = frame;
  }

  void read() {
    in.next();
    if (in.fields().natural(0) >= 0 && in.fields().word(1).equals("atoms") && in.number > 1) {
      readHeaderLine();
    } else {
      frame.title = in.text().strip();
    }
    boolean more = in.nextRow();
    for (; more && !LammpsDataParser.isHeading(in); more = in.nextRow()) {
      readHeaderLine();
    }
    if (countLine == 0) {
      throw frame.error("expected a line such as \"8 atoms\" in the header");
    }
    List<Vector3> edges = edges();
    while (more) {
      more = readSection(edges);
    }
    frame.requireCount((long) numbers("atoms", 1)[0], countLine);
    if (!masses.isEmpty() && masses.size() < numbers("atom types", 1)[0] && inMasses) {
      throw in.error("the file is cut off: expected a mass for each atom type");
    }
    if (header.containsKey("xlo xhi") || header.containsKey("avec")) {
      frame.periodicCell(countLine, edges);
    }
    String units = frame.title.replaceFirst("^.*\\bunits = (\\w+).*$", "$1");
    nameElements(units);
    LammpsAtoms.sort(ids.stream().mapToLong(Long::longValue).toArray(), frame);
    LammpsParser.convert(units, frame);
  }

  private void readHeaderLine() {
    Fields row = Fields.of(LammpsDataParser.heading(in));
    int count = 0;
    while (Double.isFinite(row.real(count))) {
      count++;
    }
    // As in LAMMPS, words after the keyword of an edge are passed over.
    String keyword = row.from(count).replaceFirst("^(.lo .hi|xy xz yz|.vec) .*", "$1");
    if (count == 0 || !keyword.matches("[a-z][a-z /]*")) {
      throw in.expected("numbers and a keyword, as in \"0.0 9.5 xlo xhi\"");
    }
    header.put(keyword, row.reals(0, count));
    if (keyword.equals("atoms")) {
      countLine = in.number;
      in.count(0);
    }
  }

  /** Returns zeros for a line that the header does not have. */
  private double[] numbers(String keyword, int count) {
    double[] numbers = header.getOrDefault(keyword, new double[count]);
    if (numbers.length != count) {
      throw frame.error("expected " + count + " numbers before \"" + keyword + "\" in the header");
    }
    return numbers;
  }

  private List<Vector3> edges() {
    if (header.containsKey("avec")) {
      return Stream.of("avec", "bvec", "cvec")
          .map(edge -> Rows.vector(numbers(edge, 3), 0))
          .toList();
    }
    double[] tilts = numbers("xy xz yz", 3);
    return List.of(
        new Vector3(length("xlo xhi"), 0, 0),
        new Vector3(tilts[0], length("ylo yhi"), 0),
        new Vector3(tilts[1], tilts[2], length("zlo zhi")));
  }

  /** LAMMPS takes a box from −0.5 to 0.5 where none is given. */
  private double length(String keyword) {
    return header.containsKey(keyword) ? numbers(keyword, 2)[1] - numbers(keyword, 2)[0] : 1;
  }

  /** Starts on a heading, and returns whether it stops on another. */
  private boolean readSection(List<Vector3> edges) {
    String section = LammpsDataParser.heading(in);
    inMasses = section.equals("Masses");
    AtomStyle style = section.equals("Atoms") ? AtomStyle.of(in, header, frame) : null;
    while (in.nextRow()) {
      if (LammpsDataParser.isHeading(in)) {
        return true;
      }
      String type = in.fields().word(0);
      if (style != null) {
        readAtom(style, edges);
      } else if (inMasses) {
        labels.putIfAbsent(type, LammpsDataParser.comment(in));
        masses.put(type, Fields.of(LammpsDataParser.heading(in)).real(1));
      } else {
        labels.put(type, in.fields().word(1));
      }
    }
    return false;
  }

  private void readAtom(AtomStyle style, List<Vector3> edges) {
    in.dropComment('#');
    Fields row = in.fields();
    boolean hasImages = style.hasImageFlags(row);
    // A last row that is cut off before its image flags would pass for one that has none.
    boolean lostImages = hadImages && !hasImages && !in.terminated;
    hadImages = hasImages;
    if (lostImages || (!hasImages && !style.fits(row))) {
      throw in.expected(
          "the "
              + style.width()
              + " columns of the atom style "
              + style.name()
              + (lostImages ? " and image flags" : ""));
    }
    Vector3 position = in.vector(style.x());

    if (hasImages) {
      position = position.plus(CellShape.cartesian(edges, in.vector(style.width())));
    }
    ids.add(row.natural(0));
    types.add(distinctTypes.computeIfAbsent(row.word(style.type()), type -> type));
    frame.add("type", position);
  }

  /** Masses that are all 1, or in a unit of their own, say nothing about elements. */
  private void nameElements(String units) {
    new HashMap<>(labels).forEach(this::addAlias);
    boolean inDaltons =
        !units.matches("lj|si|cgs|micro|nano")
            && masses.values().stream().anyMatch(mass -> mass != 1);
    TypeElements guesser = new TypeElements();
    Map<String, Integer> firstAtoms = new LinkedHashMap<>();
    Map<String, String> species = new HashMap<>();
    double[] perAtom = new double[types.size()];
    for (int atom = 0; atom < perAtom.length; atom++) {
      String type = types.get(atom);
      perAtom[atom] = masses.getOrDefault(type, Double.NaN);
      if (!species.containsKey(type)) {
        String label = labels.getOrDefault(type, type);
        String element = guesser.element(type, inDaltons ? perAtom[atom] : Double.NaN, label);
        firstAtoms.put(type, atom);
        species.put(type, frame.species(element, type));
      }
      frame.rename(atom, species.getOrDefault(type, type));
    }
    guesser.report(frame);

    if (firstAtoms.keySet().stream().allMatch(type -> masses.getOrDefault(type, 0.0) > 0)) {
      frame.numbers("masses", perAtom);
      frame.nameIsotopes(perAtom);
    }
    TypeElements.warnOfShared(firstAtoms, frame);
  }

  /** Each section may name a type by its number or by its label. */
  private void addAlias(String type, String label) {
    if (masses.containsKey(type)) {
      masses.putIfAbsent(label, masses.get(type));
    } else if (masses.containsKey(label)) {
      masses.put(type, masses.get(label));
    }
    if (label.isEmpty()) {
      labels.remove(type);
    }
  }
}
