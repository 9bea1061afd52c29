package org.sofi.bridge.python;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one entry from Python: through JNI in its own process, or through pipes in a child process.
 *
 * <p>Python runs its signal handlers only between calls, so no call lasts long. A task that is not
 * done at once is a job for a {@link Worker}, which Python polls.
 */
public final class Port {
  /** The size of the buffer. Longer tasks and results cross in parts. */
  static final int CAPACITY = 1 << 20;

  /** What a request starts with, before the number of its job. */
  private enum Verb {
    /** Runs a task on the caller's thread. The reply is empty if it needs a job after all. */
    TRY,
    /** Gives a part of a job's task. */
    APPEND,
    /** Gives the last part, starts the job and polls it. */
    START,
    POLL,
    /** Answers the job's question, and polls. */
    ANSWER,
    /** Forgets a job, and stops it if it still runs. */
    CLOSE,
    /** Goes to {@link Catalogues}, with the number of a catalogue. */
    CATALOGUE
  }

  private static final Verb[] VERBS = Verb.values();
  private static final Map<Integer, Worker> JOBS = new ConcurrentHashMap<>();

  private Port() {}

  /** Replaces the request in the buffer by its reply, and returns the reply's length. */
  public static int call(ByteBuffer buffer, int length) throws InterruptedException {
    buffer.clear().order(ByteOrder.LITTLE_ENDIAN);
    Verb verb = VERBS[buffer.get()];
    int number = buffer.getInt();
    byte[] body = new byte[length - buffer.position()];
    buffer.get(body).clear();
    if (verb == Verb.TRY) {
      attempt(body, buffer);
    } else if (verb == Verb.CATALOGUE) {
      buffer.put(Pickler.block(List.of(Catalogues.call(number, body))));
    } else if (verb == Verb.CLOSE) {
      Worker job = JOBS.remove(number);
      if (job != null) {
        job.cancel();
      }
    } else if (verb == Verb.APPEND || verb == Verb.START || JOBS.containsKey(number)) {
      advance(JOBS.computeIfAbsent(number, unused -> new Worker()), verb, body, buffer);
    } else {
      buffer.put(
          Pickler.block(List.of(Replies.of("DEFECT", "Java was started again during this call"))));
    }
    return buffer.position();
  }

  /** Spares a small task the hand-over to another thread, which would cost more than itself. */
  private static void attempt(byte[] task, ByteBuffer buffer) {
    List<Pickler> replies = Collections.synchronizedList(new ArrayList<>());
    Deadline deadline = Deadline.start();
    boolean wasInterrupted;
    try {
      new Call(replies::addAll, Optional.empty()).run(() -> task);
    } finally {
      wasInterrupted = deadline.end();
    }
    // The threads of a batch that has failed may still be adding messages.
    ByteBuffer block = Pickler.block(List.copyOf(replies));
    if (!wasInterrupted && block.remaining() <= buffer.remaining()) {
      buffer.put(block);
    }
  }

  private static void advance(Worker job, Verb verb, byte[] body, ByteBuffer buffer)
      throws InterruptedException {
    switch (verb) {
      case APPEND, START -> job.append(body);
      case ANSWER -> job.answer(body);
      default -> {}
    }
    if (verb == Verb.START) {
      job.start();
    }
    if (verb != Verb.APPEND) {
      job.poll(buffer);
    }
  }

  /**
   * Serves a parent process until it closes standard input or dies. Each request and reply follows
   * its length, big-endian.
   */
  public static void main(String[] args) throws InterruptedException {
    // What a plug-in prints must not be taken for a reply.
    System.setOut(System.err);
    ByteBuffer buffer = ByteBuffer.allocate(CAPACITY);
    try (var in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
        var out =
            new DataOutputStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)))) {
      out.writeBytes("\0sofi is ready\n");
      while (true) {
        out.flush();
        int length = in.readInt();
        in.readFully(buffer.array(), 0, length);
        int replied = call(buffer, length);
        out.writeInt(replied);
        out.write(buffer.array(), 0, replied);
      }
    } catch (IOException parentIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }
}
