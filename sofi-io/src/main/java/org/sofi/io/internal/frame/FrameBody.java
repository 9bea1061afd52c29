package org.sofi.io.internal.frame;

import org.sofi.io.ReadException;

/** The work that is left to do on a frame once it is split from its file. Any thread may do it. */
public interface FrameBody {
  void parse(FrameBuilder frame);

  /** A frame that was found faulty while the file was split. */
  record Faulty(ReadException fault) implements FrameBody {
    @Override
    public void parse(FrameBuilder frame) {
      throw fault;
    }
  }
}
