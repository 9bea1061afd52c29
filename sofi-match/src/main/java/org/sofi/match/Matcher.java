package org.sofi.match;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sofi.api.Assigner;
import org.sofi.api.PluginException;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.core.Plugins;
import org.sofi.match.internal.kernel.CheckedAssigner;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.search.Matching;
import org.sofi.match.internal.search.Operand;
import org.sofi.match.internal.search.Superposition;

/**
 * Finds the rotation, translation and pairing of like atoms that lay one structure on another with
 * the least RMSD. Immutable, and safe on any number of threads. Cells are ignored.
 *
 * <pre>{@code
 * Match match = Matcher.builder().mirror(true).build().match(a, b);
 * Structure ready = match.aligned();
 * }</pre>
 *
 * <p>The answer is proved up to 8! possible pairings. Beyond that it is the best found, with a
 * lower bound. Effort is counted in seeds and never in time, so every run gives the same answer. An
 * interrupt ends a call with a {@link java.util.concurrent.CancellationException}.
 */
public final class Matcher {
  /** The usual RMSD, in ångström, within which two structures count as the same. */
  public static final double DEFAULT_WITHIN = 0.125;

  private final boolean mirror;
  private final boolean keepBonds;
  private final Assigner assigner;
  private final Assigner checked;

  private Matcher(boolean mirror, boolean keepBonds, Assigner assigner) {
    this.mirror = mirror;
    this.keepBonds = keepBonds;
    this.assigner = assigner;
    this.checked = new CheckedAssigner(assigner);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder().mirror(mirror).keepBonds(keepBonds).assigner(assigner);
  }

  public boolean mirror() {
    return mirror;
  }

  public boolean keepBonds() {
    return keepBonds;
  }

  public Assigner assigner() {
    return assigner;
  }

  /**
   * Fits B to A. If A has fewer atoms, it is a fragment, and the match picks atoms of B.
   *
   * @throws SofiException if B lacks atoms that A has, bonds are to be kept and differ, or the
   *     structures are unlike and have over 2,000 atoms of a species
   */
  public Match match(Structure a, Structure b) {
    return match(prepare(a), prepare(b));
  }

  /** As {@link #match(Structure, Structure)}. Both must keep bonds and have origins, or neither. */
  public Match match(PreparedStructure a, PreparedStructure b) {
    return matchWithin(a, b, Double.POSITIVE_INFINITY)
        .orElseThrow(
            () ->
                Mismatch.ofSpecies(a.structure, b.structure)
                    .orElseGet(() -> Mismatch.ofBonds(a.structure, b.structure)));
  }

  /**
   * As {@link #match}, but gives nothing if B lacks atoms that A has, no match is within an RMSD,
   * or none keeps the bonds. On unlike structures this is far quicker. A match within 0.1% of that
   * RMSD of the lower bound ends the search.
   */
  public Optional<Match> matchWithin(Structure a, Structure b, double rmsd) {
    return matchWithin(prepare(a), prepare(b), rmsd);
  }

  /** As {@link #matchWithin(Structure, Structure, double)}, for prepared structures. */
  public Optional<Match> matchWithin(PreparedStructure a, PreparedStructure b, double rmsd) {
    if (a.keepsBonds() != b.keepsBonds() || a.origin.isPresent() != b.origin.isPresent()) {
      throw new IllegalArgumentException("the two structures were prepared in different ways");
    }
    if (!(rmsd >= 0)) {
      throw new IllegalArgumentException("the RMSD must be zero or more, found " + rmsd);
    }

    Optional<Superposition> fit = Optional.empty();
    if (a.operand.composition().equals(b.operand.composition())) {
      fit = match(a.operand, b.operand, rmsd);
    } else if (a.structure.size() < b.structure.size()
        && Mismatch.ofSpecies(a.structure, b.structure).isEmpty()) {
      Kinds species = Kinds.of(b.structure);
      fit = match(a.forFragment(species), b.forFragment(species), rmsd);
    }
    return fit.map(found -> new Match(a.structure, b.structure, found));
  }

  /** Does the work that all matches of a structure share. */
  public PreparedStructure prepare(Structure structure) {
    return new PreparedStructure(structure, Optional.empty(), keepBonds);
  }

  /**
   * Prepares a local environment. A match of two such lays their origins on each other, and seeks
   * only the rotation and the pairing.
   */
  public PreparedStructure prepare(Structure structure, Vector3 origin) {
    return new PreparedStructure(structure, Optional.of(origin), keepBonds);
  }

  Optional<Superposition> match(Operand a, Operand b, double rmsd) {
    return Matching.of(a, b, mirror, checked, rmsd);
  }

  /** Starts to sort a stream of structures into classes. */
  public DistinctStructures distinct(double within) {
    return new DistinctStructures(this, within);
  }

  /**
   * Sorts structures into classes, on the threads of the common pool. Each joins the first earlier
   * representative within an RMSD, or becomes one.
   *
   * @return the class of each structure, in order
   */
  public List<Membership> unique(List<Structure> structures, double within) {
    return distinct(within).addAll(structures);
  }

  /** The settings of a {@link Matcher}. */
  public static final class Builder {
    private boolean mirror;
    private boolean keepBonds;
    private Function<Plugins, Assigner> assigner =
        named(Plugins.defaultName(Assigner.class).orElseThrow());
    private @Nullable Plugins plugins;

    private Builder() {}

    private static Function<Plugins, Assigner> named(String name) {
      return installed -> installed.configured(Assigner.class, name);
    }

    /** Allows B to be reflected, so that mirror images are the same. Off by default. */
    public Builder mirror(boolean mirror) {
      this.mirror = mirror;
      return this;
    }

    /**
     * Pairs atoms only so that bonds go to bonds. It needs elements and ångström. Off by default.
     */
    public Builder keepBonds(boolean keepBonds) {
      this.keepBonds = keepBonds;
      return this;
    }

    /**
     * Chooses the assigner by name: {@code optimal}, the default, {@code cshda}, or a plug-in's.
     */
    public Builder assigner(String name) {
      assigner = named(Objects.requireNonNull(name));
      return this;
    }

    public Builder assigner(Assigner instance) {
      Objects.requireNonNull(instance);
      assigner = installed -> instance;
      return this;
    }

    /** Sets where a name is looked up, in place of {@link Plugins#installed}. */
    public Builder plugins(Plugins plugins) {
      this.plugins = Objects.requireNonNull(plugins);
      return this;
    }

    /**
     * Makes the matcher.
     *
     * @throws IllegalArgumentException if no assigner has the name, listing the choices
     * @throws PluginException if an assigner fails to load
     */
    public Matcher build() {
      return new Matcher(
          mirror, keepBonds, assigner.apply(plugins != null ? plugins : Plugins.installed()));
    }
  }
}
