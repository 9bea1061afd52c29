package org.sofi.bridge.python;

import java.util.function.Consumer;

/** Asks the Python functions of a call. */
interface Questions {
  /** Sends a question, and waits for the numbers that answer it. */
  double[] exchange(Pickler question);

  /** Asks about a topic, with some fields. */
  default double[] ask(String topic, Consumer<Values> fields) {
    Pickler out = new Pickler(1024).open().text("QUESTION");
    out.deferred(
        () -> {
          fields.accept(new Values(out.open()).field("_topic", topic));
          out.close(Pickler.DICT);
        });
    return exchange(out.close(Pickler.TUPLE));
  }
}
