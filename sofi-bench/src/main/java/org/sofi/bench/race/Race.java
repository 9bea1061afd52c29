package org.sofi.bench.race;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;
import org.sofi.tasks.message.Text;
import org.sofi.testkit.Shapes;

/** Prints how many times as fast as each peer SOFI is, with a row for each set of structures. */
public final class Race {
  private final Map<Peer, String> libraries;
  private final double tolerance;
  private final List<String> csv = new ArrayList<>();

  private Race(Map<Peer, String> libraries, double tolerance) {
    this.libraries = libraries;
    this.tolerance = Sofi.builder().tolerance(tolerance).build().tolerance();
  }

  public static void main(String[] arguments) {
    try {
      Race race = new Race(libraries(), tolerance());
      List<String> sets =
          property("race").equals("true")
              ? StructureSet.COMPUTED
              : Arrays.stream(property("race").split(",", -1)).map(String::strip).toList();
      race.run(sets);
      Files.write(Path.of(System.getProperty("race.results", "race.csv")), race.csv);
    } catch (IOException | IllegalArgumentException | SofiException e) {
      System.err.println("sofi-bench: error: " + Text.printable(String.valueOf(e.getMessage())));
      System.exit(1);
    }
  }

  private static String property(String name) {
    return System.getProperty(name, "").strip();
  }

  private static double tolerance() {
    String text = property("race.tolerance");
    try {
      return text.isEmpty() ? Sofi.DEFAULT_TOLERANCE : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("race.tolerance: \"" + text + "\" is no number", e);
    }
  }

  private static Map<Peer, String> libraries() {
    Map<Peer, String> libraries = new EnumMap<>(Peer.class);
    for (Peer peer : Peer.values()) {
      String key = "race." + peer.name().toLowerCase(Locale.ROOT);
      if (!property(key).isEmpty()) {
        String path = Path.of(property(key)).toAbsolutePath().toString();
        try {
          peer.prepare(NativeLibrary.getInstance(path), Shapes.ring(3), 1);
        } catch (UnsatisfiedLinkError e) {
          throw new IllegalArgumentException(
              key + ": " + path + " cannot be loaded as the shared library of " + peer.title, e);
        }
        libraries.put(peer, path);
      }
    }
    if (libraries.isEmpty()) {
      throw new IllegalArgumentException(
          "name a peer's built library, as -Drace.ira=libira.so or -Drace.libmsym=libmsym.so");
    }
    return libraries;
  }

  private void run(List<String> sets) throws IOException {
    String titles = libraries.keySet().stream().map(p -> p.title).collect(Collectors.joining(","));
    csv.add("set,frame,atoms,SOFI," + titles);
    System.out.println(
        "| Set | Structures | " + titles.replace(",", " | ") + " | The faster peer |");
    System.out.println("|---".repeat(3 + libraries.size()) + "|");
    for (int number = 0; number < sets.size(); number++) {
      String set = sets.get(number);
      List<Structure> structures = StructureSet.named(set);
      double[] ours = Timings.of(Runner.SOFI, "", set, tolerance, structures.size());
      List<double[]> peers = new ArrayList<>();
      StringBuilder row =
          new StringBuilder("| " + Text.printable(set) + " | " + ours.length + " | ");
      for (Map.Entry<Peer, String> peer : libraries.entrySet()) {
        double[] times =
            Timings.of(peer.getKey().name(), peer.getValue(), set, tolerance, ours.length);
        peers.add(times);
        row.append(SpeedUp.of(times, ours)).append(" | ");
      }
      System.out.println(row.append(SpeedUp.of(SpeedUp.fastest(peers), ours)).append(" |"));
      record(number, structures, ours, peers);
    }
  }

  private void record(int set, List<Structure> structures, double[] ours, List<double[]> peers) {
    for (int k = 0; k < ours.length; k++) {
      StringBuilder line = new StringBuilder();
      line.append(set + 1).append(',').append(k + 1).append(',').append(structures.get(k).size());
      line.append(',').append(ours[k]);
      for (double[] times : peers) {
        line.append(',').append(times[k]);
      }
      csv.add(line.toString());
    }
  }
}
