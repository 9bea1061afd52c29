package org.sofi.io.internal.json;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sofi.api.Vector3;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.AtomLabels;

/** Avogadro's Chemical JSON, in ångström. Version 0 has blanks in its keys, and 1 camel case. */
public final class ChemicalJson {
  public static final Set<String> KEYS =
      Set.of(
          ("name,atoms,elements,number,isotopes,coords,3d,3dSets,3dFractional,3d fractional,"
                  + "unitCell,unit cell,cellVectors,a,b,c,alpha,beta,gamma")
              .split(","));

  private ChemicalJson() {}

  public static List<Geometry> geometries(JsonValue document, boolean wantsSteps) {
    JsonValue coordinates = document.get("atoms").get("coords");
    List<JsonValue> sets = coordinates.get("3dSets").items();
    if (wantsSteps && !sets.isEmpty()) {
      return sets.stream().map(set -> geometry(document, set, false)).toList();
    }
    JsonValue places = coordinates.get("3d", "3dFractional", "3d fractional");
    return List.of(geometry(document, places, coordinates.get("3d").isEmpty()));
  }

  private static Geometry geometry(JsonValue document, JsonValue places, boolean isFractional) {
    List<JsonValue> numbers = document.get("atoms").get("elements").get("number").items();
    List<JsonValue> isotopes = document.get("atoms").get("isotopes").items();
    if (numbers.isEmpty() || places.isEmpty()) {
      throw document.error("expected atoms.elements.number and atoms.coords.3d");
    }
    Geometry geometry = new Geometry(document.source(), document.line());
    geometry.title = document.get("name").text();
    geometry.edges.addAll(edges(document.get("unitCell", "unit cell")));
    if (isFractional && geometry.edges.isEmpty()) {
      throw places.error("fractional coordinates need a unitCell");
    }
    for (Vector3 place : places.vectors(numbers.size())) {
      int atom = geometry.size();
      String label = AtomLabels.ofNumber(numbers.get(atom).number());
      geometry.add(
          atom < isotopes.size() ? AtomLabels.withMass(label, isotopes.get(atom).number()) : label,
          isFractional ? CellShape.cartesian(geometry.edges, place) : place);
    }
    return geometry;
  }

  private static List<Vector3> edges(JsonValue cell) {
    if (cell.isEmpty()) {
      return List.of();
    }
    if (!cell.get("cellVectors").isEmpty()) {
      return cell.get("cellVectors").vectors(3);
    }
    return CellShape.edges(
        Stream.of("a", "b", "c", "alpha", "beta", "gamma")
            .mapToDouble(key -> cell.get(key).number())
            .toArray());
  }
}
