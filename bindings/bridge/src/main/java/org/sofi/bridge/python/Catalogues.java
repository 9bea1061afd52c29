package org.sofi.bridge.python;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.bridge.Bridge;
import org.sofi.io.ReadOptions;
import org.sofi.match.Match;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.match.Catalogue;
import org.sofi.tasks.message.Message;

/**
 * Holds the catalogues of Python, each under the number that {@code _catalogue.py} gives it. A
 * reply is a kind, a text and any fields.
 */
final class Catalogues {
  private enum Verb {
    CREATE,
    LOAD,
    ADD,
    LOOKUP,
    ENTRY,
    SAVE,
    FORGET
  }

  private static final Verb[] VERBS = Verb.values();
  private static final Map<Integer, Catalogue> OPEN = new ConcurrentHashMap<>();

  private Catalogues() {}

  static Pickler call(int number, byte[] request) {
    Unpacker in = new Unpacker(request, 0, request.length);
    Verb verb = VERBS[in.integer()];
    if (verb != Verb.CREATE && verb != Verb.LOAD && !OPEN.containsKey(number)) {
      return Replies.of("LOST", "Java was started again");
    }
    try {
      Values reply = new Values(new Pickler(1024).open().text("RESULT").text("").open());
      run(verb, number, in, reply);
      return reply.out().close(Pickler.DICT).close(Pickler.TUPLE);
    } catch (IOException e) {
      return Replies.of("UNWRITTEN", Message.of(e).text(new PythonWording()));
    } catch (RuntimeException | Error e) {
      return verb == Verb.CREATE
          ? Replies.of("WRONG_OPTION", "" + e.getMessage())
          : Replies.of(Message.of(e), new PythonWording());
    }
  }

  private static void run(Verb verb, int number, Unpacker in, Values reply) throws IOException {
    if (verb == Verb.CREATE) {
      double[] given = in.doubles(4);
      OPEN.put(
          number,
          new Catalogue(new Catalogue.Settings(given[0], given[1], given[2] != 0, given[3] != 0)));
    } else if (verb == Verb.LOAD) {
      OPEN.put(number, Catalogue.load(Path.of(in.text())));
    }
    Catalogue catalogue = Objects.requireNonNull(OPEN.get(number));
    switch (verb) {
      case ADD, LOOKUP -> find(catalogue, verb == Verb.ADD, in).ifPresent(hit -> write(hit, reply));
      case ENTRY -> {
        PreparedStructure entry = catalogue.entry(in.integer());
        reply.field("structure", entry.structure()).field("origin", entry.origin());
      }
      case SAVE -> catalogue.save(Path.of(in.text()));
      case FORGET -> OPEN.remove(number);
      case CREATE, LOAD -> {
        Catalogue.Settings settings = catalogue.settings();
        reply.field("size", catalogue.size()).field("within", settings.within());
        reply.field("max_deviation", settings.maxDeviation());
        reply.field("mirror", settings.mirror()).field("keep_bonds", settings.keepBonds());
      }
    }
  }

  /** Reads the count of an origin's coordinates, which may be none, these, and a structure. */
  private static Optional<Catalogue.Hit> find(Catalogue catalogue, boolean adds, Unpacker in) {
    List<Vector3> origin = Bridge.vectors(in.doubles(in.integer()));
    in.skip(Integer.BYTES);
    Structure atoms = ReadOptions.defaults().applyMasses(PackedStructure.read(in).structure());
    if (adds) {
      return Optional.of(
          origin.isEmpty() ? catalogue.add(atoms) : catalogue.add(atoms, origin.get(0)));
    }
    return origin.isEmpty() ? catalogue.lookup(atoms) : catalogue.lookup(atoms, origin.get(0));
  }

  private static void write(Catalogue.Hit hit, Values reply) {
    Match match = hit.match();
    reply.field("index", hit.index()).field("isNew", hit.isNew()).field("rmsd", match.rmsd());
    reply.field("maxDeviation", match.maxDeviation()).field("mirrored", match.mirrored());
    reply.field("matrix", match.matrix()).field("translation", match.translation());
    reply.field("permutation", match.permutation());
  }
}
