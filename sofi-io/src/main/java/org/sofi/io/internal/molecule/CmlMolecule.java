package org.sofi.io.internal.molecule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.FrameBody;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.LengthUnit;
import org.sofi.io.internal.text.Fields;
import org.sofi.io.internal.text.Line;

/** The atoms and the crystal of a CML molecule, from any of the ways that CML writes them. */
final class CmlMolecule implements FrameBody {
  /** A formula has an atomArray of its own, and a bond of CML 1 has children like an atom's. */
  private static final Set<String> SKIPPED = Set.of("formula", "bond", "propertyList");

  private static final List<String> SHAPE = List.of("a", "b", "c", "alpha", "beta", "gamma");

  private final List<CmlAtom> atoms = new ArrayList<>();
  private final double[] shape = new double[SHAPE.size()];
  private String group = "";
  private final List<Map<String, String>> bonds = new ArrayList<>();
  private String title;
  private long crystalLine;
  private @Nullable CmlAtom array;
  private boolean inAtom;
  private boolean inCrystal;
  private long faultyArrayLine;

  /** Reads from the start tag of a molecule to its end tag. */
  CmlMolecule(XMLStreamReader xml, long linesSkipped) throws XMLStreamException {
    title = attribute(xml, "title");
    String id = attribute(xml, "id");
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        start(xml, linesSkipped + xml.getLocation().getLineNumber(), depth);
        depth += xml.isStartElement() ? 1 : 0;
      } else if (event == XMLStreamReader.END_ELEMENT) {
        end(xml.getLocalName());
        depth--;
      }
    }
    title = title.isEmpty() ? id : title;
  }

  long bytes() {
    return 100L * atoms.size();
  }

  /** May read on to the element's end tag. */
  private void start(XMLStreamReader xml, long line, int depth) throws XMLStreamException {
    String name = xml.getLocalName();
    String builtin = attribute(xml, "builtin");
    if (name.equals("bond")) {
      bonds.add(attributes(xml));
    }
    if (SKIPPED.contains(name)) {
      text(xml);
    } else if (name.equals("atom")) {
      atoms.add(new CmlAtom(line, attributes(xml)));
      inAtom = true;
    } else if (name.equals("atomArray")) {
      array = new CmlAtom(line, attributes(xml));
    } else if (name.equals("crystal")) {
      inCrystal = true;
      crystalLine = line;
    } else if (inCrystal) {
      readCrystal(xml, builtin);
    } else if (!builtin.isEmpty() && (inAtom || array != null)) {
      CmlAtom owner = inAtom || array == null ? atoms.get(atoms.size() - 1) : array;
      owner.values().put(builtin, text(xml));
    } else if (name.equals("name") && depth == 1 && title.isEmpty()) {
      title = text(xml);
    }
  }

  /** A scalar is one of the six parameters, and a cellParameter the lengths or the angles. */
  private void readCrystal(XMLStreamReader xml, String builtin) throws XMLStreamException {
    if (xml.getLocalName().equals("symmetry")) {
      group = attribute(xml, "spaceGroup");
      return;
    }
    String key = attribute(xml, "title");
    key = key.isEmpty() ? attribute(xml, "dictRef") + builtin : key;
    boolean isTriple = xml.getLocalName().equals("cellParameter");
    boolean areAngles =
        (attribute(xml, "type") + attribute(xml, "parameterType")).contains("angle");
    int first =
        isTriple
            ? (areAngles ? 3 : 0)
            : SHAPE.indexOf(key.substring(key.indexOf(':') + 1).replace("Cell", ""));
    String unit = attribute(xml, "units").replaceFirst(".*:", "");
    double factor =
        unit.startsWith("rad")
            ? Math.toDegrees(1)
            : LengthUnit.named(unit).orElse(LengthUnit.ANGSTROM).angstroms;
    Fields values = Fields.of(text(xml).replace('\n', ' '));
    for (int k = 0; first >= 0 && k < (isTriple ? 3 : 1); k++) {
      shape[first + k] = factor * values.real(k);
    }
  }

  private void end(String name) {
    inAtom &= !name.equals("atom");
    inCrystal &= !name.equals("crystal");
    if (name.equals("atomArray") && array != null) {
      faultyArrayLine = array.expandArray(atoms) ? faultyArrayLine : array.line();
      array = null;
    }
  }

  /** Returns all the text inside the current element, and stops on its end tag. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      text.append(xml.isCharacters() ? xml.getText() : "");
    }
    return text.toString().strip();
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "").strip();
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> values = new HashMap<>();
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      values.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k).strip());
    }
    return values;
  }

  @Override
  public void parse(FrameBuilder frame) {
    if (faultyArrayLine > 0) {
      throw frame.error(faultyArrayLine, "the lists of the atomArray differ in length");
    }
    frame.title = title;
    ConnectionTable table = new ConnectionTable(frame);
    List<Vector3> edges = crystalLine == 0 ? List.of() : edges(frame);
    atoms.forEach(atom -> atom.addTo(table, edges, frame));
    table.requireCount(atoms.size(), frame.line());
    if (atoms.stream().map(CmlAtom::isFlat).distinct().count() > 1) {
      throw frame.error("some atoms have 3D coordinates and others only 2D");
    }
    table.addAtoms();
    for (Map<String, String> bond : bonds) {
      Fields ends = Fields.of(bond.getOrDefault("atomRefs2", ""));
      String order = bond.getOrDefault("order", "");
      table.bond(
          ends.word(0), ends.word(1), order.length() == 1 ? "1234SDTA".indexOf(order) % 4 + 1 : 1);
    }
    long stated = atoms.stream().mapToLong(atom -> Math.max(0, atom.hydrogenCount())).sum();
    if (stated > table.listedHydrogens()) {
      table.warnOfHydrogens(stated - table.listedHydrogens());
    } else {
      table.checkHydrogens(true);
    }
  }

  private List<Vector3> edges(FrameBuilder frame) {
    List<Vector3> edges = CellShape.edges(shape);
    if (Arrays.stream(shape).anyMatch(value -> value == 0)
        || !edges.stream().allMatch(Vector3::isFinite)) {
      throw frame.error(
          crystalLine, "expected a, b, c, alpha, beta and gamma of a cell in the crystal");
    }

    if (CellShape.isFilledByAtoms(shape, group)) {
      frame.periodicCell(crystalLine, edges);
    } else if (!group.isEmpty()) {
      frame.warn(
          "the space group "
              + Line.quote(group)
              + " is not expanded: only the atoms listed are read");
    }
    return edges;
  }
}
