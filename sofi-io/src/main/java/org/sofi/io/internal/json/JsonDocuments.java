package org.sofi.io.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.Decoding;
import org.sofi.io.internal.text.Line;
import org.sofi.io.internal.text.LineSource;

/**
 * The objects of a JSON file, which follow one another or are the items of one array. One that is
 * faulty fails alone; malformed JSON ends the file.
 */
public final class JsonDocuments implements FormatParser {
  /** Gives the geometry of a document, or its steps. There is at least one. */
  public interface Schema {
    List<Geometry> geometries(JsonValue document, boolean wantsSteps);
  }

  private final Schema schema;
  private final String source;
  private final Set<String> keys;
  private final JsonParser json;

  /**
   * Reads the bytes and not the lines, since a whole document is often on one.
   *
   * @param keys every key that the schema looks at
   */
  public JsonDocuments(LineSource in, Set<String> keys, Schema schema) {
    this.schema = schema;
    this.source = in.source;
    this.keys = keys;
    try {
      // Python writes NaN for a value that it lacks, which matters only if it is a coordinate.
      JsonFactory factory =
          JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
      this.json = factory.createParser(new PlainText(in));
    } catch (IOException e) {
      throw new ReadException(source, 0, Decoding.reason(e), e);
    }
  }

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    Optional<JsonValue> document = next();
    try {
      document.ifPresent(
          value -> schema.geometries(value, frame.wantsSteps).forEach(one -> one.supplyTo(frame)));
    } catch (ReadException e) {
      frame.fail(e);
    }
  }

  private Optional<JsonValue> next() {
    try {
      JsonToken token = json.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = json.nextToken();
      }
      if (token != null && token != JsonToken.START_OBJECT) {
        throw new ReadException(
            source,
            json.currentLocation().getLineNr(),
            "expected a JSON object, found " + Line.quote(json.getText()));
      }
      return token == null ? Optional.empty() : Optional.of(JsonValue.read(json, source, keys, 0));
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation() == null ? json.currentLocation() : e.getLocation();
      String reason = String.valueOf(e.getOriginalMessage());
      throw new ReadException(
          source,
          where.getLineNr(),
          reason.contains("end-of-input")
              ? "the file is cut off inside its JSON"
              : "the JSON is malformed at column "
                  + where.getColumnNr()
                  + ": "
                  + Line.quote(reason),
          e);
    } catch (IOException e) {
      throw new ReadException(source, 0, Decoding.reason(e), e);
    }
  }

  /** Undoes what editors put in: byte-order and end marks, no-break spaces and minus signs. */
  private static final class PlainText extends FilterReader {
    PlainText(LineSource in) {
      super(new InputStreamReader(in.unsplit(), UTF_8));
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      for (int at = offset; at < offset + count; at++) {
        char c = target[at];
        target[at] = c == 0x2212 ? '-' : c == 0xfeff || c == 0xa0 || c == 0x1a ? ' ' : c;
      }
      return count;
    }
  }
}
