package org.sofi.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sofi.api.Vector3;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.CellShape;
import org.sofi.io.internal.text.Line;

/**
 * A value of a JSON document with its line, pruned to the keys that are wanted. So orbitals, grids
 * and logs take no memory. A key that is absent or null has an empty value.
 *
 * @param text a string, number or boolean as it is written, or nothing for any other value
 */
public record JsonValue(
    String source, long line, String text, List<JsonValue> items, Map<String, JsonValue> members) {
  /** Far deeper than the wanted keys nest, and far from the end of the stack. */
  private static final int MOST_DEPTH = 50;

  /** Reads the value at the parser's current token. */
  static JsonValue read(JsonParser json, String source, Set<String> keys, int depth)
      throws IOException {
    long line = json.currentTokenLocation().getLineNr();
    JsonToken token = json.currentToken();
    if (depth > MOST_DEPTH) {
      throw new ReadException(source, line, "the JSON is nested more than " + MOST_DEPTH + " deep");
    }
    if (token == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json, source, keys, depth + 1));
      }
      return new JsonValue(source, line, "", items, Map.of());
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, JsonValue> members = new HashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        if (keys.contains(key)) {
          members.put(key, read(json, source, keys, depth + 1));
        } else {
          json.skipChildren();
        }
      }
      return new JsonValue(source, line, "", List.of(), members);
    }
    return new JsonValue(
        source, line, token == JsonToken.VALUE_NULL ? "" : json.getText(), List.of(), Map.of());
  }

  boolean isEmpty() {
    return text.isEmpty() && items.isEmpty() && members.isEmpty();
  }

  /** Returns the value of the first of these keys that has one. */
  JsonValue get(String... keys) {
    for (String key : keys) {
      JsonValue value = members.get(key);
      if (value != null && !value.isEmpty()) {
        return value;
      }
    }
    return new JsonValue(source, line, "", List.of(), Map.of());
  }

  double number() {
    try {
      double number = Double.parseDouble(text);
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw new ReadException(source, line, "expected a number, found " + Line.quote(text), e);
    }
    throw error("expected a finite number, found " + Line.quote(text));
  }

  /** Reads so many vectors from a list of their coordinates, which is flat or in threes. */
  List<Vector3> vectors(int count) {
    List<JsonValue> flat = new ArrayList<>();
    for (JsonValue item : items) {
      flat.addAll(item.items.size() == 3 ? item.items : List.of(item));
    }
    if (flat.size() != 3L * count) {
      throw error("expected " + 3L * count + " coordinates, found " + flat.size());
    }
    return CellShape.vectors(flat.stream().mapToDouble(JsonValue::number).toArray());
  }

  ReadException error(String reason) {
    return new ReadException(source, line, reason);
  }
}
