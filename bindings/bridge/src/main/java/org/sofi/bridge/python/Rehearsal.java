package org.sofi.bridge.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Makes the call that Python makes for water. The command's training run for class data sharing
 * runs it by name, so that the archive holds what a first call needs.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void run() throws InterruptedException {
    ByteBuffer buffer = ByteBuffer.allocate(Port.CAPACITY).order(ByteOrder.LITTLE_ENDIAN);
    // The verb TRY and its job, and then a Call with one structure in memory.
    buffer.put((byte) 0).putInt(0).putInt(Call.BRIEF);
    text(buffer, "find\0tolerance\0" + "0.05");
    text(text(buffer, "").putInt(1), "structure").putInt(-1);
    int start = buffer.putInt(0).position();
    text(buffer.putInt(3).putInt(PackedStructure.NAMES), "O\0H\0H");
    for (double coordinate : new double[] {0, 0, 0.12, 0, 0.76, -0.47, 0, -0.76, -0.47}) {
      buffer.putDouble(coordinate);
    }
    buffer.putInt(start - Integer.BYTES, buffer.position() - start);
    Port.call(buffer, buffer.position());
  }

  private static ByteBuffer text(ByteBuffer buffer, String text) {
    return buffer.putInt(text.length()).put(text.getBytes(UTF_8));
  }
}
