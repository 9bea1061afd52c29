package org.sofi.bridge.python;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;

/** A call on a thread of its own, whose replies wait in a bounded queue for Python to poll. */
final class Worker {
  private static final long POLL_MILLIS = 100;
  private static final int MAX_WAITING_BYTES = 8 * Port.CAPACITY;

  private final Thread thread = new Thread(this::run, "sofi-call");
  private final Queue<ByteBuffer> blocks = new ArrayDeque<>();
  private final BlockingQueue<double[]> answers = new LinkedBlockingQueue<>();
  private final Object oneQuestionAtATime = new Object();
  private ByteArrayOutputStream task = new ByteArrayOutputStream();
  private Optional<OutOfMemoryError> tooLarge = Optional.empty();
  private long waitingBytes;
  private boolean cancelled;

  void append(byte[] part) {
    try {
      task.writeBytes(part);
    } catch (OutOfMemoryError fault) {
      task = new ByteArrayOutputStream();
      tooLarge = Optional.of(fault);
    }
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      new Call(this::send, Optional.of(this::ask)).run(this::takeTask);
    } finally {
      send(List.of(Replies.of("END", "")));
    }
  }

  private byte[] takeTask() {
    if (tooLarge.isPresent()) {
      throw tooLarge.get();
    }
    byte[] bytes = task.toByteArray();
    task = new ByteArrayOutputStream();
    return bytes;
  }

  /** Moves the replies so far to the buffer, after a short wait if there is none. */
  @SuppressWarnings("WaitNotInLoop") // An empty reply does no harm, as Python polls again.
  synchronized void poll(ByteBuffer buffer) throws InterruptedException {
    if (blocks.isEmpty()) {
      wait(POLL_MILLIS);
    }
    while (!blocks.isEmpty() && buffer.hasRemaining()) {
      ByteBuffer block = blocks.element();
      int length = Math.min(block.remaining(), buffer.remaining());
      buffer.put(block.slice(block.position(), length));
      waitingBytes -= length;
      if (!block.position(block.position() + length).hasRemaining()) {
        blocks.remove();
      }
    }
    notifyAll();
  }

  /** Waits for Python's answer to a question. */
  private double[] ask(Pickler question) {
    synchronized (oneQuestionAtATime) {
      send(List.of(question));
      try {
        return answers.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  void answer(byte[] numbers) {
    answers.add(new Unpacker(numbers, 0, numbers.length).doubles(numbers.length / Double.BYTES));
  }

  synchronized void cancel() {
    cancelled = true;
    blocks.clear();
    notifyAll();
    thread.interrupt();
  }

  private synchronized void send(List<Pickler> replies) {
    try {
      while (waitingBytes > MAX_WAITING_BYTES && !cancelled) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!cancelled) {
      ByteBuffer block = Pickler.block(replies);
      blocks.add(block);
      waitingBytes += block.remaining();
      notifyAll();
    }
  }
}
