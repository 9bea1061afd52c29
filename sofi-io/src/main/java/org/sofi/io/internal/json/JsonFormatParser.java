package org.sofi.io.internal.json;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.Evidence;
import org.sofi.io.internal.frame.FileHead;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.frame.Geometry;
import org.sofi.io.internal.text.LineSource;

/** A format in JSON. A document that is faulty fails alone; malformed JSON ends the file. */
public abstract class JsonFormatParser implements FormatParser {
  private final Queue<Geometry> ahead = new ArrayDeque<>();
  private @Nullable JsonDocuments documents;

  JsonFormatParser() {}

  /** Returns every key that {@link #geometries} looks at. */
  abstract Set<String> keys();

  /** Returns the geometry of a document, or its steps. There is at least one. */
  abstract List<Geometry> geometries(JsonValue document, boolean wantsSteps);

  /** Returns a marker if the file starts as JSON does and has one of these phrases. */
  static Evidence marker(FileHead head, String... phrases) {
    String first = head.line(0).stripLeading();
    return first.startsWith("{") || first.startsWith("[")
        ? head.phrase(Evidence.Strength.MARKER, phrases)
        : Evidence.NONE;
  }

  @Override
  public final boolean canResume() {
    return false;
  }

  @Override
  public final void split(LineSource in, FrameSplitter frame) {
    documents = documents == null ? new JsonDocuments(in, keys()) : documents;
    Optional<JsonValue> document = ahead.isEmpty() ? documents.next() : Optional.empty();
    try {
      document.ifPresent(value -> ahead.addAll(geometries(value, frame.wantsSteps)));
    } catch (ReadException e) {
      frame.fail(e);
    }
    if (!ahead.isEmpty()) {
      ahead.remove().supplyTo(frame);
    }
  }
}
