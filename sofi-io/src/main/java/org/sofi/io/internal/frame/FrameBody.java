package org.sofi.io.internal.frame;

/** The work that is left to do on a frame once it is split from its file. Any thread may do it. */
public interface FrameBody {
  void parse(FrameBuilder frame);
}
