package org.sofi.tasks.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Matrix3;
import org.sofi.api.Permutation;
import org.sofi.api.PointGroup;
import org.sofi.api.Vector3;
import org.sofi.tasks.message.Place;
import org.sofi.tasks.message.Wording;

/** Writes records as JSON, one object on a line. */
public final class Json {
  private final JsonBytes json;

  private Json(JsonBytes json) {
    this.json = json;
  }

  /** Writes a result between its place and its warnings, or the error that stands in for it. */
  public static void write(Outcome<?> outcome, Wording wording, OutputStream out)
      throws IOException {
    List<Data> records = new ArrayList<>(3);
    if (!outcome.place().equals(Place.NONE)) {
      records.add(outcome.head());
    }
    outcome.answer().ifPresent(records::add);
    records.add(outcome.tail(wording));
    write(records, out);
  }

  /** Writes the fields of some records as one object. */
  public static void write(List<? extends Data> records, OutputStream out) throws IOException {
    JsonBytes json = new JsonBytes(out);
    json.open('{');
    Json writer = new Json(json);
    for (Data record : records) {
      writer.fields(record);
    }
    json.close('}');
    json.endLine();
  }

  private void fields(Data record) throws IOException {
    for (Field field : Field.of(record.getClass())) {
      Object value = field.in(record);
      if (!(value instanceof Optional<?> optional) || optional.isPresent()) {
        json.name(field.quotedName);
        value(value);
      }
    }
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.text(text);
    } else if (value instanceof Integer number) {
      json.number(number.intValue());
    } else if (value instanceof Double number) {
      json.number(number.doubleValue());
    } else if (value instanceof Vector3 vector) {
      json.row(vector.x(), vector.y(), vector.z());
    } else if (value instanceof Matrix3 m) {
      json.open('[');
      json.row(m.xx(), m.xy(), m.xz());
      json.row(m.yx(), m.yy(), m.yz());
      json.row(m.zx(), m.zy(), m.zz());
      json.close(']');
    } else if (value instanceof Permutation permutation) {
      json.indexes(permutation.toArray());
    } else if (value instanceof PointGroup group) {
      json.text(group.name());
    } else if (value instanceof Optional<?> optional) {
      value(optional.orElse(null));
    } else if (value instanceof OptionalInt count) {
      value(count.isPresent() ? count.getAsInt() : null);
    } else {
      other(value);
    }
  }

  private void other(@Nullable Object value) throws IOException {
    if (value instanceof List<?> list) {
      json.open('[');
      for (int k = 0, size = list.size(); k < size; k++) {
        value(list.get(k));
      }
      json.close(']');
    } else if (value instanceof Data record) {
      json.open('{');
      fields(record);
      json.close('}');
    } else if (value instanceof Map<?, ?> map) {
      json.open('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.name(entry.getKey().toString());
        value(entry.getValue());
      }
      json.close('}');
    } else if (value instanceof Float number && !Float.isFinite(number)) {
      json.text(number.toString());
    } else {
      // Null, a truth value or another kind of number.
      json.literal(String.valueOf(value));
    }
  }
}
