package org.sofi.io.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.FrameBuilder;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.AtomLabels;

/** MolSSI's QCSchema, in bohr: a molecule, or the input or result of a job or an optimisation. */
public final class QcSchema {
  public static final Set<String> KEYS =
      Set.of(
          ("molecule final_molecule initial_molecule input_data trajectory trajectory_results success "
                  + "name symbols geometry real mass_numbers masses")
              .split(" "));

  private QcSchema() {}

  public static List<Geometry> geometries(JsonValue document, boolean wantsSteps) {
    List<JsonValue> molecules = new ArrayList<>();
    for (JsonValue step : document.get("trajectory", "trajectory_results").items()) {
      if (!step.get("molecule").isEmpty()) {
        molecules.add(step.get("molecule"));
      }
    }
    JsonValue last = document.get("final_molecule");
    if (molecules.isEmpty() || !wantsSteps) {
      last = last.isEmpty() && !molecules.isEmpty() ? molecules.get(molecules.size() - 1) : last;
      molecules = List.of(last.isEmpty() ? onlyMolecule(document) : last);
    }
    List<Geometry> geometries = molecules.stream().map(QcSchema::geometry).toList();
    if (document.get("success").text().equals("false")) {
      geometries.get(geometries.size() - 1).warnings.add("the job did not succeed");
    }
    return geometries;
  }

  private static JsonValue onlyMolecule(JsonValue document) {
    JsonValue molecule = document.get("molecule", "initial_molecule");
    if (molecule.isEmpty()) {
      molecule = document.get("input_data").get("molecule", "initial_molecule");
    }
    return molecule.isEmpty() ? document : molecule;
  }

  private static Geometry geometry(JsonValue molecule) {
    List<JsonValue> symbols = molecule.get("symbols").items();
    if (symbols.isEmpty()) {
      throw molecule.error("expected a molecule with symbols and geometry");
    }
    List<JsonValue> real = molecule.get("real").items();
    List<JsonValue> massNumbers = molecule.get("mass_numbers").items();
    // The mass number is -1 for a mass of no known isotope.
    if (massNumbers.isEmpty() || massNumbers.stream().anyMatch(mass -> mass.number() < 0)) {
      massNumbers = molecule.get("masses", "mass_numbers").items();
    }

    Geometry geometry = new Geometry(molecule.source(), molecule.line());
    geometry.masses = massNumbers.stream().mapToDouble(JsonValue::number).toArray();
    geometry.title = molecule.get("name").text();
    for (Vector3 place : molecule.get("geometry").vectors(symbols.size())) {
      int atom = geometry.size();
      boolean isGhost = atom < real.size() && real.get(atom).text().matches("false|0");
      String label =
          label(
              symbols.get(atom),
              geometry.masses.length == symbols.size() ? geometry.masses[atom] : 0);
      geometry.add(isGhost ? AtomLabels.DUMMY : label, place.times(FrameBuilder.BOHR));
    }
    return geometry;
  }

  /** Every atom has a mass, so only that of a hydrogen names an isotope by itself. */
  private static String label(JsonValue symbol, double mass) {
    if (symbol.text().isBlank()) {
      throw symbol.error("expected the symbol of an element");
    }
    return symbol.text().equals("H") ? AtomLabels.withMass("H", mass) : symbol.text();
  }
}
