package org.sofi.bench.race;

import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.core.Sofi;

/**
 * Times one program on one set, in a process of its own, because a peer may crash or hang. It
 * prints a line of microseconds for each structure, with NaN for no answer.
 */
final class Runner {
  static final String SOFI = "SOFI";

  /** Marks our lines among whatever a peer prints. */
  static final String MARK = "microseconds=";

  private static final long WARM_UP_NANOS = 5_000_000_000L;

  /** A call that takes longer than this is timed once. */
  private static final long LONG_NANOS = 1_000_000_000L;

  /** The Fortran library keeps a table of all distances on the stack. */
  private static final long STACK = 2L << 30;

  private Runner() {}

  /** Takes the program, its library, the set, the tolerance, and the first structure's number. */
  public static void main(String[] arguments) {
    List<Structure> set = StructureSet.named(arguments[2]);
    List<Structure> rest = set.subList(Integer.parseInt(arguments[4]), set.size());
    double tolerance = Double.parseDouble(arguments[3]);
    if (arguments[0].equals(SOFI)) {
      timeSofi(rest, Sofi.builder().tolerance(tolerance).build());
    } else {
      Peer peer = Peer.valueOf(arguments[0]);
      NativeLibrary library = NativeLibrary.getInstance(arguments[1]);
      Runnable race = () -> rest.forEach(s -> print(best(peer.prepare(library, s, tolerance))));
      new Thread(null, race, "peer", STACK).start();
    }
  }

  private static void timeSofi(List<Structure> set, Sofi sofi) {
    List<BooleanSupplier> searches = set.stream().map(s -> search(sofi, s)).toList();
    for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; ) {
      searches.forEach(Runner::best);
    }
    // Nothing is printed between the timings, as loading classes can undo compiled code.
    for (double micros : searches.stream().mapToDouble(Runner::best).toArray()) {
      print(micros);
    }
  }

  /** The time runs from plain arrays to the name and every operation. */
  private static BooleanSupplier search(Sofi sofi, Structure structure) {
    String[] species =
        IntStream.range(0, structure.size()).mapToObj(structure::species).toArray(String[]::new);
    double[][] positions = structure.positions();
    return () -> {
      try {
        // The largest deviation needs every operation, which a result may put off.
        return sofi.find(Structure.of(species, positions)).maxDeviation() >= 0;
      } catch (SofiException noAnswer) {
        return false;
      }
    };
  }

  private static double best(BooleanSupplier call) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < 3 && (run == 0 || best < LONG_NANOS); run++) {
      long start = System.nanoTime();
      if (!call.getAsBoolean()) {
        return Double.NaN;
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e3;
  }

  private static void print(double micros) {
    System.out.println("\n" + MARK + micros);
  }
}
