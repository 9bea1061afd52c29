package org.sofi.tasks.match;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.sofi.api.Cell;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.match.DistinctStructures;
import org.sofi.match.Match;
import org.sofi.match.Matcher;
import org.sofi.match.PreparedStructure;

/**
 * Distinct local environments, such as those for which kinetic Monte Carlo stores events. A
 * structure is found if {@code unique} would put it in an entry's class. Safe on any number of
 * threads, and look-ups run side by side.
 *
 * <pre>{@code
 * Catalogue catalogue = new Catalogue(Catalogue.Settings.within(0.1));
 * catalogue.add(site, site.position(0));
 * Optional<Catalogue.Hit> hit = catalogue.lookup(other, other.position(0));
 * }</pre>
 */
public final class Catalogue {
  /**
   * When two environments are the same.
   *
   * @param within the largest RMSD
   * @param maxDeviation the largest distance between partners
   * @param mirror whether a mirror image is the same
   * @param keepBonds whether bonds must go to bonds
   */
  public record Settings(double within, double maxDeviation, boolean mirror, boolean keepBonds) {
    /** Takes the usual largest deviation, no reflection and no bonds. */
    public static Settings within(double rmsd) {
      return new Settings(rmsd, DistinctStructures.DEVIATION_PER_RMSD * rmsd, false, false);
    }
  }

  /**
   * The entry of a structure.
   *
   * @param index from 0, in the order of addition
   * @param isNew whether this call made the entry
   * @param match lays the structure, as B, on the entry, as A
   */
  public record Hit(int index, boolean isNew, Match match) {}

  private final Settings settings;
  private final Matcher matcher;
  private final DistinctStructures entries;

  /** Throws an {@link IllegalArgumentException} if a distance is negative or no number. */
  public Catalogue(Settings settings) {
    this.settings = settings;
    matcher = Matcher.builder().mirror(settings.mirror).keepBonds(settings.keepBonds).build();
    entries = matcher.distinct(settings.within, settings.maxDeviation);
  }

  /**
   * Reads what {@link #save} wrote, with its settings.
   *
   * @throws SofiException if the file cannot be read, or is no catalogue
   */
  public static Catalogue load(Path file) {
    return CatalogueFile.read(file);
  }

  /** Writes the entries as extended XYZ, with every digit. A failure leaves an old file whole. */
  public void save(Path file) throws IOException {
    CatalogueFile.write(this, file);
  }

  public Settings settings() {
    return settings;
  }

  public int size() {
    return entries.classes();
  }

  /** Returns an entry as it was added, with its per-atom values and any origin. */
  public PreparedStructure entry(int index) {
    return entries.representative(index);
  }

  /** Returns the first entry that a structure matches, or makes it a new one. */
  public Hit add(Structure structure) {
    return add(matcher.prepare(finite(structure)));
  }

  /** As {@link #add(Structure)}, about an origin. It matches only entries that have one. */
  public Hit add(Structure structure, Vector3 origin) {
    return add(matcher.prepare(finite(structure), origin));
  }

  private Hit add(PreparedStructure structure) {
    DistinctStructures.Prepared prepared = entries.prepare(structure);
    int index = entries.add(prepared).classIndex();
    return hit(prepared).orElseGet(() -> new Hit(index, true, matcher.match(structure, structure)));
  }

  /** Returns the first entry that a structure matches, with the centroids laid on each other. */
  public Optional<Hit> lookup(Structure structure) {
    return hit(entries.prepare(finite(structure)));
  }

  /** As {@link #lookup(Structure)}, among the entries with an origin, which is laid on this one. */
  public Optional<Hit> lookup(Structure structure, Vector3 origin) {
    return hit(entries.prepare(matcher.prepare(finite(structure), origin)));
  }

  private static Optional<Hit> hit(DistinctStructures.Prepared prepared) {
    return prepared.found().map(found -> new Hit(found.classIndex(), false, found.match()));
  }

  private static Structure finite(Structure structure) {
    if (structure.cell().filter(Cell::isPeriodic).isPresent()) {
      throw new SofiException(
          "a catalogue takes finite environments; cut one out with its periodic images, and give it no periodic cell");
    }
    return structure;
  }
}
