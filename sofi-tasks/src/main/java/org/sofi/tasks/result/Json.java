package org.sofi.tasks.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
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
  // Pure ASCII reads the same in every locale and holds nothing that a terminal would obey.
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final JsonGenerator json;
  private final NumberArrays arrays;

  private Json(JsonGenerator json) {
    this.json = json;
    this.arrays = new NumberArrays(json);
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
    JsonGenerator json = FACTORY.createGenerator(out);
    json.writeStartObject();
    Json writer = new Json(json);
    for (Data record : records) {
      writer.fields(record);
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  private void fields(Data record) throws IOException {
    for (Field field : Field.of(record.getClass())) {
      Object value = field.in(record);
      if (!(value instanceof Optional<?> optional) || optional.isPresent()) {
        json.writeFieldName(field.quotedName);
        value(value);
      }
    }
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Double number) {
      json.writeNumber(number);
    } else if (value instanceof Vector3 vector) {
      arrays.write(vector);
    } else if (value instanceof Matrix3 matrix) {
      arrays.write(matrix);
    } else if (value instanceof Permutation permutation) {
      arrays.write(permutation);
    } else if (value instanceof PointGroup group) {
      json.writeString(group.name());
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
      json.writeStartArray();
      for (int k = 0, size = list.size(); k < size; k++) {
        value(list.get(k));
      }
      json.writeEndArray();
    } else if (value instanceof Data record) {
      json.writeStartObject();
      fields(record);
      json.writeEndObject();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        value(entry.getValue());
      }
      json.writeEndObject();
    } else {
      // Null, a truth value or another kind of number.
      json.writeObject(value);
    }
  }
}
