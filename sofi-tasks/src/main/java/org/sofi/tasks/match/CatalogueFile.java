package org.sofi.tasks.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sofi.api.Elements;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.io.Frame;
import org.sofi.io.FrameReader;
import org.sofi.io.ReadException;
import org.sofi.io.ReadOptions;
import org.sofi.io.XyzWriter;
import org.sofi.match.PreparedStructure;
import org.sofi.tasks.batch.OutputFile;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Lazy;

/**
 * A catalogue as extended XYZ. Each frame is an entry, whose keys give the settings, the number of
 * entries and any origin. An empty one has a frame of one point, which only carries the settings.
 */
final class CatalogueFile {
  /** Holds the species if any is no element symbol, since a reader would interpret those. */
  private static final String KINDS = "catalogue_species";

  private static final Pattern KEYS =
      Pattern.compile(
          "entries=(\\d+) within=(\\S+) max_deviation=(\\S+) mirror=([TF]) keep_bonds=([TF])"
              + "(?: origin=\"(\\S+) (\\S+) (\\S+)\")?");

  private static final Structure POINT = Structure.of(List.of("X"), List.of(Vector3.ZERO));

  private CatalogueFile() {}

  static void write(Catalogue catalogue, Path file) throws IOException {
    int size = catalogue.size();
    Catalogue.Settings settings = catalogue.settings();
    OutputFile.write(
        file,
        List.of(),
        Options.NONE,
        out -> {
          for (int index = 0; index < Math.max(1, size); index++) {
            Optional<PreparedStructure> entry =
                size == 0 ? Optional.empty() : Optional.of(catalogue.entry(index));
            XyzWriter frame =
                XyzWriter.of(
                        withPlainSpecies(entry.map(PreparedStructure::structure).orElse(POINT)))
                    .everyDigit()
                    .key("entries", Integer.toString(size))
                    .key("within", Double.toString(settings.within()))
                    .key("max_deviation", Double.toString(settings.maxDeviation()))
                    .key("mirror", settings.mirror() ? "T" : "F")
                    .key("keep_bonds", settings.keepBonds() ? "T" : "F");
            entry
                .flatMap(PreparedStructure::origin)
                .ifPresent(at -> frame.key("origin", at.x() + " " + at.y() + " " + at.z()));
            out.write(frame.toString().getBytes(UTF_8));
          }
        });
  }

  static Catalogue read(Path file) {
    try (FrameReader in = FrameReader.open(file, ReadOptions.defaults().withMassesUsed(false))) {
      Frame frame = in.next().parse();
      Matcher first = keysOf(frame);
      Catalogue catalogue =
          new Catalogue(
              new Catalogue.Settings(
                  Double.parseDouble(first.group(2)),
                  Double.parseDouble(first.group(3)),
                  first.group(4).equals("T"),
                  first.group(5).equals("T")));
      if (!first.group(1).equals("0")) {
        add(frame, catalogue);
      }
      in.forEachRemaining(next -> add(next.parse(), catalogue));
      if (catalogue.size() < Long.parseLong(first.group(1))) {
        throw new ReadException(
            file.toString(),
            0,
            "the file has " + catalogue.size() + " of its " + first.group(1) + " entries");
      }
      return catalogue;
    } catch (IllegalArgumentException e) {
      throw new ReadException(file.toString(), 0, "a key is damaged: " + e.getMessage());
    }
  }

  private static Matcher keysOf(Frame frame) {
    Matcher keys = KEYS.matcher(frame.title());
    if (!keys.find()) {
      throw new ReadException(
          frame.source(),
          frame.line(),
          "this frame is of no saved catalogue; read the file and add each structure");
    }
    return keys;
  }

  private static void add(Frame frame, Catalogue catalogue) {
    Matcher keys = keysOf(frame);
    Structure atoms = frame.structure();
    List<String> kinds = atoms.texts().get(KINDS);
    if (kinds != null) {
      atoms = renamed(atoms, kinds.stream().map(name -> URLDecoder.decode(name, UTF_8)).toList());
    }
    Catalogue.Hit hit =
        keys.group(6) == null
            ? catalogue.add(atoms)
            : catalogue.add(
                atoms,
                new Vector3(
                    Double.parseDouble(keys.group(6)),
                    Double.parseDouble(keys.group(7)),
                    Double.parseDouble(keys.group(8))));
    if (!hit.isNew()) {
      throw new ReadException(
          frame.source(),
          frame.line(),
          "this entry repeats an earlier one, so later ones would lose their numbers");
    }
  }

  /** A frame of nothing but X is read whole, as points with no element. */
  private static Structure withPlainSpecies(Structure atoms) {
    List<String> species = Lazy.view(atoms.size(), atoms::species);
    List<String> symbols =
        species.stream()
            .map(name -> Elements.symbol(Elements.atomicNumber(name).orElse(0)).orElse("X"))
            .toList();
    boolean areElements = !symbols.contains("X");
    Structure plain =
        renamed(atoms, areElements ? symbols : Collections.nCopies(atoms.size(), "X"));
    return areElements && symbols.equals(species)
        ? plain
        : plain.withTexts(
            KINDS, species.stream().map(name -> URLEncoder.encode(name, UTF_8)).toList());
  }

  private static Structure renamed(Structure atoms, List<String> species) {
    Structure made = Structure.of(species, Lazy.positions(atoms));
    for (Map.Entry<String, List<Vector3>> column : atoms.vectors().entrySet()) {
      made = made.withVectors(column.getKey(), column.getValue());
    }
    for (Map.Entry<String, List<Double>> column : atoms.numbers().entrySet()) {
      made = made.withNumbers(column.getKey(), column.getValue());
    }
    for (Map.Entry<String, List<String>> column : atoms.texts().entrySet()) {
      if (!List.of(KINDS, Structure.ORIGINAL_SPECIES).contains(column.getKey())) {
        made = made.withTexts(column.getKey(), column.getValue());
      }
    }
    return atoms.cell().map(made::withCell).orElse(made);
  }
}
