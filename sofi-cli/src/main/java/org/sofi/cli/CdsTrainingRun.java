package org.sofi.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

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

  /** Each ends with the name of an example that the jar holds. */
  private static final List<String> OTHER_CALLS =
      List.of(
          "find dry-ice.cif",
          "find --origin atom:1 --cutoff 2.5 rutile.cif",
          "shape rutile.cif",
          "local copper-vacancy.vasp",
          "unique butanes.xyz",
          "match --all-pairs butanes.xyz",
          "substitute --replace H --with D:1 ammonia.molden",
          "displace ammonia.molden",
          "report ammonia.g98.out",
          "modes ammonia.g98.out",
          "orbitals ammonia.molden",
          "assembly bundle.pdb");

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
      CALLS.forEach(call -> run(file, call.split(" ", -1)));
      run(file, "match", file.toString());
    }
    Files.writeString(file, String.join("", FRAMES));
    run(file, "find");
    run(Path.of("D6h"), "group");
    for (String call : OTHER_CALLS) {
      int space = call.lastIndexOf(' ');
      run(example(call.substring(space + 1), folder), call.substring(0, space).split(" ", -1));
    }
    rehearsePython();
    Main.main(new String[] {"--help"});
  }

  /** The Python package has its jar beside those of the command, and shares their archive. */
  private static void rehearsePython() throws ReflectiveOperationException {
    if (System.getProperty("java.class.path").contains("sofi-bridge.jar")) {
      Class.forName("org.sofi.bridge.python.Rehearsal").getMethod("run").invoke(null);
    }
  }

  private static Path example(String name, Path folder) throws IOException {
    Path file = folder.resolve(name);
    file.toFile().deleteOnExit();
    try (InputStream in = Objects.requireNonNull(CdsTrainingRun.class.getResourceAsStream(name))) {
      return Files.write(file, in.readAllBytes());
    }
  }

  private static void run(Path file, String... call) {
    String[] words = Arrays.copyOf(call, call.length + 1);
    words[call.length] = file.toString();
    Main.run(words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err);
  }
}
