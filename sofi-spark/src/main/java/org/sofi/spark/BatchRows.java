package org.sofi.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.apache.spark.sql.Row;
import org.sofi.tasks.batch.Batch;
import org.sofi.tasks.batch.Listener;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.result.Result;

/** The outcomes of a batch as rows, computed when Spark asks for them. */
final class BatchRows<R extends Result> implements Iterator<Row>, Listener<R> {
  private final Batch<R> batch;
  private final Columns columns;
  private final Queue<Row> ready = new ArrayDeque<>();

  BatchRows(Batch<R> batch, Columns columns) {
    this.batch = batch;
    this.columns = columns;
  }

  @Override
  public Delivery accept(Outcome<R> outcome) {
    Row row = columns.row(outcome, Wording.COMMAND);
    return () -> ready.add(row);
  }

  /** The executor's log takes the lines of {@code --verbose}. */
  @Override
  public void tell(Message message) {
    System.err.println("sofi: " + message);
  }

  @Override
  public boolean hasNext() {
    try {
      boolean goesOn = true;
      while (goesOn && ready.isEmpty()) {
        goesOn = batch.advance(this);
      }
      return !ready.isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }
}
