package org.sofi.bench;

import java.util.List;
import org.sofi.io.Frame;

/** Runs configurations on the structures that it is given, and sums up. */
interface Comparison {
  /** Takes the next structure, with how to name it to the user. */
  void add(Frame frame, String place);

  /** Writes any files, and returns the lines to print. */
  List<String> finish();
}
