package org.sofi.match.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sofi.api.Chain;
import org.sofi.api.Classification;
import org.sofi.api.Operation;
import org.sofi.api.PointGroupClassifier;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.api.Symmetry;
import org.sofi.api.Vector3;
import org.sofi.core.Plugins;
import org.sofi.match.internal.chains.ChainRotations;
import org.sofi.match.internal.chains.ChainRotations.Rotation;
import org.sofi.match.internal.chains.Entity;
import org.sofi.match.internal.chains.RotationGroups;
import org.sofi.match.internal.chains.Subunits;

/**
 * Finds the largest group of rotations that carries a biomolecule's chains to like chains within an
 * RMSD. Chains are alike by sequence, and are compared on the residues that they share.
 *
 * <pre>{@code
 * Assembly assembly = AssemblySearch.within(7).find(Biomolecule.read(file).build("1"));
 * }</pre>
 *
 * <p>An instance is immutable and safe to share between threads.
 */
public final class AssemblySearch {
  /** The limit that the RCSB Protein Data Bank uses, in ångström. */
  public static final double DEFAULT_RMSD = 7;

  /** The most chains that a search takes. */
  public static final int MAX_CHAINS = 100_000;

  private static final int LETTERS = 26;

  private final double limit;
  private final PointGroupClassifier classifier;

  private AssemblySearch(double limit, PointGroupClassifier classifier) {
    this.limit = limit;
    this.classifier = classifier;
  }

  /**
   * Returns the search for rotations that each leave at most this RMSD, in ångström.
   *
   * @throws IllegalArgumentException if that is not positive and finite
   */
  public static AssemblySearch within(double rmsd) {
    if (!(rmsd > 0 && Double.isFinite(rmsd))) {
      throw new IllegalArgumentException(
          "the RMSD must be a positive, finite length, found " + rmsd);
    }
    String name = Plugins.defaultName(PointGroupClassifier.class).orElseThrow();
    return new AssemblySearch(
        rmsd, Plugins.installed().configured(PointGroupClassifier.class, name));
  }

  /**
   * Finds the group of the protein chains of 20 residues or more. If there are none, it takes such
   * nucleic acids, and failing those the shorter chains.
   *
   * @throws SofiException if no chain has four residues, two are in one place, or there are more
   *     than {@link #MAX_CHAINS}
   */
  public Assembly find(List<Chain> chains) {
    if (chains.size() > MAX_CHAINS) {
      throw new SofiException(chains.size() + " chains are past the limit of 100,000");
    }
    List<Entity> entities = Entity.sort(chains);
    if (entities.isEmpty()) {
      throw new SofiException("no chain has four residues or more");
    }
    Subunits units = new Subunits(chains, entities);
    List<Chain> counted = new ArrayList<>();
    int first = -1;
    for (int k = 0; k < units.size(); k++) {
      counted.add(chains.get(units.get(k).chain));
      // The rarest entity has the fewest images to try, and of equally rare ones the first is
      // longest.
      if (first < 0 || compare(entities, units.get(k).entity, units.get(first).entity) < 0) {
        first = k;
      }
    }
    Structure centres = centres(units, counted);
    List<Rotation> rotations = ChainRotations.find(units, first, limit);
    RotationGroups.Group group = new RotationGroups(rotations, first, classifier).largest();
    return new Assembly(counted, stoichiometry(entities), symmetry(centres, units, group));
  }

  private static int compare(List<Entity> entities, int a, int b) {
    int bySize = Integer.compare(entities.get(a).size(), entities.get(b).size());
    return bySize != 0 ? bySize : Integer.compare(a, b);
  }

  private static Structure centres(Subunits units, List<Chain> chains) {
    List<String> letters = new ArrayList<>();
    List<Vector3> centres = new ArrayList<>();
    Map<Vector3, Chain> places = new HashMap<>();
    for (int k = 0; k < units.size(); k++) {
      letters.add(letter(units.get(k).entity));
      centres.add(units.get(k).centre().plus(units.origin()));
      Chain other = places.put(centres.get(k), chains.get(k));
      if (other != null) {
        throw new SofiException(
            "chains " + other.name() + " and " + chains.get(k).name() + " are in the same place");
      }
    }
    return Structure.of(letters, centres);
  }

  private Symmetry symmetry(Structure centres, Subunits units, RotationGroups.Group group) {
    Classification named = group.classification();
    List<Operation> operations = new ArrayList<>();
    for (Rotation member : group.members()) {
      operations.add(
          new Operation(
              member.matrix(),
              member.permutation(),
              member.rmsd(),
              named.labels().get(operations.size())));
    }
    return Symmetry.of(
        centres, units.origin(), limit, named.group(), named.principalAxes(), operations);
  }

  private static String stoichiometry(List<Entity> entities) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < entities.size(); k++) {
      text.append(letter(k)).append(entities.get(k).size() > 1 ? entities.get(k).size() : "");
    }
    return text.toString();
  }

  private static String letter(int entity) {
    return entity < LETTERS
        ? Character.toString('A' + entity)
        : letter(entity / LETTERS - 1) + Character.toString('a' + entity % LETTERS);
  }
}
