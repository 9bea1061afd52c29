package org.sofi.match;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sofi.analysis.Bonds;
import org.sofi.api.Assigner;
import org.sofi.api.PluginException;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Vector3;
import org.sofi.api.internal.neighbours.Lattice;
import org.sofi.core.Plugins;
import org.sofi.match.internal.bonds.Topology;
import org.sofi.match.internal.kernel.CheckedAssigner;
import org.sofi.match.internal.points.Kinds;
import org.sofi.match.internal.search.Matching;
import org.sofi.match.internal.search.Mode;
import org.sofi.match.internal.search.Superposition;

/**
 * Finds the rotation, translation and pairing of like atoms that lay one structure on another with
 * the least RMSD. Immutable, and safe on any number of threads. Cells are ignored unless it is
 * {@linkplain Builder#periodic periodic}.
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
  private final boolean inPlace;
  private final boolean keepOrder;
  private final boolean periodic;
  private final Function<Structure, List<Double>> weights;
  private final Assigner assigner;
  private final Assigner checked;

  /** The bonds last seen, whose graph the next conformer shares. No answer depends on it. */
  private volatile @Nullable Graph last;

  private record Graph(Bonds bonds, Topology topology) {}

  private Matcher(Builder settings, Assigner assigner) {
    mirror = settings.mirror;
    keepBonds = settings.keepBonds;
    inPlace = settings.inPlace;
    keepOrder = settings.keepOrder;
    periodic = settings.periodic;
    weights = settings.weights;
    this.assigner = assigner;
    checked = new CheckedAssigner(assigner);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .mirror(mirror)
        .keepBonds(keepBonds)
        .inPlace(inPlace)
        .keepOrder(keepOrder)
        .periodic(periodic)
        .weights(weights)
        .assigner(assigner);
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
                    .or(
                        () ->
                            keepOrder
                                ? Mismatch.ofOrder(a.structure, b.structure)
                                : Optional.empty())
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
    return matchWithin(a, b, rmsd, mode(a.structure, b.structure));
  }

  /** As {@link #matchWithin}, for the mirror image of B alone. A B that may not turn has none. */
  public Optional<Match> mirrorWithin(PreparedStructure a, PreparedStructure b, double rmsd) {
    return inPlace || periodic
        ? Optional.empty()
        : matchWithin(a, b, rmsd, mode(a.structure, b.structure).with(Mode.Hand.OPPOSITE));
  }

  private Optional<Match> matchWithin(
      PreparedStructure a, PreparedStructure b, double rmsd, Mode mode) {
    if (a.keepsBonds() != b.keepsBonds() || a.origin.isPresent() != b.origin.isPresent()) {
      throw new IllegalArgumentException("the two structures were prepared in different ways");
    }
    if (!(rmsd >= 0)) {
      throw new IllegalArgumentException("the RMSD must be zero or more, found " + rmsd);
    }

    Optional<Superposition> fit = Optional.empty();
    if (a.operand.composition().equals(b.operand.composition())) {
      fit = Matching.of(a.operand, b.operand, mode, rmsd);
    } else if (!keepOrder
        && a.structure.size() < b.structure.size()
        && Mismatch.ofSpecies(a.structure, b.structure).isEmpty()) {
      Kinds species = Kinds.of(b.structure);
      fit = Matching.of(a.forFragment(species), b.forFragment(species), mode, rmsd);
    }
    return fit.map(found -> new Match(a.structure, b.structure, found, mode.lattice()));
  }

  /**
   * Fits two proteins or nucleic acids, whose atoms have names and residues as from a PDB file.
   * Residues are paired by sequence and atoms by name; like chains, and equivalent atoms of a
   * residue, may be exchanged. Ligands, waters and atoms without a partner are left out.
   *
   * @return nothing if the structures are no such chains
   * @throws SofiException if they are proteins with no sequence in common
   */
  public Optional<ProteinMatch> matchProteins(Structure a, Structure b) {
    return ProteinPairing.of(this, a, b);
  }

  /** Does the work that all matches of a structure share. */
  public PreparedStructure prepare(Structure structure) {
    return prepare(structure, Optional.empty(), bondsOf(structure));
  }

  /**
   * Prepares a local environment. A match of two such lays their origins on each other, and seeks
   * only the rotation and the pairing.
   */
  public PreparedStructure prepare(Structure structure, Vector3 origin) {
    return prepare(structure, Optional.of(origin), bondsOf(structure));
  }

  /**
   * Prepares a structure with the given bonds to keep, or none. They may be those of another
   * conformer, and their graph is then worked out only once.
   */
  public PreparedStructure prepare(
      Structure structure, Optional<Vector3> origin, Optional<Bonds> bonds) {
    if (bonds.isPresent() && bonds.get().structure().size() != structure.size()) {
      throw new IllegalArgumentException("the bonds are those of another number of atoms");
    }
    return new PreparedStructure(structure, origin, bonds.map(this::topologyOf));
  }

  private Optional<Bonds> bondsOf(Structure structure) {
    if (!keepBonds) {
      return Optional.empty();
    }
    Structure atoms = periodic ? structure : structure.withoutCell();
    Graph known = last;
    return Optional.of(known != null && known.bonds.holdFor(atoms) ? known.bonds : Bonds.of(atoms));
  }

  private Topology topologyOf(Bonds bonds) {
    Graph known = last;
    if (known == null || known.bonds != bonds) {
      known = new Graph(bonds, Topology.of(bonds));
      last = known;
    }
    return known.topology;
  }

  Mode mode(Optional<Lattice> lattice, List<Double> ofAtoms) {
    return new Mode(
        mirror ? Mode.Hand.EITHER : Mode.Hand.SAME, inPlace, keepOrder, lattice, ofAtoms, checked);
  }

  private Mode mode(Structure a, Structure b) {
    return mode(
        periodic ? Optional.of(Mismatch.commonLattice(a, b)) : Optional.empty(), weightsOf(a));
  }

  List<Double> weightsOf(Structure a) {
    List<Double> ofAtoms = weights.apply(a);
    if (!ofAtoms.isEmpty()
        && (ofAtoms.size() != a.size()
            || !ofAtoms.stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))
            || ofAtoms.stream().allMatch(weight -> weight == 0))) {
      throw new SofiException("each atom needs a weight of zero or more, and not all may be zero");
    }
    return ofAtoms;
  }

  /** Starts to sort a stream of structures into classes, with the usual largest deviation. */
  public DistinctStructures distinct(double within) {
    return distinct(within, DistinctStructures.DEVIATION_PER_RMSD * within);
  }

  /** As {@link #distinct(double)}, with a limit on each atom's deviation. All atoms weigh alike. */
  public DistinctStructures distinct(double within, double maxDeviation) {
    if (inPlace || periodic) {
      throw new IllegalStateException("classes need a matcher that is free to turn structures");
    }
    return new DistinctStructures(
        toBuilder().weights(any -> List.of()).build(), within, maxDeviation);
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
    private boolean inPlace;
    private boolean keepOrder;
    private boolean periodic;
    private Function<Structure, List<Double>> weights = any -> List.of();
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

    /** Leaves B where it lies, and only pairs the atoms, as for docking poses. */
    public Builder inPlace(boolean inPlace) {
      this.inPlace = inPlace;
      return this;
    }

    /** Pairs the atoms as they are numbered, as for the frames of a trajectory. */
    public Builder keepOrder(boolean keepOrder) {
      this.keepOrder = keepOrder;
      return this;
    }

    /**
     * Takes A and B as frames of one periodic cell: B is not turned, and each distance is that to
     * the nearest image.
     */
    public Builder periodic(boolean periodic) {
      this.periodic = periodic;
      return this;
    }

    /**
     * Weighs the atoms in the fit and in the mean. Classes of {@link Matcher#unique} are
     * unweighted.
     *
     * @param weights gives a weight for each atom of A, or an empty list for equal weights
     */
    public Builder weights(Function<Structure, List<Double>> weights) {
      this.weights = Objects.requireNonNull(weights);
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
      return new Matcher(this, assigner.apply(plugins != null ? plugins : Plugins.installed()));
    }
  }
}
