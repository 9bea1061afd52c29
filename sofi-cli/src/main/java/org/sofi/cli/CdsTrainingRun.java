package org.sofi.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual calls once, so that the launch script can list the classes for class data sharing
 * (CDS).
 */
final class CdsTrainingRun {
  /** An exact top, a distorted one, a bent and a linear molecule each take their own path. */
  private static final List<String> FRAMES =
      List.of(
          "5\nmethane\nC 0 0 0\nH 0.63 0.63 0.63\nH 0.63 -0.63 -0.63\nH -0.63 0.63 -0.63\nH -0.63 -0.63 0.63\n",
          "4\nammonia\nN 0 0 0.11\nH 0 0.99 -0.27\nH 0.81 -0.47 -0.27\nH -0.82 -0.48 -0.25\n",
          "3\nsulfur dioxide\nS 0 0 0.3629\nO 0 1.2349 -0.3629\nO 0 -1.2349 -0.3629\n",
          "4\nacetylene\nC 0 0 0.6\nC 0 0 -0.6\nH 0 0 1.66\nH 0 0 -1.66\n",
          "6\nethylene\nC 0 0 0.67\nC 0 0 -0.67\nH 0 0.92 1.23\nH 0 -0.92 1.23\nH 0 0.92 -1.23\nH 0 -0.92 -1.23\n");

  private static final List<String> CALLS =
      List.of(
          "find",
          "find --full",
          "find --json",
          "find --csv",
          "scan",
          "symmetrize",
          "vibrations",
          "measure");

  private CdsTrainingRun() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path folder = Files.createTempDirectory("sofi");
    Path file = folder.resolve("frames.xyz");
    folder.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    // Every run lists the installation's plug-ins, and this folder stands in for theirs.
    System.setProperty("sofi.plugins", folder.toString());
    for (String frame : FRAMES) {
      Files.writeString(file, frame);
      CALLS.forEach(call -> run(call, file));
    }
    Files.writeString(file, String.join("", FRAMES));
    run("find", file);
    rehearsePython();
    Main.main(new String[] {"--help"});
  }

  /** The Python package has its jar beside those of the command, and shares their archive. */
  private static void rehearsePython() throws ReflectiveOperationException {
    if (System.getProperty("java.class.path").contains("sofi-bridge.jar")) {
      Class.forName("org.sofi.bridge.python.Rehearsal").getMethod("run").invoke(null);
    }
  }

  private static void run(String call, Path file) {
    String[] words = (call + " FILE").split(" ", -1);
    words[words.length - 1] = file.toString();
    Main.run(words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err);
  }
}
